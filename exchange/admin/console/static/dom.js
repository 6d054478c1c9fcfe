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

const drawn = new WeakMap();

/** Leaves the node alone while `data` is the same, so that a click or a selection survives. */
export function draw(node, data, children) {
  const print = JSON.stringify(data);
  if (drawn.get(node) !== print) {
    drawn.set(node, print);
    node.replaceChildren(...[children()].flat().filter(Boolean));
  }
}

/** Start a heading with ">" to mark a column of numbers. */
export function table(headings, rows) {
  const cells = headings.map((each) => el(each[0] === ">" ? "th.n" : "th", each.replace(">", "")));
  return el("table", el("thead", el("tr", cells)), el("tbody", rows));
}

/** Makes a row that is chosen when the pointer is pressed, because it may be redrawn before the release. */
export function choosable(cells, chosen, choose) {
  const onkeydown = (event) => event.key === "Enter" && choose();
  return el("tr", cells, { tabIndex: 0, ariaSelected: String(chosen), onpointerdown: choose, onkeydown });
}

export const button = (label, onclick) => el("button", label, { type: "button", onclick });

export const definitions = (pairs) => pairs.map(([name, value]) => el("div", el("dt", name), el("dd", value ?? "–")));

const TONES = {
  good: "open filled active passed",
  bad: "halted frozen rejected suspended blocked failed",
  wait: "pre_open pre_close no_cancel delayed pending recovering leaving not_verified",
  live: "new partly_filled",
};

export const tone = (word) => Object.keys(TONES).find((name) => TONES[name].split(" ").includes(word)) ?? "";

export const badge = (word) => el(`span.badge.${tone(word)}`, word.replace("pre_", "pre-").replaceAll("_", " "));

let fading;

export function toast(text, good = false) {
  Object.assign($("toast"), { textContent: text, className: good ? "up" : "down", hidden: false });
  clearTimeout(fading);
  fading = setTimeout(() => ($("toast").hidden = true), good ? 2500 : 8000);
}
