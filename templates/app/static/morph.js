// Brings the page into line with a new screen, and keeps the focus, the scrolling and whatever is being typed.

const FOCUSABLE = "a[href], button, input:not([type=hidden]), select, summary";

export function morph(root, html, typingIn) {
  const next = document.createElement("template");
  next.innerHTML = html;
  const focused = document.activeElement;
  const main = focused?.closest("main");
  const place = main ? [...main.querySelectorAll(FOCUSABLE)].indexOf(focused) : -1;
  children(root, next.content, typingIn);
  // What had the focus may have been renamed or removed.
  if (place >= 0 && main.isConnected && document.activeElement === document.body) {
    const others = [...main.querySelectorAll(FOCUSABLE)];
    (focused.isConnected ? focused : others[Math.min(place, others.length - 1)])?.focus({ preventScroll: true });
  }
}

const idOf = (node) => node.getAttribute?.("id") ?? "";

function children(parent, wanted, typingIn) {
  const named = new Map([...parent.children].filter(idOf).map((node) => [idOf(node), node]));
  const staying = new Set([...wanted.children].map(idOf));
  for (const [id, node] of named) if (!staying.has(id)) node.remove();
  let at = parent.firstChild;
  for (const node of [...wanted.childNodes]) {
    const own = idOf(node) ? named.get(idOf(node)) : at && !idOf(at) ? at : null;
    if (own?.nodeName !== node.nodeName) {
      parent.insertBefore(node, at);
      continue;
    }
    // Moving an element would take its focus, so what stands in its way goes instead.
    while (at !== own && !idOf(at)) at = remove(at);
    if (at === own) at = at.nextSibling;
    else parent.insertBefore(own, at);
    update(own, node, typingIn);
  }
  while (at) at = remove(at);
}

function remove(node) {
  const following = node.nextSibling;
  node.remove();
  return following;
}

function update(own, node, typingIn) {
  if (own.nodeType !== Node.ELEMENT_NODE) {
    if (own.data !== node.data) own.data = node.data;
    return;
  }
  const chosen = own.nodeName === "SELECT" && own.value;
  for (const { name } of [...own.attributes]) {
    if (!node.hasAttribute(name) && name !== "open" && name !== "aria-busy") own.removeAttribute(name);
  }
  for (const { name, value } of node.attributes) if (own.getAttribute(name) !== value) own.setAttribute(name, value);
  const value = node.value;
  if (!node.hasAttribute("data-own")) children(own, node, typingIn);
  // A field of the project shows the file. Any other keeps what the user put in it.
  const followsServer = own.matches("input[data-path]:not([type=file]), select[data-path], select[data-query]");
  if (followsServer && own !== typingIn && own.value !== value) own.value = value;
  else if (!followsServer && chosen && [...own.options].some((option) => option.value === chosen)) own.value = chosen;
}
