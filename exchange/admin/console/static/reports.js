// The Reports tab: the reported trades that wait for the operator's validation.

import { act, get, path } from "./api.js";
import { $, button, draw, el, keyed, table } from "./dom.js";

const HEADINGS = [">Id", "Symbol", "Kind", ">Member", "Side", ">Counterparty", ">Size", ">Price", "Reported", "Action"];

function row(report) {
  const decide = (approve) => () => act(["PUT", path("reports", report.id), { approve }]);
  const cells = [
    el("td.n", String(report.id)),
    el("td", report.symbol),
    el("td", report.kind.replace("_", " ")),
    el("td.n", String(report.member)),
    el("td", report.side),
    el("td.n", String(report.counterparty)),
    el("td.n", String(report.size)),
    el("td.n", report.price),
    el("td", report.late ? "late" : "in time"),
    el("td", [button("Approve", decide(true)), button("Refuse", decide(false))]),
  ];
  return keyed(report.id, el("tr", cells));
}

export const reports = {
  async refresh() {
    const waiting = await get("/reports");
    draw($("reports"), waiting, () =>
      waiting.length ? table(HEADINGS, waiting.map(row)) : el("p.empty", "No reported trade waits for validation."),
    );
  },
};
