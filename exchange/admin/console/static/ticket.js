// The order ticket. Its orders are those of the session @console.

import { attempt, call } from "./api.js";
import { $, el } from "./dom.js";
import { whole } from "./format.js";
import { inspectOrder } from "./inspector.js";

// The kinds of order on each model, and what each adds to the request.
const LIT = {
  Plain: {},
  "Post-only": { post_only: true },
  Anonymous: { tags: { 6761: "Y" } },
  Bypass: { tags: { 6791: "Y" } },
};
const peg = (type) => ({ tags: { 40: "P", 7723: type } });
const KINDS = {
  "alpha-x": { ...LIT, "Smart Limit": { tags: { 20100: "Y" } } },
  "alpha-drk": {
    Hidden: {},
    Midpoint: peg("M"),
    "Primary peg": peg("R"),
    "Market peg": peg("P"),
    Improvement: peg("x"),
    "Smart Peg": peg("S"),
  },
  mx: {
    Plain: {},
    "Post-only": { post_only: true },
    "On open": { price: null, tags: { 59: "2" } },
    "On close": { price: null, tags: { 59: "7" } },
    "This session": { tags: { 20121: "Y" } },
  },
  atx: { Order: {}, "Passive intent": { tags: { 20110: "P" } }, "Active intent": { tags: { 20110: "A" } } },
};
const kindsOn = ({ model }) => KINDS[model] ?? LIT;
const form = $("ticket");
const fields = form.elements;
let book = null;

export function aimTicket(chosen) {
  if (chosen && chosen.key !== book?.key) {
    $("ticket-for").textContent = `${chosen.symbol} on ${chosen.book}`;
    fields.size.value = chosen.contract ? 1 : Math.max(100, chosen.lot);
    fields.price.value = "";
    fields.kind.replaceChildren(...Object.keys(kindsOn(chosen)).map((name) => el("option", name)));
    tell("Click a price in the ladder, or leave it empty to trade at market.", "dim");
  }
  book = chosen;
}

/** The next frame then fills the ticket in afresh. */
export function clearTicket() {
  book = null;
}

function request(side) {
  const kind = kindsOn(book)[fields.kind.value];
  const typed = fields.tags.value.split("|").map((field) => field.trim().split(/=(.*)/s, 2));
  return {
    symbol: book.symbol,
    book: book.book,
    side,
    size: Number(fields.size.value),
    price: fields.price.value.trim() || null,
    duration: fields.duration.value,
    display: Number(fields.display.value) || null,
    ...kind,
    tags: { ...kind.tags, ...Object.fromEntries(typed.filter(([tag]) => tag)) },
  };
}

async function send(side) {
  const order = await call("POST", "/orders", request(side));
  const filled = order.filled ? `: ${whole(order.filled)} at ${order.average_price}` : "";
  const status = order.status === "new" ? "accepted" : order.status.replace("_", " ");
  tell(`Order ${order.id} ${status}${filled}. ${order.text ?? ""}`, order.status === "rejected" ? "down" : "");
  inspectOrder(order.id);
}

const tell = (textContent, className) => Object.assign($("outcome"), { textContent, className });

// The Enter key sends nothing, because the ticket would have to guess the side.
form.onsubmit = (event) => event.preventDefault();
for (const each of form.querySelectorAll("button")) {
  each.onclick = () => book && form.reportValidity() && attempt(() => send(each.value), (why) => tell(why, "down"));
}
$("depth").onpointerdown = ({ target }) => {
  fields.price.value = target.closest("[data-price]")?.dataset.price ?? fields.price.value;
};
