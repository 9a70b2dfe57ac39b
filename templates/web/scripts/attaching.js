// The page of dropped curves. Each answer goes to the server, which says what follows from it.
(() => {
  const page = document.getElementById("delivery"), route = `curves/dropped/${page.dataset.token}`;
  let queue = Promise.resolve(), waiting = 0;

  function show(html) {
    const focused = document.activeElement, group = focused.closest(".kin");
    morph(page, dossier.parsed(html).getElementById("delivery"));
    for (const box of page.querySelectorAll("input")) box.checked = box.defaultChecked;
    if (!focused.isConnected) group?.querySelector("select.wanted, select")?.focus();
  }

  // Only the last answer is drawn, so that keys running through a list are not overtaken.
  function answer(name, value) {
    waiting += 1;
    page.setAttribute("aria-busy", "true");
    queue = queue.then(() => curves.ask(`${route}/answer`, {name, value})).then((reply) => {
      if (--waiting) return;
      page.removeAttribute("aria-busy");
      if (reply) show(reply.html);
      else dossier.refresh();
    });
  }

  // The stamp is that of what is on the screen, so an answer still on its way makes the server ask again.
  async function attach(button) {
    const {stamp} = button.dataset;
    button.disabled = true;
    await queue;
    const reply = await dossier.send(`${route}/attach`, {stamp});
    if (reply.done) return curves.go(`${dossier.link("curves")}#curves`);
    if (reply.state !== "saved") await dossier.refresh();
    nextQuestion();
  }

  let lastAsked = null;
  function nextQuestion() {
    const open = [...page.querySelectorAll(".layout.asked input:not(:checked), .wanted")];
    const isLater = (one) => lastAsked?.isConnected && lastAsked.compareDocumentPosition(one) & Node.DOCUMENT_POSITION_FOLLOWING;
    lastAsked = open.find(isLater) ?? open[0];
    lastAsked?.focus({preventScroll: true});
    lastAsked?.scrollIntoView({block: "center"});
  }

  page.addEventListener("change", ({target}) => {
    const ticked = [...page.querySelectorAll("input:checked")].filter(({name}) => name === target.name);
    answer(target.name, target.tagName === "SELECT" ? target.value : ticked.map(({value}) => value).join(" "));
  });
  page.addEventListener("click", ({target}) => {
    if (target.matches("button[name]")) answer(target.name, target.value);
    if (target.id === "attach") attach(target);
    if (target.id === "next-question") nextQuestion();
  });
})();
