// Cells that save themselves. What was typed stays in its cell, as data-unsaved, until the server has taken it.
const cells = (() => {
  const seenAt = new WeakMap();  // the entry that the page showed when typing began
  const onTheWay = new Map();  // by path: the text last sent
  const controlsAt = (at) => [...document.querySelectorAll(`[data-at="${CSS.escape(at)}"]`)];
  const recordOf = (at) => at.replace(/\/?[^/]*$/, "");
  let byKeyboard = false;

  function markError(control, words) {
    const id = `${control.id}@error`;
    document.getElementById(id)?.remove();
    for (const [name, value] of [["aria-invalid", "true"], ["aria-describedby", id]]) {
      if (words) control.setAttribute(name, value);
      else control.removeAttribute(name);
    }
    if (!words) return;
    control.after(Object.assign(document.createElement("span"), {id, className: "error", textContent: words}));
    control.nextElementSibling.setAttribute("data-own", "");
  }

  function touch(control) {
    if (!control.hasAttribute("data-unsaved")) seenAt.set(control, dossier.seen);
    control.setAttribute("data-unsaved", "");
  }

  function settle(control) {
    control.removeAttribute("data-unsaved");
    markError(control, "");
    control.value = control.dataset.saved;
  }

  // `puts` are {put, value}. Those that are refused stay behind with their errors, and the others go again.
  async function save(puts, seen = dossier.seen) {
    for (const {put, value} of puts) onTheWay.set(put, value);
    const controls = puts.flatMap(({put, value}) => controlsAt(put).filter((control) => control.value === value));
    const stillAsSent = (control) => puts.some(({put, value}) => put === control.dataset.at && value === control.value);
    const answer = await dossier.edit(puts, {seen, beforeShowing({state}) {
      for (const {put, value} of puts) if (onTheWay.get(put) === value) onTheWay.delete(put);
      if (["saved", "cancelled", "overtaken"].includes(state)) controls.filter(stillAsSent).forEach(settle);
    }});
    if (answer.state === "overtaken") {
      dossier.complain(`${answer.words}\n${dossier.words.sayNotTaken} ${puts.map(({value}) => value).join("; ").slice(0, 400)}`);
    }
    if (answer.state !== "refused") return answer;
    const blamed = new Map();
    for (const {at, words} of answer.problems) {
      const exact = puts.filter(({put}) => put === at);
      const near = puts.filter(({put}) => at !== null && [at, recordOf(at)].includes(recordOf(put)));
      (exact.length ? exact : near.length ? near : puts).forEach(({put}, place) => {
        blamed.set(put, place ? blamed.get(put) ?? "" : `${blamed.get(put) ?? ""} ${words}`.trim());
      });
    }
    for (const [put, words] of blamed) controlsAt(put).forEach((control) => markError(control, words));
    const others = puts.filter(({put}) => !blamed.has(put));
    if (others.length) await save(others, seen);
    const unseen = [...blamed].filter(([put]) => !controlsAt(put).length);
    dossier.complain(unseen.map(([put, words]) => `${puts.find((one) => one.put === put).value}: ${words}`).join("\n"));
    document.dispatchEvent(new CustomEvent("dossier:refused", {detail: blamed}));
    return answer;
  }

  // Cells of the same record that were refused go with it, since they may have lacked only this one.
  function commit(control) {
    const {at, saved} = control.dataset;
    if (!control.hasAttribute("data-unsaved") || onTheWay.get(at) === control.value) return null;
    if (control.value === saved && !onTheWay.has(at)) return settle(control);
    const waiting = [...document.querySelectorAll("[data-unsaved]")]
      .filter((one) => one === control || (recordOf(one.dataset.at) === recordOf(at) && !onTheWay.has(one.dataset.at)));
    return save(waiting.map((one) => ({put: one.dataset.at, value: one.value})), Math.min(...waiting.map((one) => seenAt.get(one))));
  }

  function neighbour(control, way) {
    const box = control.closest("td");
    for (let row = box?.parentElement[way]; row; row = row[way]) {
      const found = row.cells[box.cellIndex]?.querySelector("[data-at]");
      if (found?.offsetParent) return found;
    }
    return null;
  }

  async function move(control, way, mayGrow) {
    const saving = commit(control);
    if (!neighbour(control, way) && mayGrow) await saving;  // a new blank row comes with the answer
    const next = document.activeElement === control && neighbour(control, way);
    if (next) next.focus();
    if (next) next.select?.();
  }

  const on = (type, handle) => document.addEventListener(type, (event) => {
    if (event.target.matches?.("[data-at]")) handle(event.target, event);
  });
  on("input", touch);
  on("pointerdown", () => { byKeyboard = false; });
  // Keys run through a list's choices one by one, and only the last is meant.
  on("change", (control) => {
    if (control.tagName !== "SELECT") return;
    if (control.value !== control.dataset.saved) touch(control);  // voice control may choose with no "input"
    if (!byKeyboard) commit(control);
  });
  on("focusout", (control) => control.closest("#in-place") || document.activeElement === control || commit(control));
  on("keydown", (control, event) => {
    byKeyboard = true;
    if (control.closest("#in-place") || event.altKey || event.isComposing) return;
    const isText = control.tagName === "INPUT";
    if (event.key === "Escape" && control.hasAttribute("data-unsaved")) settle(control);
    else if (event.key === "Enter") move(control, event.shiftKey ? "previousElementSibling" : "nextElementSibling", true);
    else if (isText && event.key === "ArrowDown") move(control, "nextElementSibling");
    else if (isText && event.key === "ArrowUp") move(control, "previousElementSibling");
    else return;
    event.preventDefault();
  });

  // Puts a text into a cell as if it had been typed, even into a list that has no such choice.
  function fill(control, text) {
    if (control.tagName === "SELECT" && ![...control.options].some(({value}) => value === text)) control.add(new Option(text, text));
    touch(control);
    control.value = text;
  }

  return {save, commit, fill, markError, controlsAt};
})();
