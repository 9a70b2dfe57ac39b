// Judging a curve: the marker on the plot, the load and the choice follow one another, and the server tells the effect.
(() => {
  const QUIET_MS = 150, STEPS_TO_PEAK = 200, LONG_STEP = 10;
  const byId = (id) => document.getElementById(id);
  const mark = document.documentElement.lang === "ru" ? "," : ".";
  let saved = null, timer, asked = 0;

  const scale = () => JSON.parse(byId("field").dataset.scale);
  const chosen = () => byId("judgement").querySelector("[name=choice]:checked");
  const said = () => ({at: byId("judgement").dataset.path, choice: chosen()?.value ?? "", load: byId("load")?.value.trim() ?? ""});
  const reasons = () => [...document.querySelectorAll("[data-rule]")].filter(({value}) => value.trim());
  const typed = () => Number(byId("load").value.replace(",", ".")) || null;
  const isJudged = () => said().choice !== byId("judgement").dataset.choice || said().load !== byId("judgement").dataset.load;
  const digits = () => Math.max(0, 3 - Math.floor(Math.log10(scale().peak)));
  const placed = () => typed() ?? scale().found ?? scale().peak;

  // Rounded down, so that it never passes the peak or the plateau that was found.
  function worded(load) {
    const per = 10 ** digits(), within = Math.min(Math.max(load, 1 / per), scale().peak);
    return String(Math.floor(within * per + 1e-6) / per).replace(".", mark);
  }

  function firstReaching(load, rise) {
    const at = rise.findIndex(([, y]) => y >= load);
    if (at < 1) return rise.at(at)[0];
    const [[x0, y0], [x1, y1]] = [rise[at - 1], rise[at]];
    return x0 + (x1 - x0) * (load - y0) / (y1 - y0);
  }

  function draw() {
    const isUnsaved = isJudged() || reasons().length > 0;
    byId("judgement").toggleAttribute("data-unsaved", isUnsaved);
    byId("save").disabled = !isUnsaved;
    if (!byId("field")) return;
    const {x, y, rise, peak} = scale(), load = placed(), marker = byId("marker");
    const share = (number, [low, high]) => `${100 * Math.min(1, Math.max(0, (number - low) / (high - low)))}%`;
    marker.style.top = share(y[1] + y[0] - load, y);
    marker.querySelector(".spot").style.left = share(firstReaching(load, rise), x);
    marker.classList.toggle("idle", !typed());
    marker.setAttribute("aria-valuemax", peak);
    marker.setAttribute("aria-valuenow", load);
    byId("marked").textContent = typed() ? `= ${byId("load").value.trim()}` : "?";
    for (const radio of document.querySelectorAll("[name=choice]")) radio.required = isJudged() && Boolean(said().load);
  }

  async function tell() {
    const mine = ++asked, answer = await curves.ask("curves/effect", said());
    if (mine !== asked) return;
    byId("effect").removeAttribute("aria-busy");
    byId("refusal").textContent = answer?.problems?.map(({words}) => words).join(" ") ?? "";
    if (answer?.html) morph(byId("effect"), dossier.parsed(answer.html).getElementById("effect"));
    else if (answer) byId("effect").setAttribute("aria-busy", "true");
    draw();
  }

  function changed() {
    draw();
    asked += 1;
    byId("effect").setAttribute("aria-busy", "true");
    clearTimeout(timer);
    timer = setTimeout(tell, QUIET_MS);
  }

  function loadChanged() {
    if (chosen() && !chosen().hasAttribute("data-with-load")) chosen().checked = false;
    changed();
  }

  function moveTo(load) {
    byId("load").value = worded(load);
    loadChanged();
  }

  // A choice that needs a load takes the one last set here, or else the one found.
  let lastLoad = "";
  function choiceChanged() {
    const box = byId("load"), {found} = scale();
    lastLoad = box.value || lastLoad;
    box.value = chosen().hasAttribute("data-with-load") ? lastLoad || (found ? worded(found) : "") : "";
    changed();
  }

  function revert() {
    byId("judgement").reset();
    byId("refusal").textContent = "";
  }

  async function save() {
    const given = reasons(), signer = byId("signer");
    if (given.length) {
      signer.required = true;
      if (!signer.reportValidity()) return;
      byId("by").value = signer.value.trim();
      byId("by").dispatchEvent(new Event("change"));
    }
    clearTimeout(timer);
    asked += 1;
    const body = {...said(), reasons: Object.fromEntries(given.map((box) => [box.dataset.rule, box.value])), reason: given[0]?.value};
    const answer = await dossier.send("curves/judge", body, null, {beforeShowing({state}) { if (state === "saved") saved = null; }});
    if (answer.problems) byId("refusal").textContent = answer.problems.map(({words}) => words).join(" ");
    if (answer.state === "saved") (document.querySelector("[data-rule]") ?? byId("next"))?.focus();
  }

  // What is typed outlives a redrawing, unless the curve or its saved judgement has changed.
  function shown() {
    if (!byId("judgement")) return;
    const {path, file, load, choice} = byId("judgement").dataset, now = JSON.stringify([path, file, load, choice]);
    if (now !== saved) revert();
    saved = now;
    if (isJudged()) changed();
    else draw();
  }

  function drag(event) {
    const {top, height} = byId("field").getBoundingClientRect(), [low, high] = scale().y;
    moveTo(high - (high - low) * (event.clientY - top) / height);
  }

  const on = (type, selector, handle) => document.addEventListener(type, (event) => event.target.closest?.(selector) && handle(event));
  on("pointerdown", "#field", (event) => {
    if (event.button) return;
    event.preventDefault();
    byId("field").setPointerCapture(event.pointerId);
    byId("marker").focus({preventScroll: true});
    if (!event.target.closest(".grip")) drag(event);
  });
  on("pointermove", "#field", (event) => byId("field").hasPointerCapture(event.pointerId) && drag(event));
  on("keydown", "#marker, #load", (event) => {
    const sideways = event.target.id === "marker" ? {ArrowRight: 1, ArrowLeft: -1} : {};
    const steps = {ArrowUp: 1, ArrowDown: -1, PageUp: LONG_STEP, PageDown: -LONG_STEP, ...sideways}[event.key];
    if (!steps || event.altKey) return;
    event.preventDefault();
    const step = 10 ** Math.round(Math.log10(scale().peak / STEPS_TO_PEAK));
    moveTo(placed() + step * steps * (event.shiftKey ? LONG_STEP : 1));
  });
  on("input", "#load", loadChanged);
  on("input", "[data-rule]", draw);
  on("change", "[name=choice]", choiceChanged);
  on("click", "#revert", () => { revert(); changed(); (byId("marker") ?? byId("next"))?.focus(); });
  on("submit", "#judgement", (event) => { event.preventDefault(); save(); });
  document.addEventListener("dossier:shown", shown);
  shown();
  const current = document.querySelector("#queue [aria-current]");
  if (current) byId("queue").scrollTop = current.offsetTop - current.offsetHeight / 4;
})();
