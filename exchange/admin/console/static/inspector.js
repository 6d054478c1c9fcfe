// The panel that explains one thing: an order's timeline, or a message's fields.

import { act, attempt, call, get, oneAtATime, path } from "./api.js";
import { $, badge, button, draw, el, keyed, table, toast } from "./dom.js";
import { time } from "./format.js";
import { chooseListing, state } from "./state.js";

const OPEN = ["pending", "new", "partly_filled"];

export const inspected = new EventTarget();
let subject = null; // an order's id, or a message
let isFinal = false; // whether the order's timeline can no longer change
let wantsBook = false; // whether the order's book is still to be shown

export const isInspected = (what) => what === subject;

function inspect(what) {
  subject = what;
  isFinal = false;
  $("detail").scrollTop = 0;
  // The last order's controls must not outlast it, even if the next one cannot be read.
  for (const id of ["detail-actions", "replace"]) draw($(id), null, () => []);
  inspected.dispatchEvent(new Event("change"));
}

const blank = { title: $("detail-title").textContent, hint: $("detail").textContent };

export function clearDetail() {
  inspect(null);
  $("detail-title").textContent = blank.title;
  draw($("detail"), null, () => el("p.empty", blank.hint));
}

export function inspectOrder(id, { showBook = true } = {}) {
  inspect(id);
  wantsBook = showBook;
  refreshDetail();
}

export const refreshDetail = oneAtATime(async () => {
  const id = subject;
  if (typeof id !== "number" || isFinal) return;
  isFinal = true; // if the call fails, the user sees the error only once
  const { order, timeline, complete } = await get(`/orders/${id}`);
  if (subject !== id) return;
  const isOpen = OPEN.includes(order.status);
  isFinal = !isOpen && !order.filled; // a trade can be cancelled or corrected after its order's end
  $("detail-title").textContent = `Timeline of order ${id}: ${order.symbol}${order.book ? ` on ${order.book}` : ""}`;
  const cancel = () => act(["DELETE", `/orders/${id}`]);
  const isResting = isOpen && order.status !== "pending";
  draw($("detail-actions"), [id, order.status], () => [badge(order.status), isResting && button("Cancel order", cancel)]);
  const isOwn = isResting && order.session === "@console";
  draw($("replace"), [id, isOwn, order.size, order.price], () => isOwn && replaceForm(order));
  const events = timeline.map((each) => (each.event === "now" ? { ...each, time: null } : each));
  draw($("detail"), events, () => [
    !complete && el("p.prose", "Its earlier history is too far back; `exchange export orders` has it."),
    el("ol.timeline", events.map(eventRow)),
  ]);
  if (wantsBook) await showBookOf(order);
});

async function showBookOf({ id, book, symbol }) {
  wantsBook = false;
  const key = `${book}/${symbol}`;
  if (!book || (key === state.listing && key === state.frame?.book?.key)) return;
  await get(path("books", book, symbol)); // this fails, and says why, if the symbol was delisted
  if (subject === id) chooseListing(key);
}

/** A field that is left empty keeps its value. */
function replaceForm({ id, size, price }) {
  function onsubmit(event) {
    event.preventDefault();
    const form = event.target;
    const typed = (name) => form.elements[name].value.trim() || undefined;
    if (!typed("size") && !typed("price")) return toast("Give a new size, a new price or both.");
    attempt(async () => {
      await call("PUT", `/orders/${id}`, { size: typed("size") && Number(typed("size")), price: typed("price") });
      form.reset();
    });
  }
  const fields = [
    el("label", "New size", el("input", { name: "size", inputMode: "numeric", pattern: "[0-9]{1,9}", placeholder: size })),
    el("label", "New price", el("input", { name: "price", inputMode: "decimal", placeholder: price ?? "" })),
  ];
  return el("form.sheet", fields, el("button", "Replace"), { onsubmit, autocomplete: "off" });
}

/** Leaves out a time or a rule that is the same as in the row above. */
function eventRow(entry, at, all) {
  const fresh = (key) => entry[key] !== all[at - 1]?.[key] && entry[key];
  const words = el("div", entry.what, fresh("why") && el("small", entry.why));
  return el(`li.${entry.event}`, el("time", fresh("time") && time(entry.time, 6)), words);
}

export function inspectMessage(message) {
  inspect(message);
  const way = message.direction === "in" ? "from" : "to";
  const orderId = Number(message.fields.find((field) => field.tag === 37)?.value);
  $("detail-title").textContent = `${message.type} ${way} ${message.session}`;
  draw($("detail-actions"), orderId, () => orderId > 0 && button("Timeline", () => inspectOrder(orderId)));
  draw($("detail"), message, () => [
    table([">Tag", "Field", "Value"], message.fields.map(fieldRow)),
    el("pre", message.fields.map((field) => `${field.tag}=${field.value}|`).join("")),
  ]);
}

function fieldRow({ tag, name, value, meaning }) {
  const spelt = meaning && el("span.dim", `  ${meaning.toLowerCase().replaceAll("_", " ")}`);
  return el("tr", el("td.n.dim", tag || ""), el("td", name), el("td.wrap", value, spelt));
}
