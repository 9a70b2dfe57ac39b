// Makes an element like a fresh one, and leaves in place whatever the user is in the middle of.
// `marks` flags each figure whose text has changed, with data-moved.
function morph(element, fresh, marks) {
  const STATE = ["open", "data-moved", "data-unsaved", "aria-invalid", "aria-describedby"];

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
      old.data = next.data;
      if (marks) old.parentElement.closest("a[data-n], a[data-fact], #matrix a, #verdict")?.setAttribute("data-moved", "");
    } else if (old.hasAttribute("data-saved") && next.hasAttribute("data-saved")) {
      followControl(old, next);
    } else if (!old.isEqualNode(next)) {
      followAttributes(old, next);
      followChildren(old, next);
    }
  }

  function followChildren(old, next) {
    const ids = new Set([...next.children].map((child) => child.id));
    const named = new Map();
    for (const child of [...old.children]) {
      if (child.id && ids.has(child.id)) named.set(child.id, child);
      else if (child.id && !child.hasAttribute("data-own")) child.remove();
    }
    const passed = (node) => (node?.hasAttribute?.("data-own") ? passed(node.nextSibling) : node);
    let place = passed(old.firstChild);
    for (const wanted of [...next.childNodes]) {
      let twin = wanted.id ? named.get(wanted.id) : null;
      if (!wanted.id && place && !place.id && place.nodeName === wanted.nodeName) twin = place;
      // Moving an element takes the focus from it, so what stands before it goes instead.
      while (twin && place && place !== twin && !place.id) place = dropped(place);
      if (twin && twin === place) place = passed(place.nextSibling);
      else old.insertBefore(twin ?? wanted, place);
      if (twin) follow(twin, wanted);
    }
    while (place) place = dropped(place);

    function dropped(node) {
      const after = passed(node.nextSibling);
      node.remove();
      return after;
    }
  }

  follow(element, fresh);
}
