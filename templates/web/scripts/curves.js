// Dropped curves go to a page of their own, to be confirmed. A case, or files with no curve, go where they always do.
const curves = (() => {
  const working = document.getElementById("working"), footer = document.getElementById("footer");

  // By a link, so that bar.js knows that the dossier is not being left.
  function go(href) {
    document.body.appendChild(Object.assign(document.createElement("a"), {href, hidden: true})).click();
  }

  // Asks the server something that changes no dossier. Gives null, with a complaint, where it cannot.
  async function ask(route, body) {
    const json = {body: JSON.stringify(body), headers: {"Content-Type": "application/json"}};
    const response = await fetch(dossier.link(route), {method: "POST", ...(body instanceof FormData ? {body} : json)}).catch(() => null);
    if (response?.ok) return response.json();
    const {sayGone, sayTooLarge, sayFailed} = dossier.words;
    dossier.complain({410: sayGone, 413: sayTooLarge}[response?.status] ?? sayFailed);
    return null;
  }

  async function take(files, otherwise) {
    if (files.reduce((sum, file) => sum + file.size, 0) > dossier.words.bytes) return dossier.complain(dossier.words.sayTooLarge);
    const form = new FormData();
    for (const file of files) form.append("files", file, file.webkitRelativePath || file.name);
    dossier.complain("");
    working.textContent = working.dataset.words;
    await dossier.idle();
    const answer = await ask("curves/dropped", form);
    if (answer?.page) return go(answer.page);
    working.textContent = "";
    if (answer?.problems) dossier.complain(answer.problems.map(({words}) => words).join("\n"));
    else if (answer) otherwise();
  }

  // Curves that came beside a case which does not name them.
  async function offerLoose(body, ifNone = "") {
    const answer = await ask("curves/dropped/loose", body);
    if (answer?.page) go(answer.page);
    else if (answer && ifNone) dossier.complain(ifNone);
  }

  document.addEventListener("dossier:dropped", (event) => {
    event.preventDefault();
    take(event.detail, async () => {
      const {entry} = await dossier.send("files", {}, event.detail);
      if (entry) offerLoose({entry});
    });
  });
  addEventListener("change", ({target}) => {
    if (!target.matches("[data-curves]") || !target.files.length) return;
    document.dispatchEvent(new CustomEvent("dossier:dropped", {detail: [...target.files], cancelable: true}));
    target.value = "";
  });
  addEventListener("click", ({target}) => {
    if (target.id === "match-loose") offerLoose({}, target.dataset.none);
    if (target.dataset?.curve) go(`${dossier.link("curves", {at: target.dataset.curve})}#curves`);
  });
  new ResizeObserver(() => document.documentElement.style.setProperty("--footer", `${footer.offsetHeight}px`)).observe(footer);
  return {go, ask};
})();
