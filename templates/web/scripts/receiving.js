// The form that begins a review. Files go to the zone that they are dropped on, or else to the first.
(() => {
  const form = document.getElementById("receive"), zones = [...form.querySelectorAll(".drop")];
  const inputs = (part) => [...part.querySelectorAll("input[type=file]")];
  const chosen = (part) => inputs(part).flatMap((input) => [...input.files]);
  const tell = (zone, words, isError) => {
    Object.assign(zone.querySelector(".chosen"), {textContent: words}).classList.toggle("error", isError);
  };
  let aimedAt = zones[0];

  function took(input) {
    const zone = input.closest(".drop"), names = [...input.files].map((file) => file.name);
    for (const other of inputs(zone)) if (other !== input) other.value = "";
    const rest = names.length > 3 ? ` … (${names.length})` : "";
    tell(zone, names.length ? `${form.dataset.chosen} ${names.slice(0, 3).join(", ")}${rest}` : "", false);
  }

  function aim({target, type}) {
    aimedAt = target.closest?.(".drop") ?? zones[0];
    for (const zone of zones) zone.classList.toggle("over", type === "dragover" && zone === aimedAt);
  }

  for (const type of ["dragover", "dragleave", "drop"]) addEventListener(type, aim, true);
  onDropped((files) => {
    const transfer = new DataTransfer(), [input] = inputs(aimedAt);
    for (const file of files) transfer.items.add(file);
    input.files = transfer.files;
    took(input);
    document.getElementById("send").focus();
  }, form);
  form.addEventListener("change", ({target}) => took(target));
  form.addEventListener("reset", () => zones.forEach((zone) => tell(zone, "", false)));
  addEventListener("pageshow", () => inputs(form).filter((input) => input.files.length).forEach(took));
  form.addEventListener("submit", (event) => {
    const files = chosen(form), bytes = files.reduce((sum, file) => sum + file.size, 0), isEmpty = !chosen(zones[0]).length;
    if (!isEmpty && files.length <= form.dataset.files && bytes <= form.dataset.bytes) return;
    event.preventDefault();
    tell(zones[0], isEmpty ? form.dataset.none : form.dataset.tooLarge, true);
  });
})();
