// What acts on the whole dossier: undo, dropped files, buttons that carry their steps, and the warning on leaving.
(() => {
  const byId = (id) => document.getElementById(id);
  const YEAR = 365 * 24 * 3600, DOWNLOAD_MS = 1500;
  let staysHere = false;
  byId("footer").style.setProperty("--saving", JSON.stringify(dossier.words.saySaving));

  // Rows may move, so nothing else is taken until these are done.
  async function alone(work) {
    const focused = document.activeElement, parts = [...document.querySelectorAll("main, #sheet")];
    for (const part of parts) part.inert = true;
    await dossier.idle();
    await work();
    for (const part of parts) part.inert = false;
    (focused.isConnected ? focused : document.querySelector("#sheet[open] [data-at], #paper [data-at]"))?.focus({preventScroll: true});
  }

  function undo() {
    return alone(() => byId("undo").disabled || dossier.send("undo", {number: Number(byId("undo").dataset.number)}));
  }

  // A listener of "dossier:dropped" may take the files for itself, with preventDefault.
  function addFiles(files) {
    if (!files.length || !document.dispatchEvent(new CustomEvent("dossier:dropped", {detail: files, cancelable: true}))) return;
    if (files.reduce((sum, file) => sum + file.size, 0) > dossier.words.bytes) dossier.complain(dossier.words.sayTooLarge);
    else alone(() => dossier.send("files", {}, files));
  }

  async function confirmDoubt(button) {
    const about = Object.assign(document.createElement("p"), {textContent: button.parentElement.textContent.split(button.textContent)[0]});
    const steps = JSON.parse(button.dataset.confirm);
    const why = await askWhy(byId("why").dataset.confirmTitle, about);
    if (why) dossier.edit(steps.map((step) => ({...step, facts: {...step.facts, ...why}})));
  }

  async function follow(anchor) {
    await dossier.idle();
    await new Promise((resolve) => setTimeout(resolve));  // cells that were fit to keep may be on their way again
    if (dossier.isBusy) return follow(anchor);
    (anchor.isConnected ? anchor : byId(anchor.id))?.click();
  }

  addEventListener("click", (event) => {
    const {target} = event, anchor = target.closest("a[href]:not([href^='#'])");
    const [stepper, doubt] = ["[data-steps]", "[data-confirm]"].map((selector) => target.closest(selector));
    if (target.closest("#undo")) undo();
    if (doubt) confirmDoubt(doubt);
    if (stepper) {
      const steps = JSON.parse(stepper.dataset.steps), {seen} = dossier;
      alone(() => dossier.edit(steps, {seen}));
    }
    if (!anchor || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (dossier.isBusy) {
      event.preventDefault();
      event.stopPropagation();
      return follow(anchor);
    }
    staysHere = anchor.pathname.startsWith(dossier.link("").pathname.slice(0, -1));
    if (anchor.download !== undefined && anchor.hasAttribute("download")) setTimeout(dossier.refresh, DOWNLOAD_MS);
    setTimeout(() => { staysHere = false; }, DOWNLOAD_MS);
  }, true);
  addEventListener("submit", ({target}) => { staysHere = target.id !== "forget" && target.method !== "dialog"; });
  addEventListener("beforeunload", (event) => {
    const atRisk = byId("bar").hasAttribute("data-at-risk") && !staysHere;
    if (atRisk || dossier.isBusy || document.querySelector("[data-unsaved]")) event.preventDefault();
  });
  addEventListener("keydown", (event) => {
    const isTyping = event.target.matches("[data-unsaved], input:not([data-at])") || document.querySelector("dialog:modal");
    if (event.code !== "KeyZ" || !(event.ctrlKey || event.metaKey) || event.shiftKey || isTyping || !byId("undo")) return;
    event.preventDefault();
    undo();
  });
  addEventListener("change", ({target}) => {
    if (target.id === "more-files") addFiles([...target.files]);
    if (target.id === "more-files") target.value = "";
  });
  byId("by").addEventListener("change", ({target}) => {
    document.cookie = `anchorcheck-by=${encodeURIComponent(target.value)}; path=/; max-age=${YEAR}; samesite=strict`;
  });
  document.addEventListener("visibilitychange", () => document.hidden || dossier.refresh());
  addEventListener("pageshow", ({persisted}) => persisted && dossier.refresh());
  onDropped(addFiles, document.body);
})();
