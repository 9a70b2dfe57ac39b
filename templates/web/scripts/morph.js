// Makes an element like a fresh one, and leaves in place whatever the user is in the middle of.
// `marks` flags each figure whose text has changed, with data-moved.
function morph(element, fresh, marks) {
  const STATE = ["open", "data-moved", "data-pinned", "data-unsaved", "aria-invalid", "aria-describedby"];

  const unpadded = (text) => text.replace(/([.,]\d*?)0+$/, "$1").replace(/[.,]$/, "");

  function followAttributes(old, next) {
    for (const {name} of [...old.attributes]) {
      if (!next.hasAttribute(name) && !STATE.includes(name)) old.removeAttribute(name);
    }
    for (const {name, value} of next.attributes) {
      if (old.getAttribute(name) !== value) old.setAttribute(name, value);
    }
  }

  function followControl(old, next) {
    const typed = old.value;
    if (old.hasAttribute("data-unsaved") && old.tagName === "SELECT") return followAttributes(old, next);
    followAttributes(old, next);
    followChildren(old, next);
    const wanted = old.hasAttribute("data-unsaved") ? typed : old.dataset.saved;
    if (old.value !== wanted) old.value = wanted;
  }

  function follow(old, next) {
    if (old.nodeType !== Node.ELEMENT_NODE) {
      if (old.data === next.data) return;
      const isOther = unpadded(old.data) !== unpadded(next.data);
      old.data = next.data;
      if (marks && isOther) old.parentElement.closest("a[data-n], a[data-fact], #matrix a, #verdict")?.setAttribute("data-moved", "");
    } else if (old.hasAttribute("data-saved") && next.hasAttribute("data-saved")) {
      followControl(old, next);
    } else if (!old.isEqualNode(next)) {
      followAttributes(old, next);
      followChildren(old, next);
    }
  }

  // Children pair up in order, by id or else by tag and, for a block, its first class.
  const signOf = (node) => node.id || `${node.nodeName} ${node.matches?.("div, p, table, details") ? node.classList[0] : ""}`;

  function followChildren(old, next) {
    const coming = new Map(), named = new Map([...old.children].filter(({id}) => id).map((child) => [child.id, child]));
    for (const sign of [...next.childNodes].map(signOf)) coming.set(sign, (coming.get(sign) ?? 0) + 1);
    const passed = (node) => (node?.hasAttribute?.("data-own") ? passed(node.nextSibling) : node);
    const dropped = (node) => {
      const after = passed(node.nextSibling);
      node.remove();
      return after;
    };
    let place = passed(old.firstChild);
    for (const wanted of [...next.childNodes]) {
      const sign = signOf(wanted), isElement = wanted.nodeType === Node.ELEMENT_NODE;
      // Moving an element takes the focus from it, so what stands before it goes instead.
      const isInTheWay = (node) => !coming.get(signOf(node)) || (!node.id && (named.has(sign) || (isElement && !node.tagName)));
      while (place && isInTheWay(place)) place = dropped(place);
      coming.set(sign, coming.get(sign) - 1);
      const twin = place && signOf(place) === sign ? place : named.get(sign);
      if (twin && twin === place) place = passed(place.nextSibling);
      else old.insertBefore(twin ?? wanted, place);
      if (twin) follow(twin, wanted);
    }
    while (place) place = dropped(place);
  }

  follow(element, fresh);
}
