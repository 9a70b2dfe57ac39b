// The page's side of web/changing.py. Changes go one at a time, and each brings back the regions that follow it.
//   dossier.edit(steps, {files, seen})    steps: {put: path, value}, {add: list, facts}, {remove: path}
//   dossier.send(route, body, files)      any route that answers with `changed`
//   dossier.refresh()                     the regions, with no change
// Each gives the answer, whose `state` is saved, refused, cancelled, overtaken or failed. "dossier:shown" follows.
const dossier = (() => {
  const RETRY_MS = 1000, IDLE_MS = 300;
  const footer = document.getElementById("footer"), trouble = document.getElementById("trouble");
  const root = document.documentElement, own = [];
  let address = new URL(footer.dataset.address, location.href);
  let queue = Promise.resolve(), waiting = 0, renewal = null, wasHurried = false, idle;
  let seen = Number(document.getElementById("bar").dataset.seen);
  let whole = Promise.resolve(), wholeIsDone = () => {};

  const link = (route, query = {}) => {
    const url = new URL(`${address.pathname}/${route}${address.search}`, address);
    for (const [name, value] of Object.entries({lang: root.lang, ...query})) url.searchParams.set(name, value);
    return url;
  };
  const parsed = (html) => Object.assign(document.createElement("template"), {innerHTML: html}).content;
  const complain = (words) => { trouble.textContent = words; };

  function encoded(body, files) {
    const regions = [...document.querySelectorAll("[data-live]")].map((element) => element.dataset.live);
    const json = JSON.stringify({seen, own, by: document.getElementById("by").value, regions, ...body});
    if (!files) return {body: json, headers: {"Content-Type": "application/json"}};
    const form = new FormData();
    form.append("edit", json);
    for (const file of files) form.append("files", file, file.name);
    return {body: form};
  }

  // While the server is away the change waits here. Were it saved just before, it now meets its own entry.
  async function post(route, body, files) {
    for (;;) {
      try {
        const response = await fetch(link(route), {method: "POST", ...encoded(body, files)});
        if (trouble.textContent === footer.dataset.sayOffline) complain("");
        if (response.ok) return await response.json();
        const known = {410: footer.dataset.sayGone, 413: footer.dataset.sayTooLarge}[response.status];
        const listed = [...parsed(await response.text()).querySelectorAll("#problems tbody tr")];
        const words = listed.map((row) => [...row.cells].map((cell) => cell.textContent).join(" ")).join("\n");
        return {state: "failed", words: known ?? (words || footer.dataset.sayFailed)};
      } catch {
        if (files && !(await areReadable(files))) return {state: "failed", words: footer.dataset.sayFailed};
        complain(footer.dataset.sayOffline);
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      }
    }
  }

  function areReadable(files) {
    return Promise.all(files.map((file) => file.slice(0, 1).arrayBuffer())).then(() => true, () => false);
  }

  // What the user is looking at stays where it is on the screen.
  function show(elements, marks) {
    const pinned = document.querySelector("[data-pinned]"), {top, bottom} = pinned?.getBoundingClientRect() ?? {};
    for (const fresh of elements) {
      const element = fresh.id && document.getElementById(fresh.id);
      if (element && !element.hasAttribute("data-own")) morph(element, fresh, marks);
    }
    if (pinned?.offsetParent && bottom > 0 && top < innerHeight) scrollBy(0, pinned.getBoundingClientRect().top - top);
    document.dispatchEvent(new CustomEvent("dossier:shown"));
  }

  function take(answer) {
    if (answer.address && answer.address !== address.pathname + address.search) moveTo(answer.address);
    if (answer.words) complain(answer.words);
    if (answer.seen === undefined) return;
    const isNews = answer.seen !== seen;
    seen = answer.seen;
    wasHurried = Boolean(answer.entry);
    if (answer.entry) own.push(answer.entry);
    for (const one of isNews ? document.querySelectorAll("[data-moved], .following") : []) {
      one.removeAttribute("data-moved");
      one.classList.remove("following");
    }
    const fresh = [...parsed(answer.html).children], ids = fresh.map((element) => element.id);
    if (isNews && !document.querySelector("[data-whole]") && !root.classList.contains("stale")) {
      root.classList.add("stale");
      whole = new Promise((resolve) => { wholeIsDone = resolve; });
    }
    if (answer.shifted) root.classList.add("shifted");
    show(fresh, isNews);
    for (const id of ids) document.getElementById(id)?.classList.add("following");
  }

  // An example or a form becomes a dossier of its own at its first edit.
  function moveTo(next) {
    const here = new URL(location.href);
    here.searchParams.delete("file");
    history.replaceState(null, "", next + here.pathname.slice(address.pathname.length) + here.search + here.hash);
    document.getElementById("language").href = document.getElementById("language").href.replace(address.pathname, next);
    address = new URL(next, address);
  }

  // The rest of the page is slow to make, so it is asked for when all is quiet, and given up at the next change.
  async function renew() {
    if (!footer.hasAttribute("data-prepares")) return;
    const {signal} = (renewal = new AbortController());
    try {
      await fetch(link("prepare"), {method: "POST", signal});
      if (wasHurried && document.querySelector("[data-live] .limit")) {
        const answer = await (await fetch(link("regions"), {method: "POST", signal, ...encoded({})})).json();
        if (signal.aborted) return;
        take(answer);
      }
      if (!root.classList.contains("stale")) return;
      const response = await fetch(location.href, {signal});
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      if (signal.aborted || !response.ok) return;
      seen = Number(page.getElementById("bar").dataset.seen);
      document.title = page.title;
      root.classList.remove("stale", "shifted");
      show([...page.body.children, page.getElementById("bar")], true);
      wholeIsDone();
    } catch {
      if (!signal.aborted && root.classList.contains("stale")) idle = setTimeout(renew, RETRY_MS);
    }
  }

  function inTurn(work) {
    clearTimeout(idle);
    renewal?.abort();
    waiting += 1;
    footer.setAttribute("aria-busy", "true");
    const result = queue.then(work).finally(() => {
      if (--waiting) return;
      footer.removeAttribute("aria-busy");
      idle = setTimeout(renew, IDLE_MS);
    });
    queue = result.catch(() => {});
    return result;
  }

  function send(route, body = {}, files = null, {beforeShowing} = {}) {
    body = {seen, ...body};
    return inTurn(async () => {
      complain("");
      let answer = await post(route, body, files);
      while (answer.state === "reason") {
        take({address: answer.address});
        const why = await askWhy(document.getElementById("why").dataset.reason, parsed(answer.html));
        answer = why ? await post(route, {...body, ...why}, files) : {state: "cancelled"};
      }
      if (answer.problems) complain(answer.problems.map(({words}) => words).slice(0, 8).join("\n"));
      beforeShowing?.(answer);
      take(answer);
      return answer;
    });
  }

  idle = setTimeout(renew, IDLE_MS);
  return {
    link, parsed, complain, send,
    edit: (steps, {files, beforeShowing, ...more} = {}) => send("edits", {steps, ...more}, files, {beforeShowing}),
    refresh: () => inTurn(async () => take(await post("regions", {}))),
    idle: () => queue,
    get whole() { return whole; },
    get seen() { return seen; },
    get isBusy() { return waiting > 0; },
    words: footer.dataset,
  };
})();
