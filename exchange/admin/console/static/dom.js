// All that reaches the page goes through here, as text and never as markup.

export const $ = (id) => document.getElementById(id);

/** `spec` is a tag with classes, such as "td.n". A plain object among `parts` sets properties. */
export function el(spec, ...parts) {
  const [tag, ...classes] = spec.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes.filter(Boolean));
  for (const part of parts.flat()) {
    if (part?.constructor === Object) Object.assign(node, part);
    else if (part !== null && part !== undefined && part !== false) node.append(part);
  }
  return node;
}

/** Names what a node stands for, so that `draw` never turns it into a node for something else. */
export function keyed(key, node) {
  node.dataset.key = key;
  return node;
}

const drawn = new WeakMap();

/** Changes only what differs, so that the focus, a click under way and typed text survive. */
export function draw(node, data, children) {
  const print = JSON.stringify(data);
  if (drawn.get(node) === print) return;
  drawn.set(node, print);
  const focused = document.activeElement;
  updateChildren(node, [children()].flat().filter(Boolean));
  if (focused === document.activeElement) return;
  if (!node.hasAttribute("tabindex")) node.tabIndex = -1;
  (focused.isConnected ? focused : node).focus({ preventScroll: true });
}

const identity = (node) => `${node.nodeName} ${node.dataset?.key ?? ""}`;

function updateChildren(parent, wanted) {
  const spare = Map.groupBy(parent.childNodes, identity);
  const children = wanted.map((each) => update(spare.get(identity(each))?.shift(), each));
  for (const each of [...spare.values()].flat()) each.remove();
  let next = parent.firstChild;
  for (const each of children) {
    if (each === next) next = next.nextSibling;
    else parent.insertBefore(each, next);
  }
}

function update(node, wanted) {
  if (!node) return wanted;
  if (node instanceof Text) return node.data === wanted.data ? node : Object.assign(node, { data: wanted.data });
  for (const name of new Set([...node.getAttributeNames(), ...wanted.getAttributeNames()])) {
    const value = wanted.getAttribute(name);
    if (value === node.getAttribute(name)) continue;
    if (value === null) node.removeAttribute(name);
    else if (name === "style") node.style.cssText = value; // the page's policy bars the attribute
    else node.setAttribute(name, value);
  }
  Object.assign(node, { onclick: wanted.onclick, onsubmit: wanted.onsubmit });
  updateChildren(node, [...wanted.childNodes]);
  return node;
}

/** Start a heading with ">" to mark a column of numbers. */
export function table(headings, rows) {
  const cells = headings.map((each) => el(each[0] === ">" ? "th.n" : "th", each.replace(">", "")));
  return el("table", el("thead", el("tr", cells)), el("tbody", rows));
}

/** Makes a row that a click chooses. Its first cell becomes a button, for the keyboard. */
export function choosable(key, cells, chosen, onclick) {
  cells[0].append(el("button.choice", [...cells[0].childNodes], { type: "button", ariaCurrent: String(chosen) }));
  return keyed(key, el(`tr.choosable.${chosen ? "chosen" : ""}`, cells, { onclick }));
}

export const button = (label, onclick) => keyed(label, el("button", label, { type: "button", onclick }));

/** Asks before an action that is hard to undo, and resolves to whether the user agreed. `option` labels a checkbox. */
export function confirmed(question, option = "") {
  const dialog = $("confirm");
  $("option").hidden = !option;
  $("option").lastChild.textContent = option;
  $("option").control.checked = false;
  $("question").textContent = question;
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue === "yes")));
}

export const isOptionChosen = () => $("option").control.checked;

for (const each of $("confirm").querySelectorAll("button")) each.onclick = () => $("confirm").close(each.value);

export const definitions = (pairs) => pairs.map(([name, value]) => el("div", el("dt", name), el("dd", value ?? "–")));

const TONES = {
  good: "open filled active passed met",
  bad: "halted frozen rejected suspended blocked failed missed",
  wait: "pre_open pre_close post_close extended no_cancel delayed pending recovering leaving not_verified unstable",
  live: "new partly_filled",
};

export const tone = (word) => Object.keys(TONES).find((name) => TONES[name].split(" ").includes(word)) ?? "";

export const badge = (word) => el(`span.badge.${tone(word)}`, word.replace(/^(pre|post)_/, "$1-").replaceAll("_", " "));

let fading;

export function toast(text, good = false) {
  Object.assign($("toast"), { textContent: text, className: good ? "up" : "down", hidden: false });
  clearTimeout(fading);
  fading = setTimeout(() => ($("toast").hidden = true), good ? 5000 : 15_000);
}
