// The chosen book: its heading, ladder and tape.

import { act, path } from "./api.js";
import { plot } from "./chart.js";
import { $, badge, button, definitions, draw, el, keyed } from "./dom.js";
import { aligned, broker, change, places, time, whole } from "./format.js";
import { VENUE_QUESTIONS, explainHalts, haltSymbol } from "./halts.js";

const TAPE_ROWS = 60;
const PHASE_ACTIONS = {
  pre_open: { Open: "open" },
  no_cancel: { Open: "open" },
  pre_close: { Close: "closed" },
  delayed: { "Force open": "open" },
  closed: { "Pre-open": "pre_open", Open: "open" },
  post_close: { Close: "closed" },
  extended: { Close: "closed" },
};
const STAGES = { entry: "taking orders", imbalance: "no cancels", loc_only: "LOC only", extension: "extended", over: "over" };
const KINDS = {
  opening: "open",
  intraday_auction: "auction",
  closing: "close",
  extended_session: "extended",
  odd_lot: "odd",
  unseen: "self",
  atx: "atx",
  dark: "",
  implied: "implied",
  leg: "leg",
  block: "block",
  riskless_basis: "basis",
  index_close: "block",
};
const trades = new Map();

/** Returns what to ask before a change of phase that stops trading. */
export function phaseQuestion({ symbol, book }, phase) {
  const verb = { halted: "Halt", closed: "Close" }[phase];
  return verb && `${verb} ${symbol} on ${book}?`;
}

export function showBook(book, isAnother) {
  if (isAnother) trades.clear();
  if (!book) return;
  showHeading(book);
  showLadder(book);
  for (const trade of book.trades) trades.set(trade.number, trade);
  const recent = new Set(book.tape);
  for (const number of trades.keys()) {
    if (!recent.has(number)) trades.delete(number);
  }
  const sorted = book.tape.flatMap((number) => trades.get(number) ?? []).reverse();
  showTape(sorted.slice(-TAPE_ROWS).reverse(), book);
  plot(sorted.filter((trade) => trade.size && trade.kind !== "unseen"), book);
}

function showHeading(book) {
  const { text, tone } = change(book);
  const [shortest, longest] = book.delay_ms;
  const delay = longest ? `${shortest === longest ? "" : `${shortest} to `}${longest} ms delay` : "no delay";
  const flow = book.simulated ? "simulated traders" : "no simulated traders";
  const nature = book.contract ? describe(book.contract) : `${delay} · lot ${whole(book.lot)}`;
  const [price, size] = book.indicative;
  $("symbol").textContent = book.symbol;
  $("last").textContent = book.last ?? "";
  Object.assign($("change"), { textContent: text, className: tone });
  $("rules").textContent = `${book.book} · ${book.model} rules · ${nature} · tick ${book.tick} · ${flow}`;
  draw($("phase"), book.phase, () => badge(book.phase));
  draw($("phase-actions"), [book.key, book.phase, book.halts], () => actions(book));
  draw($("halts"), book.halts, () => book.halts.length > 0 && el("span", explainHalts(book.halts)));
  const figures = [
    ["Open", book.open],
    ["High", book.high],
    ["Low", book.low],
    [book.contract ? "Prev. settle" : "Prev. close", book.close],
    ["VWAP", book.vwap && Number(book.vwap).toFixed(Math.min(6, places(book.tick) + 2))],
    ["Volume", whole(book.volume)],
  ];
  if (book.signal) {
    const { fired, foreseen, moves } = book.signal;
    figures.push(["Decay signal", `right ${whole(foreseen)} of ${whole(fired)}, in ${whole(moves)} moves`]);
  }
  if (book.contract) figures.push(...contractFigures(book.contract));
  if (book.host) figures.splice(0, Infinity, ["Trades print on", book.host]);
  const isPastTheCall = ["extension", "over"].includes(book.closing_stage);
  if (book.lit && !isPastTheCall && !["open", "closed", "frozen", "post_close", "extended"].includes(book.phase)) {
    figures.push(["Indicative price", !price ? "nothing crosses" : size ? `${whole(size)} at ${price}` : price]);
  }
  figures.push(...closingFigures(book));
  draw($("figures"), figures, () => definitions(figures));
}

function describe({ kind, legs, multiplier, expiry, session }) {
  const parts = [legs ? `${kind} ${legs}` : kind, `× ${whole(multiplier)}`, expiry && `expires ${expiry}`];
  return [...parts, ["early", "extended"].includes(session) && `${session} session`].filter(Boolean).join(" · ");
}

