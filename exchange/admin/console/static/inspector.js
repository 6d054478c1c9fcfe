// The panel that explains one thing: an order's timeline, or a message's fields.

import { attempt, call, get, oneAtATime } from "./api.js";
import { $, badge, button, draw, el, table } from "./dom.js";
import { time } from "./format.js";

const OPEN = ["pending", "new", "partly_filled"];

export const inspected = new EventTarget();
let subject = null; // an order's id, or a message
let isFinal = false; // whether the order's timeline can no longer change

export const isInspected = (what) => what === subject;

function inspect(what) {
  subject = what;
  isFinal = false;
  $("detail").scrollTop = 0;
  inspected.dispatchEvent(new Event("change"));
}

const blank = { title: $("detail-title").textContent, hint: $("detail").firstElementChild };

export function clearDetail() {
  inspect(null);
  $("detail-title").textContent = blank.title;
  draw($("detail-actions"), null, () => []);
  draw($("detail"), null, () => blank.hint);
}

export function inspectOrder(id) {
  inspect(id);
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
  const cancel = () => attempt(() => call("DELETE", `/orders/${id}`));
  draw($("detail-actions"), [id, order.status], () => [badge(order.status), isOpen && order.status !== "pending" && button("Cancel order", cancel)]);
  const events = timeline.map((each) => (each.event === "now" ? { ...each, time: null } : each));
  draw($("detail"), events, () => [
    !complete && el("p.prose", "Its earlier history is too far back; `exchange export orders` has it."),
    el("ol.timeline", events.map(eventRow)),
  ]);
});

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
