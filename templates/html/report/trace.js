// Unfolds a number into its trace. show/html/trace_store.py writes the data; nodes are built only when opened.
(() => {
  const dialog = document.getElementById("trace");
  const body = document.getElementById("trace-body");
  let source, store;

  function element(tag, className, text) {
    return Object.assign(document.createElement(tag), {className, textContent: text ?? ""});
  }

  // Only symbols and formulas, which come from the pack, are markup. Values are put in as text.
  function typeset(className, markup, values = []) {
    const holder = element("span", className);
    holder.innerHTML = store.texts[markup];
    holder.querySelectorAll("mn").forEach((hole, at) => { hole.textContent = store.texts[values[at]]; });
    return holder;
  }

  function heading(tag, [symbol, label, subject, value, origin]) {
    const {texts} = store;
    const line = element(tag, "node-heading");
    const result = element("b", "");
    if (symbol) result.append(typeset("", symbol), " = ");
    result.append(texts[value]);
    line.append(texts[label], ": ", result, " ", element("span", "soft", texts[subject]));
    if (origin) line.append(" ", element("span", "origin", texts[origin]));
    return line;
  }

  function folded(summary, contents) {
    const details = element("details", "");
    details.append(summary);
    details.addEventListener("toggle", () => details.append(...contents()), {once: true});
    return details;
  }

  function working([, , , , , remarks, lines, inputs, others]) {
    const parts = remarks.map((remark) => element("p", "remark", store.texts[remark]));
    for (const [caption, markup, ...values] of lines) {
      const line = element("div", "math-line");
      line.append(element("span", "soft", store.texts[caption]), typeset("math", markup, values));
      parts.push(line);
    }
    if (inputs.length) parts.push(element("p", "inputs", body.dataset.inputs), ...inputs.map(input));
    if (others.length) {
      const summary = element("summary", "soft", `${body.dataset.others}: ${others.length}`);
      parts.push(folded(summary, () => others.map(input)));
    }
    return parts;
  }

  function input(number) {
    const node = store.nodes[number];
    const isLeaf = node.slice(5).every((list) => !list.length);
    return isLeaf ? heading("p", node) : folded(heading("summary", node), () => working(node));
  }

  document.addEventListener("click", (event) => {
    const opener = event.target.closest("[data-n]");
    if (!opener) return;
    event.preventDefault();
    const text = document.getElementById("trace-data").textContent;  // an edit on the web page renews it
    if (text !== source) [source, store] = [text, JSON.parse(text)];
    const node = store.nodes[opener.dataset.n];
    body.replaceChildren(heading("h3", node), ...working(node));
    dialog.showModal();
    dialog.scrollTop = 0;
  });

  dialog.addEventListener("click", (event) => {
    if (event.target === dialog && event.clientX < dialog.getBoundingClientRect().left) dialog.close();
  });
})();
