// Asks who and why. Gives {by, reason}, or null if the user thinks better of it.
function askWhy(title, about) {
  const [dialog, reason, by, author] = ["why", "why-reason", "why-by", "by"].map((id) => document.getElementById(id));
  document.getElementById("why-title").textContent = title;
  document.getElementById("why-about").replaceChildren(about);
  by.value = author.value;
  dialog.returnValue = "";
  dialog.showModal();
  reason.select();  // the last one is offered again, since corrections come in runs
  return new Promise((resolve) => dialog.addEventListener("close", () => {
    if (!dialog.returnValue) return resolve(null);
    author.value = by.value.trim();
    author.dispatchEvent(new Event("change"));
    resolve({by: author.value, reason: reason.value.trim()});
  }, {once: true}));
}
