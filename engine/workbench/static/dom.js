// Screens describe the page with `h`. `redraw` then changes only what differs, so focus and caret stay put.
// Strings always become text. Only `trusted`, for mathematics typeset by the server, is read as markup.

const SVG_TAGS = new Set(["svg", "g", "path", "line", "rect", "circle", "text"]);
const LIVE_PROPERTIES = new Set(["checked", "value"]);
const described = new WeakMap();
let typedIn = null;
let view = () => [];
let isScheduled = false;

export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split(".");
  const hasProps = rest[0]?.constructor === Object && !rest[0].isNode;
  const props = hasProps ? { ...rest.shift() } : {};
  props.class = [...classes, props.class].filter(Boolean).join(" ") || undefined;
  return { isNode: true, tag, props, children: rest };
}

export const trusted = (selector, markup) => h(selector, { trusted: markup ?? "" });

export function show(newView) {
  view = newView;
  redraw();
}

export function redraw() {
  if (isScheduled) return;
  isScheduled = true;
  queueMicrotask(() => {
    isScheduled = false;
    keepingInPlace(document.activeElement, () => patchChildren(document.getElementById("app"), [view()]));
  });
}

// The field being typed in stays where it is on screen, whatever appears above it.
function keepingInPlace(field, change) {
  const sheet = field?.matches("input, select, textarea") && field.closest(".sheet");
  const before = sheet && field.getBoundingClientRect().top;
  change();
  const shift = sheet && field.isConnected && field.getBoundingClientRect().top - before;
  if (shift) sheet.scrollTop += shift;
}

export const afterRedraw = (action) => {
  redraw();
  queueMicrotask(action);
};

// The field being typed in keeps its text as typed, until something else, such as undo, changes its value.
export function forgetTyping() {
  typedIn = null;
}
addEventListener("input", (event) => (typedIn = event.target.matches("select") ? null : event.target), true);
addEventListener("focusout", forgetTyping, true);

const isShown = (child) => Boolean(child) && child !== true;

function patchChildren(parent, children) {
  const old = new Map([...parent.childNodes].map((node) => [described.get(node)?.key, node]));
  const counts = {};
  const pairs = children
    .flat(Infinity)
    .filter(isShown)
    .map((child) => {
      const name = `${child.tag} ${child.props?.key ?? child.props?.class?.split(" ")[0]}`;
      counts[name] = (counts[name] ?? 0) + 1;
      const key = `${name} ${counts[name]}`;
      const node = old.get(key) ?? create(child);
      old.delete(key);
      return { node, child, key };
    });
  for (const node of old.values()) node.remove();
  let cursor = parent.firstChild;
  for (const { node, child, key } of pairs) {
    // Moving a node would take the focus from it, so the others are moved round it.
    if (node === cursor || node.contains(document.activeElement)) cursor = node.nextSibling;
    else parent.insertBefore(node, cursor);
    patch(node, child, key);
  }
}

function create({ tag }) {
  if (!tag) return document.createTextNode("");
  return SVG_TAGS.has(tag) ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
}

function patch(node, child, key) {
  const before = described.get(node)?.props;
  const { props, children } = child;
  described.set(node, { key, props });
  if (!child.isNode) {
    if (node.data !== String(child)) node.data = child;
    return;
  }
  for (const name of Object.keys({ ...before, ...props })) {
    if (props[name] !== before?.[name]) setProp(node, name, props[name]);
  }
  if (props.trusted === undefined) patchChildren(node, children);
  if ("checked" in props) node.checked = props.checked;
  if ("value" in props && node !== typedIn && node.value !== props.value) node.value = props.value ?? "";
  if (!before) props.created?.(node);
}

function setProp(node, name, value) {
  if (name === "value" && node.matches("option, progress")) node.setAttribute(name, value);
  if (name === "key" || name === "created" || LIVE_PROPERTIES.has(name)) return;
  if (name === "trusted") node.innerHTML = value;
  else if (name.startsWith("on")) node.addEventListener(name.slice(2), dispatch);
  else if (name.startsWith("aria-") && typeof value === "boolean") node.setAttribute(name, value);
  else if (value === undefined || value === null || value === false) node.removeAttribute(name);
  else node.setAttribute(name, value === true ? "" : value);
}

// Every handler is followed by a redraw, and by another when its promise settles.
function dispatch(event) {
  const work = described.get(event.currentTarget).props[`on${event.type}`]?.(event);
  redraw();
  if (work instanceof Promise) work.finally(redraw);
}
