// What is folded on the screen is folded in print. A link opens what it leads to, and two buttons open everything.
(() => {
  const folds = () => [...document.querySelectorAll("details.fold")];

  function reveal(hash) {
    const fold = document.getElementById(decodeURIComponent(hash.slice(1)))?.querySelector(":scope > details.fold");
    if (fold) fold.open = true;
  }

  function unfold() {
    const closed = folds().filter((fold) => !fold.open);
    for (const fold of closed) fold.open = true;
    return () => { for (const fold of closed) fold.open = false; };
  }

  let foldBack = null;
  document.addEventListener("click", ({target}) => {
    const link = target.closest('a[href^="#"]'), button = target.closest("#unfold");
    if (link) reveal(link.hash);
    if (button) {
      foldBack = foldBack ? foldBack() : unfold();
      button.setAttribute("aria-pressed", Boolean(foldBack));
    }
    if (target.closest("#print-all")) {
      addEventListener("afterprint", unfold(), {once: true});
      print();
    }
  });
  addEventListener("hashchange", () => reveal(location.hash));
  addEventListener("beforeprint", () => {
    document.querySelectorAll("details.printed, details.names").forEach((details) => { details.open = true; });
  });
  reveal(location.hash);
})();
