// Editing on the report: one fact where it is shown, or a whole record in the sheet at the side.
(() => {
  const editor = document.getElementById("in-place"), sheet = document.getElementById("sheet");
  const EDGE = 8;
  let opener = null, sheetOpener = null;

  function close(refocus) {
    editor.hidden = true;
    editor.replaceChildren();
    if (refocus) refocusOpener();
  }

  function refocusOpener() {
    if (opener && !opener.isConnected) pin(document.querySelector(`[data-fact="${CSS.escape(opener.dataset.fact)}"]`));
    opener?.focus({preventScroll: true});
  }

  function pin(anchor) {
    opener?.removeAttribute("data-pinned");
    (opener = anchor)?.setAttribute("data-pinned", "");
  }

  async function open(anchor) {
    const at = anchor.dataset.fact;
    await dossier.idle();
    const response = await fetch(dossier.link("cell", {at}));
    if (!response.ok) return dossier.complain(dossier.words.sayFailed);
    editor.replaceChildren(dossier.parsed(await response.text()));
    editor.hidden = false;
    const box = anchor.getBoundingClientRect(), room = document.documentElement.clientWidth - editor.offsetWidth - EDGE;
    editor.style.left = `${scrollX + Math.max(EDGE, Math.min(box.left - EDGE, room))}px`;
    editor.style.top = `${scrollY + box.bottom + 2}px`;
    pin(anchor);
    editor.querySelector("[data-at]").focus();
    editor.querySelector("input")?.select();
  }

  async function finish(refocus) {
    const control = editor.querySelector("[data-at]");
    await cells.commit(control);
    if (control.isConnected && !control.hasAttribute("data-unsaved")) close(refocus);
  }

  async function openSheet(path) {
    sheet.dataset.live = `sheet ${path}`;
    await dossier.refresh();
    sheet.show();
    (sheet.querySelector(".wanted") ?? sheet.querySelector("[data-at]"))?.focus();
  }

  // Until the whole report has followed an edit, its traces are those of before; if rows have moved, so are its places.
  addEventListener("click", async (event) => {
    const anchor = event.target.closest("[data-fact], [data-record], [data-n]");
    if (!anchor) return;
    const isBehind = document.documentElement.matches(".stale") && (anchor.dataset.n || document.documentElement.matches(".shifted"));
    if (anchor.dataset.n && !isBehind) return;
    event.preventDefault();
    event.stopPropagation();
    if (isBehind) await dossier.whole;
    if (!anchor.isConnected) return;
    if (anchor.dataset.n) anchor.click();
    else if (anchor.dataset.fact) open(anchor);
    else openSheet((sheetOpener = anchor).dataset.record);
  }, true);

  editor.addEventListener("keydown", (event) => {
    if (event.key === "Escape") close(true);
    else if (event.key === "Enter" || event.key === "Tab") finish(true);
    else return;
    event.preventDefault();
  });
  addEventListener("pointerdown", ({target}) => editor.hidden || target.closest("#in-place, #why") || finish(false));
  document.addEventListener("dossier:shown", () => {
    if (editor.hidden && document.activeElement === document.body) refocusOpener();
  });
  editor.addEventListener("paste", async (event) => {
    const text = event.clipboardData.getData("text/plain"), {at} = event.target.dataset;
    if (!/[\t\n]/.test(text.trimEnd())) return;
    event.preventDefault();
    close(false);
    sheetOpener = opener;
    await openSheet(at.match(/^[^/]+(\/\d+)?/)[0]);
    const control = sheet.querySelector(`[data-at="${CSS.escape(at)}"]`);
    if (control) pasteBlock(control, text);
  });
  sheet.addEventListener("keydown", (event) => {
    if (event.key === "Escape" && !event.target.matches("[data-unsaved]")) sheet.close();
  });
  sheet.addEventListener("close", () => {
    delete sheet.dataset.live;
    if (sheetOpener?.isConnected) sheetOpener.focus({preventScroll: true});
  });
})();
