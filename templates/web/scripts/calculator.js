// A calculator's results follow its answers, and its pickers fill fields. answers.js does the asking.
(() => {
  const QUIET_MS = 1200;
  const form = document.getElementById("answers"), lost = document.getElementById("unreachable");
  const byId = (id) => document.getElementById(id);
  let refused = [], quiet;

  // A refusal is shown at its field only once the user has left that field.
  function showRefusals() {
    for (const {refused: name, cause} of refused) {
      const control = byId(name);
      if (!control.value.trim() || control === document.activeElement || control.ariaInvalid) continue;
      control.ariaInvalid = "true";
      byId(`${name}@about`).prepend(Object.assign(document.createElement("span"), {className: "error", textContent: cause}));
    }
  }

  function clearRefusal(control) {
    control.removeAttribute("aria-invalid");
    for (const error of byId(`${control.name}@about`)?.querySelectorAll(".error") ?? []) error.remove();
    refused = refused.filter((one) => one.refused !== control.name);
  }

  function renew(part, fresh) {
    if (!part.isEqualNode(fresh)) part.replaceChildren(...fresh.childNodes);
  }

  form.addEventListener("answers:shaped", ({detail: page}) => {
    form.classList.toggle("unanswered", !page);
    lost.hidden = Boolean(page);
    if (!page) return;
    for (const control of form.querySelectorAll("[aria-invalid]")) clearRefusal(control);
    refused = [...page.querySelectorAll("[data-refused]")].map((one) => ({...one.dataset}));
    if (!page.querySelector("[data-waits]")) byId("problems")?.remove();
    for (const fresh of page.querySelectorAll(".beside")) {
      const panel = byId(fresh.id), waits = fresh.hasAttribute("data-waits");
      panel.toggleAttribute("data-waits", waits);
      for (const part of waits ? [".judged"] : [".judged", ".calculated"]) renew(panel.querySelector(part), fresh.querySelector(part));
    }
    showRefusals();
    followFields();
  });

  const pickers = [...form.querySelectorAll("select[data-fills]")];
  const comparable = (text) => text.trim().replace(",", ".");

  // Each field in sight, with the value that this option has for it.
  function filling(picker, option) {
    const values = JSON.parse(option.dataset.values);
    const pairs = JSON.parse(picker.dataset.fills).map((name, at) => [byId(name), values[at]]);
    return pairs.filter(([control]) => !control.closest("[hidden]"));
  }

  // A picker names a class only while the fields hold that class's values.
  function followFields() {
    for (const picker of pickers) {
      const fits = (option) => option?.value && filling(picker, option).every(([one, value]) => comparable(one.value) === value);
      if (fits(picker.selectedOptions[0])) continue;
      picker.value = "";
      picker.parentElement.querySelector("output").textContent = "";
    }
  }

  function pick(picker) {
    const filled = picker.value ? filling(picker, picker.selectedOptions[0]) : [];
    for (const [control, value] of filled) {
      control.value = document.documentElement.lang === "ru" ? value.replace(".", ",") : value;
      control.classList.add("picked");
      control.closest("details")?.setAttribute("open", "");
      clearRefusal(control);
    }
    const told = filled.map(([one]) => `${one.labels[0].textContent}: ${one.selectedOptions?.[0].text ?? one.value}`);
    const output = picker.parentElement.querySelector("output");
    output.textContent = told.length ? `${output.dataset.words} ${told.join("; ")}` : "";
  }

  function settle() {
    clearTimeout(quiet);
    form.classList.remove("typing");
  }

  form.addEventListener("input", ({target}) => {
    if (pickers.includes(target)) return;
    target.classList.remove("picked");
    clearRefusal(target);
    followFields();
    if (target.tagName !== "INPUT") return;
    settle();
    form.classList.add("typing");
    quiet = setTimeout(settle, QUIET_MS);
  });
  form.addEventListener("focusout", () => { settle(); setTimeout(showRefusals); });
  for (const picker of pickers) {
    picker.addEventListener("change", () => pick(picker));
    picker.disabled = false;
  }
})();
