// The rules decide which fields of a form apply, so the server is asked after each answer.
(() => {
  const byId = (id) => document.getElementById(id);
  const form = byId("answers");
  if (!form) return;
  const typed = new Map();
  let latest = 0;
  let timer;

  async function reshape() {
    const turn = ++latest;
    const response = await fetch(form.dataset.fields, {method: "POST", body: new URLSearchParams(new FormData(form))});
    const shaped = new DOMParser().parseFromString(await response.text(), "text/html");
    if (turn !== latest || !response.ok) return;
    const [listed, relisted] = [byId("listed"), shaped.getElementById("listed")];
    if (listed && listed.dataset.names !== relisted.dataset.names) {
      for (const {name, value} of listed.querySelectorAll("[name]")) typed.set(name, value);
      for (const control of relisted.querySelectorAll("[name]")) control.value = typed.get(control.name) ?? control.value;
      const hadFocus = listed.contains(document.activeElement);
      listed.replaceWith(relisted);
      if (hadFocus) relisted.querySelector("input, select")?.focus();
    }
    for (const field of shaped.querySelectorAll("[data-field]")) {
      form.querySelector(`[data-field="${CSS.escape(field.dataset.field)}"]`)?.toggleAttribute("hidden", field.hidden);
    }
  }

  form.addEventListener("input", () => { clearTimeout(timer); timer = setTimeout(reshape, 300); });
  form.addEventListener("change", () => { clearTimeout(timer); reshape(); });
  byId("language").addEventListener("click", (event) => {
    event.preventDefault();
    form.action += `?lang=${event.currentTarget.lang}`;
    form.submit();
  });
  form.querySelector("[aria-invalid]")?.focus({preventScroll: true});
})();