function contractFigures({ low, high, settlement, auction, closing_only, open_interest }) {
  const randomWindow = auction?.random_seconds ? ` ± ${auction.random_seconds} s` : "";
  return [
    ["Limits", low && `${low} to ${high}`],
    ["Settlement", settlement],
    ["Restriction", closing_only && "closing only"],
    ["Open interest", open_interest && whole(open_interest)],
    [`Auction ${auction?.number}`, auction && auction.open + randomWindow],
  ].filter(([, value]) => value);
}

function closingFigures({ closing_stage, imbalance, official_close }) {
  const { side, size, paired, reference, price } = imbalance ?? {};
  return [
    ["Closing call", STAGES[closing_stage]],
    ["Imbalance", imbalance && (side ? `${whole(size)} to ${side}` : "none")],
    ["Paired", imbalance && `${whole(paired)} at ${reference}`],
    ["Would close at", price],
    ["Official close", official_close],
  ].filter(([, value]) => value);
}

function actions(book) {
  const route = path("books", book.book, book.symbol);
  const action = (label, request, question) => keyed(`${label} ${book.key}`, button(label, () => act(request, question)));
  const halt = keyed(`Halt ${book.key}`, button("Halt", () => haltSymbol(book.symbol)));
  if (book.halts.length) {
    const reasons = book.halts.map(({ reason }) => reason);
    const resume = ["POST", path("symbols", book.symbol, "resume")];
    return [
      reasons.some((reason) => reason !== "venue") && action("Resume", resume, `Resume ${book.symbol} on all its books?`),
      reasons.includes("venue") && action("Resume the venue", ["POST", "/venue/resume"], VENUE_QUESTIONS.resume),
      !reasons.includes("symbol") && halt,
    ];
  }
  if (book.phase === "frozen") {
    return [
      action("Allow the order", ["POST", `${route}/freeze`, { decision: "allow" }]),
      action("Refuse it", ["POST", `${route}/freeze`, { decision: "refuse" }]),
      halt,
    ];
  }
  const waitsForLegs = book.strategy && book.phase === "delayed";
  const choices = Object.entries(waitsForLegs ? {} : (PHASE_ACTIONS[book.phase] ?? {}));
  return [...choices.map(([label, phase]) => action(label, ["PUT", `${route}/phase`, { phase }], phaseQuestion(book, phase))), halt];
}

function showLadder({ bids, asks, away, tick, indicative, lit, implied }) {
  const levels = [...bids, ...asks];
  const largest = Math.max(...levels.map(([, size]) => size));
  const decimals = places(tick, ...levels.map(([price]) => price));
  const levelRow = ([price, size, orders]) => {
    const part = implied.find(([at]) => at === price)?.[1];
    const count = !part ? orders : part === size ? "implied" : `${orders - 1} + impl.`;
    const node = el("div.rung", [count, whole(size), aligned(price, decimals)].map((text) => el("span", text)));
    if (part) node.title = `${whole(part)} implied by orders in other books`;
    node.dataset.price = price;
    node.style.setProperty("--share", `${(100 * size) / largest}%`);
    return keyed(price, node);
  };
  draw($("asks"), [asks, largest, decimals, implied], () => asks.map(levelRow));
  draw($("bids"), [bids, largest, decimals, implied], () => bids.map(levelRow));
  $("away").textContent = away ? `away ${away.map((price) => price ?? "–").join(" × ")}` : "";
  let middle = levels.length ? "one-sided" : lit ? "no displayed orders" : "this book displays nothing";
  if (bids.length && asks.length) middle = `spread ${(asks[0][0] - bids[0][0]).toFixed(decimals)}`;
  if (indicative[0]) middle = `would open at ${indicative[0]}`;
  Object.assign($("spread"), { textContent: middle, className: indicative[0] ? "warn" : "" });
}

function showTape(newest, book) {
  const decimals = places(book.tick, ...newest.map((trade) => trade.price));
  $("no-trades").hidden = newest.length > 0;
  draw($("tape"), [newest, book.key], () =>
    newest.map((trade) => {
      const tone = { buy: "up", sell: "down" }[trade.aggressor] ?? "";
      const mark = trade.amended ? "amended" : trade.kind === "continuous" ? "" : (KINDS[trade.kind] ?? "cross");
      const row = el(
        `tr.${trade.size ? "" : "busted"}`,
        { title: `${book.key}/${trade.number}: ${trade.kind.replaceAll("_", " ")}` },
        el("td.dim", time(trade.time)),
        el(`td.n.${tone}`, aligned(trade.price, decimals)),
        el("td.n", mark && el("small.warn", `${mark} `), whole(trade.size)),
        el("td.n.dim", `${broker(trade.buyer)}/${broker(trade.seller)}`),
      );
      return keyed(trade.number, row);
    }),
  );
}
