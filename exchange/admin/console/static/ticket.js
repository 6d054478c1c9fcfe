// The order ticket. Its orders are those of the session @console.

import { attempt, call } from "./api.js";
import { $, draw, el, keyed } from "./dom.js";
import { whole } from "./format.js";
import { inspectOrder } from "./inspector.js";

// Further fields that a kind of order asks for: each one's tag, and its input's properties.
const DECIMAL = { inputMode: "decimal" };
const WHOLE = { inputMode: "numeric", pattern: "[0-9]{1,9}" };
const EXTRAS = {
  "Stop price": [99, { ...DECIMAL, required: true }],
  Offset: [211, { placeholder: "0.00" }],
  "Min. quantity": [110, WHOLE],
  "Min. interaction": [6793, WHOLE],
  "Min. spread": [20111, DECIMAL],
  "Min. quote volume": [20112, WHOLE],
  "Priority group": [20113, WHOLE],
  "Other member": [20120, { ...WHOLE, required: true }],
  Expires: [432, { type: "date", required: true }],
};

// The kinds of order on each model. A kind adds `body` and `tags` to the request, `asks` for
// further fields, and `lacks` those of the ticket's own that do not apply to it.
const POST_ONLY = { body: { post_only: true } };
const STOP = { tags: { 40: "4" }, asks: ["Stop price"] };
const LIT = {
  Plain: {},
  "Stop limit": STOP,
  "Post-only": POST_ONLY,
  Anonymous: { tags: { 6761: "Y" } },
  Bypass: { tags: { 6791: "Y" } },
  "Protect cancel": { tags: { 21: "5" } },
  "Protect reprice": { tags: { 21: "6" } },
};
const auction = (duration, ...lacks) => ({ body: { duration }, lacks: ["duration", ...lacks] });
const ON_OPEN = { "On open": auction("on_open") };
const ON_CLOSE = {
  "Market on close (MOC)": auction("on_close", "price", "display"),
  "Limit on close (LOC)": { ...auction("on_close", "display"), needsPrice: true },
};
const dark = (tags, ...asks) => ({ tags, asks: [...asks, "Min. quantity", "Min. interaction"], lacks: ["display"] });
const peg = (type, ...asks) => dark({ 40: "P", 7723: type }, ...asks);
const intent = (type) => ({ tags: { 20110: type }, asks: ["Min. spread", "Min. quote volume", "Priority group"], lacks: ["display"] });
const KINDS = {
  "alpha-x": { ...LIT, "Smart Limit": { tags: { 20100: "Y" } } },
  "alpha-drk": {
    Hidden: dark({}),
    "Post-only": { ...dark({}), ...POST_ONLY },
    Midpoint: peg("M"),
    "Post-only midpoint": { ...peg("M"), ...POST_ONLY },
    "Primary peg": peg("R", "Offset"),
    "Market peg": peg("P", "Offset"),
    Improvement: peg("x"),
    "Smart Peg": peg("S"),
  },
  mx: {
    Plain: {},
    "Stop limit": { ...STOP, lacks: ["duration"] },
    "Post-only": POST_ONLY,
    "On open": auction("on_open", "price"),
    "On close": auction("on_close", "price"),
    "This session": { tags: { 20121: "Y" }, lacks: ["duration"] },
    Committed: { asks: ["Other member"], lacks: ["display", "duration"] },
  },
  atx: { Order: {}, "Passive intent": intent("P"), "Active intent": intent("A") },
};
const kindsOn = ({ model, contract, on_open_orders, closing_stage }) => ({
  ...(KINDS[model] ?? LIT),
  ...(!contract && on_open_orders && ON_OPEN),
  ...(closing_stage && ON_CLOSE),
});
const chosenKind = () => kindsOn(book)[fields.kind.value];
const form = $("ticket");
const fields = form.elements;
let book = null;

export function aimTicket(chosen) {
  const identity = (each) => each && [each.key, ...Object.keys(kindsOn(each))].join(); // a reload may change the kinds
  const isAnother = chosen && identity(chosen) !== identity(book);
  book = chosen;
  $("ticket-for").textContent = book ? `${book.symbol} on ${book.book}` : "";
  if (!isAnother) return;
  fields.size.value = book.contract ? 1 : Math.max(100, book.lot);
  fields.price.value = "";
  fields.kind.replaceChildren(...Object.keys(kindsOn(book)).map((name) => el("option", name)));
  $("sell-short").hidden = Boolean(book.contract);
  showFields();
  tell("Click a price in the ladder, or leave it empty to trade at market.", "dim");
}

function showFields() {
  if (!book) return;
  const { asks = [], lacks = [], needsPrice = false } = chosenKind();
  for (const name of ["price", "duration", "display"]) fields[name].disabled = lacks.includes(name);
  fields.price.required = needsPrice;
  fields.price.placeholder = asks.includes("Stop price") ? "as the stop" : needsPrice ? "limit" : "market";
  const labels = typed("duration") === "gtd" ? [...asks, "Expires"] : asks;
  const field = (label) => keyed(`${book.key} ${label}`, el("label", label, el("input", EXTRAS[label][1], { name: EXTRAS[label][0] })));
  draw($("extras"), [book.key, labels], () => labels.map(field));
}

const typed = (name) => (fields[name].disabled ? "" : fields[name].value.trim());

/** The next frame then fills the ticket in afresh. */
export function clearTicket() {
  book = null;
}

function request(side) {
  const kind = chosenKind();
  const inputs = [...$("extras").querySelectorAll("input")].filter((input) => input.value.trim());
  const extras = Object.fromEntries(inputs.map(({ name, type, value }) => [name, type === "date" ? value.replaceAll("-", "") : value.trim()]));
  const raw = typed("tags").split("|").map((field) => field.trim().split(/=(.*)/s, 2));
  const isDated = typed("duration") === "gtd"; // the API takes this one as a tag
  return {
    symbol: book.symbol,
    book: book.book,
    side,
    size: Number(typed("size")),
    price: typed("price") || extras[99] || null,
    duration: (!isDated && typed("duration")) || "day",
    display: Number(typed("display")) || null,
    ...kind.body,
    tags: { ...(isDated && { 59: "6" }), ...kind.tags, ...extras, ...Object.fromEntries(raw.filter(([tag]) => tag)) },
  };
}

async function send(side) {
  if (!book) return tell("No book is chosen.", "down");
  const order = await call("POST", "/orders", request(side));
  const filled = order.filled ? `: ${whole(order.filled)} at ${order.average_price}` : "";
  const status = order.status === "new" ? "accepted" : order.status.replace("_", " ");
  tell(`Order ${order.id} ${status}${filled}. ${order.text ?? ""}`, order.status === "rejected" ? "down" : "");
  inspectOrder(order.id, { showBook: false });
}

function tell(textContent, className) {
  Object.assign($("outcome"), { textContent, className });
  if (className === "down") $("outcome").scrollIntoView({ block: "nearest" });
}

// The Enter key sends nothing, because the ticket would have to guess the side.
form.onsubmit = (event) => event.preventDefault();
for (const each of form.querySelectorAll("button")) {
  each.onclick = () => form.reportValidity() && attempt(() => send(each.value), (why) => tell(why, "down"));
}
fields.kind.onchange = fields.duration.onchange = showFields;
$("skip").onclick = () => fields.size.focus();
$("depth").onclick = ({ target }) => {
  fields.price.value = target.closest("[data-price]")?.dataset.price ?? fields.price.value;
};
