// The list of books to choose from.

import { $, badge, choosable, draw, el } from "./dom.js";
import { change, whole } from "./format.js";
import { chooseListing } from "./state.js";

export function showMarkets({ listings, more, book }) {
  draw($("listings"), [listings, book?.key], () => listings.map((each) => row(each, each.key === book?.key)));
  $("more-listings").textContent = more ? `${whole(more)} more: use the filter.` : listings.length ? "" : "None.";
}

function row(listing, chosen) {
  const { text, tone } = change(listing);
  const cells = [
    el("td.wrap", el("b", listing.symbol), " ", el("small", listing.book), { title: listing.key }),
    el(`td.n.${listing.last ? "" : "dim"}`, listing.last ?? listing.close),
    el(`td.n.${tone}`, listing.phase === "open" ? text || (listing.simulated || listing.strategy ? "" : "quiet") : badge(listing.phase)),
  ];
  return choosable(listing.key, cells, chosen, () => chooseListing(listing.key));
}
