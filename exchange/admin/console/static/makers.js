// The Makers tab: each market maker's assignment, and its presence today.

import { act, get, path } from "./api.js";
import { $, badge, button, draw, el, keyed, table } from "./dom.js";

const HEADINGS = ["Product", ">Member", ">Size", "Spread", ">Required", ">Presence", "Today", "Weakest series", "Conditions", "Action"];
const PAUSE_MS = 1000;
const share = (series) => series.covered_seconds / series.counted_seconds;

function row(terms, today) {
  const [weakest] = (today?.series ?? []).filter((each) => share(each) < 1).sort((a, b) => share(a) - share(b));
  const counts = today && today.met !== null;
  const declare = () => act(["PUT", path("products", terms.product, "conditions"), { unstable: !terms.unstable }]);
  const cells = [
    el("td", terms.product),
    el("td.n", String(terms.member)),
    el("td.n", String(terms.size)),
    el("td", terms.spread),
    el("td.n", `${terms.required_percent}%`),
    el("td.n", counts ? `${today.presence_percent}%` : "–"),
    el("td", counts ? badge(today.met ? "met" : "missed") : "–"),
    el("td", weakest?.symbol ?? "–"),
    el("td", badge(terms.unstable ? "unstable" : "stable")),
    el("td", button(terms.unstable ? "Declare stable" : "Declare unstable", declare)),
  ];
  return keyed(`${terms.product} ${terms.member} ${today?.book}`, el("tr", cells));
}

export const makers = {
  async refresh() {
    const [assignments, presence] = await Promise.all([get("/assignments"), get("/presence")]);
    const rows = (terms) => {
      const own = presence.filter((each) => each.product === terms.product && each.member === terms.member);
      return own.length ? own.map((each) => row(terms, each)) : [row(terms)];
    };
    draw($("makers"), [assignments, presence], () =>
      assignments.length ? table(HEADINGS, assignments.flatMap(rows)) : el("p.empty", "No product is assigned to a market maker."),
    );
  },
  /** Presence changes with time alone, when the journal does not. */
  keepFresh: (refresh) => setInterval(() => $("makers").hidden || document.hidden || refresh(), PAUSE_MS),
};
