// A block copied from a spreadsheet fills the cells in sight from the focused one on, and adds the records that it needs.
const pasteBlock = (() => {
  function rowsOf(text) {
    const rows = [[]], CELL = /(?:"((?:[^"]|"")*)"(?=\t|\n|$)|([^\t\n]*))(\t|\n|$)/gy;
    for (const [, quoted, plain, end] of text.replace(/\r\n?/g, "\n").replace(/\n+$/, "").matchAll(CELL)) {
      rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
      if (!end) break;
      if (end === "\n") rows.push([]);
    }
    return rows;
  }

  const inSight = (elements) => [...elements].filter((element) => element.offsetParent);
  const plain = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  const keyOf = (element, list) => element.id.slice(element.id.indexOf(":") + list.length + 2);

  // "Load, kgf" names a column, and the unit of the numbers under it.
  function columnNamed(heading, heads) {
    const [, name, unit] = heading.match(/^(.*?)\s*(?:,\s*|[([]\s*)([^,()[\]]+)[)\]]?$/) ?? [];
    const find = (text) => heads.find((head) => [...head.dataset.names.split("|"), head.textContent].map(plain).includes(plain(text)));
    if (heading && find(heading)) return {head: find(heading), unit: ""};
    const head = name && (find(name) ?? heads.find((one) => plain(one.textContent) === plain(name + one.dataset.unit)));
    return head ? {head, unit: head.dataset.unit ? unit : ""} : null;
  }

  function intoRows(table, control, rows) {
    const {list} = table.dataset, heads = [...table.querySelectorAll("th[data-names]")];
    const own = table.tHead.rows[0].cells[control.closest("td").cellIndex], shown = inSight(heads);
    const first = Number(keyOf(control.closest("tr"), list));
    let columns = shown.slice(shown.indexOf(own)).map((head) => ({head, unit: ""}));
    const named = rows[0].map((heading) => columnNamed(heading, heads));
    const isCount = (heading) => /^(№|#|no?\.?)( ?п\/п)?$/i.test(heading);
    if (rows.length > 1 && named.some(Boolean)) {
      const unknown = rows[0].filter((heading, at) => !named[at] && !isCount(heading));
      if (unknown.length) return `${dossier.words.sayHeading} ${unknown.join("; ")}`;
      [columns, rows] = [named, rows.slice(1)];
    } else if (rows.length > 1 && rows[0].every((text) => !/^[-+]?[.,]?\d/.test(text))) {
      const overNumbers = rows[0].filter((text, at) => /\p{L}/u.test(text) && columns[at]?.head.matches(".number") && /^\d/.test(rows[1][at]));
      if (overNumbers.length) return `${dossier.words.sayHeading} ${overNumbers.join("; ")}`;
    }
    if (rows.some((row) => row.slice(columns.length).some(Boolean))) return dossier.words.sayTooWide;
    return rows.flatMap((row, down) => row.flatMap((text, at) => {
      const {head, unit} = columns[at] ?? {};
      return head ? [{put: `${list}/${first + down}/${keyOf(head, list)}`, value: unit && /\d$/.test(text) ? `${text} ${unit}` : text}] : [];
    }));
  }

  function intoColumns(table, control, rows) {
    const {list} = table.dataset, shown = inSight(table.tBodies[0].rows), isForm = table.matches(".as-form");
    const lines = shown.slice(shown.indexOf(control.closest("tr")));
    const first = isForm ? 0 : parseInt(keyOf(control.closest("td"), list), 10);
    if (rows.length > lines.length || (isForm && rows.some((row) => row.length > 1))) return dossier.words.sayTooWide;
    return rows.flatMap((row, down) => row.map((value, across) => (
      {put: isForm ? lines[down].querySelector("[data-at]").dataset.at : `${list}/${first + across}/${keyOf(lines[down], list)}`, value}
    )));
  }

  function pasteBlock(control, text) {
    const table = control.closest("table");
    const puts = (table.matches(".as-rows") ? intoRows : intoColumns)(table, control, rowsOf(text));
    if (typeof puts === "string") return dossier.complain(puts);
    for (const {put, value} of puts) cells.controlsAt(put).forEach((one) => cells.fill(one, value));
    // A refused value whose row came only with the others goes into its cell then.
    const place = ({detail: blamed}) => {
      for (const {put, value} of puts.filter((one) => blamed.has(one.put))) {
        cells.controlsAt(put).forEach((one) => { cells.fill(one, value); cells.markError(one, blamed.get(put)); });
      }
    };
    document.addEventListener("dossier:refused", place);
    return cells.save(puts).finally(() => document.removeEventListener("dossier:refused", place));
  }

  document.addEventListener("paste", (event) => {
    const control = document.activeElement, text = event.clipboardData.getData("text/plain");
    const isBlock = /[\t\n]/.test(text.replace(/[\r\n]+$/, ""));
    if (!control.matches(".cells [data-at]") || !(isBlock || control.tagName === "SELECT")) return;
    event.preventDefault();
    pasteBlock(control, text);
  });
  return pasteBlock;
})();
