// The form that takes an upload. With no script it still works through its buttons.
(() => {
  const byId = (id) => document.getElementById(id);
  const form = byId("drop");
  if (!form) return;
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
  onDropped((files) => {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    form.reset();
    byId("files").files = transfer.files;
    form.requestSubmit();
  }, form);
})();
