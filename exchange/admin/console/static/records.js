// The Orders and Messages tabs. Each asks only for what the journal has gained since it last did.

import { get, query } from "./api.js";
import { $, badge, choosable, draw, el, table } from "./dom.js";
import { time, whole } from "./format.js";
import { inspectMessage, inspectOrder, isInspected } from "./inspector.js";
import { state } from "./state.js";

const ROWS = 100;

class Feed {
  rows = [];
  #asked = null;
  #since = 0;
  #complete = true;

  constructor(name, layout) {
    Object.assign(this, { name }, layout);
  }

  reset() {
    [this.#asked, this.rows] = [null, []];
    this.show();
  }

  async refresh() {
    const filters = { ...JSON.parse($("whose").value), ...this.search?.() };
    if (query(filters) !== this.#asked) {
      [this.#asked, this.#since, this.#complete, this.rows] = [query(filters), 0, true, []];
    }
    const until = state.frame.position;
    const answer = await get(`/${this.name}${query({ ...filters, since: this.#since, until, limit: ROWS })}`);
    this.#since = until;
    this.#complete &&= answer.complete;
    // A cluster has no one journal to count positions in, so it sends the latest rows afresh.
    this.rows = this.merge(answer[this.name], state.frame.clustered ? [] : this.rows).slice(0, ROWS);
    this.show();
  }

  show() {
    const note = this.#complete ? "" : "The search stopped short of the oldest; `exchange export` has them all.";
    const prints = this.rows.map((row) => [this.print(row), isInspected(this.subject(row))]);
    draw($(this.name), [prints, note], () => [
      this.rows.length > 0 && table(this.headings, this.rows.map((row) => this.#row(row))),
      el("p.empty", note || (this.rows.length === ROWS ? this.full : this.rows.length ? "" : this.nothing)),
    ]);
  }

  #row(row) {
    const subject = this.subject(row);
    return choosable(this.key(row), this.cells(row), isInspected(subject), () => this.inspect(subject));
  }
}

const text = (value) => el("td.text", value, { title: value });

export const ORDER_HEADINGS = [">Order", "Session", "Symbol", "Side", ">Size", ">Price", ">Filled", "Status"];

export const orderCells = (order) => [
  el("td.n", order.id, { title: `ClOrdID ${order.cl_ord_id}` }),
  text(order.session),
  el("td.text", order.symbol, " ", el("small.dim", order.book)),
  el(`td.${order.side === "buy" ? "up" : "down"}`, order.side?.replaceAll("_", " ")),
  el("td.n", whole(order.size)),
  el("td.n.text", order.price ?? "market"),
  el("td.n", whole(order.filled)),
  el("td", badge(order.status), { title: order.text ?? "" }),
];

export const orders = new Feed("orders", {
  headings: ORDER_HEADINGS.toSpliced(1, 0, "Changed"),
  nothing: "No orders yet. Send one from the ticket, or see Connect to attach your own FIX engine.",
  full: `These are the latest ${ROWS}. Choose "Open orders" above for every order that is still open.`,
  merge(fresh, old) {
    const ids = new Set(fresh.map((order) => order.id));
    return [...fresh, ...old.filter((order) => !ids.has(order.id))].sort((one, other) => other.id - one.id);
  },
  key: (order) => order.id,
  print: (order) => order,
  subject: (order) => order.id,
  inspect: inspectOrder,
  cells: (order) => orderCells(order).toSpliced(1, 0, el("td.dim", time(order.time))),
});

export const messages = new Feed("messages", {
  headings: ["Time", "Session", "Way", ">Seq", "Message", "Says"],
  nothing: "No message matches.",
  full: `These are the latest ${ROWS}. Search for an older one.`,
  search: () => ({ search: $("search").value }),
  merge: (fresh, old) => [...fresh, ...old],
  key: ({ time, session, direction, seq }) => [time, session, direction, seq].join(),
  print: ({ time, session, direction, seq }) => [time, session, direction, seq],
  subject: (message) => message,
  inspect: inspectMessage,
  cells: (message) => [
    el("td.dim", time(message.time, 3)),
    text(message.session),
    el(`td.${message.direction === "in" ? "warn" : "dim"}`, message.direction),
    el("td.n.text", message.seq),
    el("td", message.type),
    el("td.rest.dim", message.summary, { title: message.summary }),
  ],
});
