// The Orders tab's other view: the open orders, however old, a page at a time.

import { attempt, call, get, oneAtATime, query } from "./api.js";
import { $, button, choosable, confirmed, draw, el, table, toast } from "./dom.js";
import { whole } from "./format.js";
import { inspectOrder, isInspected } from "./inspector.js";
import { ORDER_HEADINGS, orderCells } from "./records.js";

const ROWS = 50;
const EMPTY = { filters: null, orders: [], total: 0, next: null };
let page = EMPTY;
let starts = [0]; // the id after which each page begins, up to the one in view

function chosenFilters() {
  const given = [...$("open-filters").querySelectorAll("[name]")].map(({ name, value }) => [name, value.trim()]);
  const filters = { ...JSON.parse($("whose").value), ...Object.fromEntries(given.filter(([, value]) => value)) };
  if (/^\d+$/.test(filters.member)) filters.member = Number(filters.member);
  return filters;
}

const refresh = oneAtATime(async () => {
  const filters = chosenFilters();
  if (JSON.stringify(filters) !== JSON.stringify(page.filters)) starts = [0];
  // A filter may be half typed, so a refusal takes the list's place and is no alert.
  await attempt(
    async () => (page = { filters, ...(await get(`/open-orders${query({ ...filters, after: starts.at(-1), limit: ROWS })}`)) }),
    (refusal) => (page = { ...EMPTY, refusal }),
  );
  if (page.orders.length || starts.length === 1) show();
  else turnTo(starts.slice(0, -1)); // the last page has emptied
});

function turnTo(others) {
  starts = others;
  $("orders").scrollTop = 0;
  refresh();
}

function show() {
  if ($("view").value !== "open") return;
  const { filters, orders, total, next, refusal } = page;
  const before = starts;
  const row = (order) => choosable(order.id, orderCells(order), isInspected(order.id), () => inspectOrder(order.id));
  draw($("orders"), [page, before, orders.map(({ id }) => isInspected(id))], () => [
    total > 0 &&
      el(
        "div.sheet.pager",
        el("span.spring.dim", `${whole(total)} open · page ${before.length}`),
        before.length > 1 && button("Previous", () => turnTo(before.slice(0, -1))),
        next !== null && button("Next", () => turnTo([...before, next])),
        button("Cancel all", () => attempt(() => cancelAll(filters, total))),
      ),
    total > 0 ? table(ORDER_HEADINGS, orders.map(row)) : el("p.empty", refusal ?? "No open order matches."),
  ]);
}

async function cancelAll(filters, total) {
  const { simulated, ...named } = filters;
  const scope = Object.entries(named).map((filter) => filter.join(" "));
  if (!named.session) scope.push(simulated ? "simulated traders included" : "simulated traders left out");
  if (!(await confirmed(`Cancel every open order that matches (${scope.join(", ")})? There are ${whole(total)} now.`))) return;
  const { cancelled, pending } = await call("POST", "/open-orders/cancel", filters);
  const rest = pending ? ` ${whole(pending)} in the speed bump could not be cancelled; try again.` : "";
  toast(`Cancelled ${whole(cancelled)}.${rest}`, !pending);
}

export const openOrders = {
  refresh,
  show,
  reset() {
    page = EMPTY;
    show();
  },
};
