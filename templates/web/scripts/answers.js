// The rules decide which fields of a form apply, so the server is asked after each answer.
// "answers:shaped" then carries the page that it gave, or null if it gave none.
(() => {
  const byId = (id) => document.getElementById(id);
  const form = byId("answers");
  if (!form) return;
  const typed = new Map();
  const PAUSE_MS = 200;
  let asking, timer;

  // Whatever is on its way was asked about earlier answers.
  function giveUp() {
    clearTimeout(timer);
    asking?.abort();
  }

  async function ask(signal) {
    const response = await fetch(form.dataset.fields, {method: "POST", body: new URLSearchParams(new FormData(form)), signal});
    return response.ok ? new DOMParser().parseFromString(await response.text(), "text/html") : null;
  }

  async function reshape() {
    const {signal} = (asking = new AbortController());
    const shaped = await ask(signal).catch(() => null);
    if (signal.aborted) return;
    if (shaped) follow(shaped);
    form.dispatchEvent(new CustomEvent("answers:shaped", {detail: shaped}));
  }

  function follow(shaped) {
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
    // One answer may make another required.
    for (const control of shaped.querySelectorAll("#answers input[placeholder]")) {
      const own = byId(control.id);
      if (own) Object.assign(own, {placeholder: control.placeholder, ariaRequired: control.getAttribute("aria-required")});
    }
  }

  form.addEventListener("input", () => { giveUp(); timer = setTimeout(reshape, PAUSE_MS); });
  form.addEventListener("change", () => { giveUp(); reshape(); });
  byId("language").addEventListener("click", (event) => {
    event.preventDefault();
    form.action += `?lang=${event.currentTarget.lang}`;
    form.submit();
  });
  form.querySelector("[aria-invalid]")?.focus({preventScroll: true});
})();
