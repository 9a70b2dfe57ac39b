// A review: decisions, and the files that are brought to it. Dropped files go the way of bar.js.
(() => {
  const byId = (id) => document.getElementById(id);

  async function decide(button) {
    const card = button.closest(".card"), {row} = card.dataset, {choice, title} = button.dataset;
    const told = [...card.querySelectorAll(".required, .found")].map((part) => part.textContent);
    const about = Object.assign(document.createElement("p"), {textContent: told.join("\n")});
    if (choice !== "withdraw") byId("why-reason").value = button.dataset.refused ?? "";  // each decision gets its own
    const why = choice === "withdraw" ? {} : await askWhy(title, about);
    if (!why) return;
    card.setAttribute("data-pinned", "");
    const {state} = await dossier.send("decide", {row, choice, ...why});
    card.removeAttribute("data-pinned");
    if (state !== "saved" && why.reason) byId(button.id)?.setAttribute("data-refused", why.reason);
    if (document.activeElement === document.body) byId(card.id)?.focus({preventScroll: true});
  }

  addEventListener("click", ({target}) => {
    if (dossier.isBusy && target.matches("#take-back, [data-choice=withdraw]")) return;  // a double click
    if (target.matches("[data-choice]")) decide(target);
    if (target.id === "take-back") dossier.send("take-back", {revision: target.dataset.revision});
  });
  addEventListener("change", ({target}) => {
    if (!target.dataset.sends || !target.files.length) return;
    const files = [...target.files].map((file) => new File([file], file.webkitRelativePath || file.name));
    target.value = "";
    dossier.send(target.dataset.sends, {own_workbook: target.id === "own-workbook"}, files);
  });

  // A passport is verified against one revision and one set of decisions.
  document.addEventListener("dossier:shown", () => {
    const verified = byId("verified"), {version} = verified.dataset;
    if (!version) return;
    verified.hidden = Number(version) !== dossier.seen;
    if (!verified.hidden && !verified.hasAttribute("data-shown")) verified.focus();
    verified.setAttribute("data-shown", "");
  });
})();
