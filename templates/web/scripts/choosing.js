// The questions of web/choosing.html save themselves, and the forecast is fetched with its progress.
(() => {
  const POLL_MS = 400;
  const forecast = document.getElementById("forecast"), drawing = document.getElementById("drawing");
  const odds = document.getElementById("odds"), bar = forecast.querySelector("progress");
  let running = null, shownAt = null;

  document.addEventListener("input", ({target}) => target.matches("[data-asked]") && target.setAttribute("data-unsaved", ""));
  document.addEventListener("change", ({target}) => {
    if (!target.matches("[data-asked]")) return;
    const typed = target.value;
    dossier.send("wishes", {asked: JSON.parse(target.dataset.asked), typed}, null, {beforeShowing({state, problems}) {
      if (target.value !== typed) return;
      cells.markError(target, problems?.[0]?.words ?? "");
      if (state !== "saved") return;
      target.dataset.saved = typed;
      target.removeAttribute("data-unsaved");
    }});
  });

  function stop() {
    running?.abort();
    forecast.hidden = true;
  }

  async function start() {
    stop();
    const {signal} = (running = new AbortController()), job = Math.random().toString(36).slice(2);
    odds.replaceChildren();
    bar.removeAttribute("value");
    forecast.hidden = drawing.hidden = false;
    forecast.scrollIntoView({block: "center"});
    await dossier.idle();
    shownAt = dossier.seen;
    const poll = setInterval(async () => {
      const answer = await fetch(dossier.link("forecast/progress", {job}), {signal}).then((one) => one.json(), () => ({}));
      if (answer.share) bar.value = answer.share;
    }, POLL_MS);
    try {
      const page = dossier.parsed(await (await fetch(dossier.link("forecast", {job}), {signal})).text());
      odds.replaceChildren(page.querySelector(".document, #problems") ?? forecast.dataset.failed);
    } catch {
      if (!signal.aborted) odds.replaceChildren(forecast.dataset.failed);
    } finally {
      clearInterval(poll);
    }
    if (signal.aborted) return;
    drawing.hidden = true;
    forecast.scrollIntoView();
  }

  document.addEventListener("click", (event) => {
    if (event.target.closest("#stop-forecast")) stop();
    if (!event.target.closest("#start-forecast")) return;
    event.preventDefault();
    start();
  });
  // A forecast of the dossier as it was must not stand beside the dossier as it is.
  document.addEventListener("dossier:shown", () => shownAt !== dossier.seen && stop());
})();
