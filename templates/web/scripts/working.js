// Tells that a slow page is on its way.
(() => {
  const working = document.getElementById("working");
  const showWorking = () => { working.textContent = working.dataset.words; };

  addEventListener("pageshow", () => { working.textContent = ""; });
  addEventListener("submit", (event) => {
    if (!event.defaultPrevented && event.target.method !== "dialog") showWorking();
  });
  addEventListener("click", (event) => {
    if (event.target.closest("a[data-slow]") && !(event.ctrlKey || event.metaKey || event.shiftKey)) showWorking();
  });
})();
