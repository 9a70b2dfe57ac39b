// Comforts only: with no script, every page still works through its links and forms.
(() => {
  const byId = (id) => document.getElementById(id);
  const working = byId("working");
  const showWorking = () => { working.textContent = working.dataset.words; };

  addEventListener("pageshow", () => { working.textContent = ""; });
  addEventListener("submit", (event) => {
    if (!event.defaultPrevented && event.target.method !== "dialog") showWorking();
  });
  addEventListener("click", (event) => {
    if (event.target.closest("a[data-slow]") && !(event.ctrlKey || event.metaKey || event.shiftKey)) showWorking();
  });

  // A dropped folder is walked, and each file is named by its path in it.
  async function filesUnder(entry) {
    if (entry.isFile) {
      const file = await new Promise((resolve, reject) => entry.file(resolve, reject));
      return [new File([file], entry.fullPath.slice(1))];
    }
    const reader = entry.createReader();
    const files = [];
    for (;;) {
      const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
      if (!batch.length) return files;
      for (const inner of batch) files.push(...await filesUnder(inner));
    }
  }

  function offerDrop(form) {
    const inputs = [...form.querySelectorAll("input[type=file]")];
    const chosen = () => inputs.flatMap((input) => [...input.files]);
    const tell = (words, className) => Object.assign(byId("chosen"), {textContent: words, className});

    form.addEventListener("change", () => {
      const names = chosen().map((file) => file.name);
      const rest = names.length > 5 ? ` … (${names.length})` : "";
      tell(names.length ? `${form.dataset.chosen} ${names.slice(0, 5).join(", ")}${rest}` : "", "");
    });
    form.addEventListener("submit", (event) => {
      const files = chosen();
      const bytes = files.reduce((sum, file) => sum + file.size, 0);
      if (files.length && files.length <= form.dataset.files && bytes <= form.dataset.bytes) return;
      event.preventDefault();
      tell(files.length ? form.dataset.tooLarge : form.dataset.none, "error");
    });
    addEventListener("dragover", (event) => { event.preventDefault(); form.classList.add("over"); });
    addEventListener("dragleave", () => form.classList.remove("over"));
    addEventListener("drop", async (event) => {
      event.preventDefault();
      form.classList.remove("over");
      const items = [...event.dataTransfer.items].filter((item) => item.kind === "file");
      const found = items.map((item) => {
        const entry = item.webkitGetAsEntry();
        return entry?.isDirectory ? filesUnder(entry) : item.getAsFile();
      });
      const transfer = new DataTransfer();
      for (const file of (await Promise.all(found)).flat()) transfer.items.add(file);
      form.reset();
      byId("files").files = transfer.files;
      form.requestSubmit();
    });
  }

  // The rules decide which fields apply, so the server is asked after each answer.
  function followAnswers(form) {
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
  }

  if (byId("drop")) offerDrop(byId("drop"));
  if (byId("answers")) followAnswers(byId("answers"));
})();
