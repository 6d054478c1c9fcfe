// The Operator tab: a form for each of the operator's actions.

import { ApiError, attempt, call, path } from "./api.js";
import { phaseQuestion } from "./book.js";
import { $, button, confirmed, el, toast } from "./dom.js";
import { VENUE_QUESTIONS } from "./halts.js";
import { state } from "./state.js";

const number = (text) => (/^\d+$/.test(text) ? Number(text) : text);
const bookPath = (...rest) => path("books", chosenBook().book, chosenBook().symbol, ...rest);
const offered = (key) => () => state.venue?.[key] ?? [];
const WHOM = ["session", "member", "bundle"];
const whomPath = (v, verb) => path(`${v.Whom}s`, v.Name, verb) + (v.Trader ? `?trader=${encodeURIComponent(v.Trader)}` : "");

function chosenBook() {
  if (!state.frame?.book) throw new ApiError("No book is chosen.");
  return state.frame.book;
}

function auctionPath() {
  const auction = chosenBook().contract?.auction;
  if (!auction) throw new ApiError("The chosen book has no intraday auction left today.");
  return path("schedules", auction.schedule, "auctions", auction.number);
}

// A field is a list of choices, a function that gives one, or an input's properties. A value left empty is undefined.
// An action with a `question` asks it first.
const NEEDED = { required: true, pattern: ".*\\S.*" };
const ACTIONS = {
  "Set the phase": {
    about: "Of the chosen book alone. Opening or closing runs the auction where one is due.",
    fields: { Phase: offered("phases") },
    request: (v) => ["PUT", bookPath("phase"), { phase: v.Phase }],
    question: (v) => phaseQuestion(chosenBook(), v.Phase),
  },
  "Begin a closing stage": {
    about: "Of the chosen book's closing call, ahead of any schedule. Setting the phase to closed then runs the call.",
    fields: { Stage: offered("stages") },
    request: (v) => ["PUT", bookPath("closing-stage"), { stage: v.Stage }],
    question: () => `Begin that stage for ${chosenBook().symbol}? On-close orders can then no longer be cancelled.`,
  },
  "Halt the venue": {
    about: "Halts every symbol on every book, until you resume the venue. A full halt takes only cancels.",
    fields: { Halt: ["ordinary", "full"] },
    request: (v) => ["POST", "/venue/halt", { full: v.Halt === "full" }],
    question: () => VENUE_QUESTIONS.halt,
  },
  "Resume the venue": {
    about: "A symbol or a book that was also halted on its own stays halted.",
    fields: {},
    request: () => ["POST", "/venue/resume"],
    question: () => VENUE_QUESTIONS.resume,
  },
  "Set the away quote": {
    about: "The chosen symbol's best prices on other markets. Simulated traders overwrite it.",
    fields: { Bid: {}, "Bid size": {}, Ask: {}, "Ask size": {} },
    request: (v) => [
      "PUT",
      path("quotes", chosenBook().symbol),
      { bid: v.Bid, bid_size: number(v["Bid size"]), ask: v.Ask, ask_size: number(v["Ask size"]) },
    ],
  },
  "Cancel a trade": {
    about: "One of today's on the chosen book. Hover over the tape for its number. Only derivatives use a reference price, and the time at which consent was requested.",
    fields: { Number: NEEDED, Ground: offered("grounds"), Reference: { placeholder: "the sale before" }, "Requested at": { placeholder: "now" } },
    request: (v) => ["POST", bookPath("trades", v.Number, "cancel"), { ground: v.Ground, reference: v.Reference, requested_at: v["Requested at"] }],
  },
  "Correct a trade": {
    about: "On an equity book, a new price or a larger size needs the regulator or a venue error. Hover over the tape for the number.",
    fields: { Number: NEEDED, Price: {}, Size: {}, Ground: offered("grounds") },
    request: (v) => ["POST", bookPath("trades", v.Number, "correct"), { ground: v.Ground, price: v.Price, size: number(v.Size) }],
  },
  "Move the price limits": {
    about: "The chosen contract's, for the rest of the day and within its daily limits.",
    fields: { Low: NEEDED, High: NEEDED },
    request: (v) => ["PUT", bookPath("limits"), { low: v.Low, high: v.High }],
  },
  "Set the settlement": {
    about: "The chosen contract's price for today, which is tomorrow's reference.",
    fields: { Price: NEEDED },
    request: (v) => ["PUT", bookPath("settlement"), { price: v.Price }],
  },
  "Make closing-only": {
    about: "For the chosen contract, or for every series of a product if you name one. It cancels the resting opening buys.",
    fields: { Restriction: ["applies", "is lifted"], Product: {} },
    request: (v) => {
      const where = v.Product ? path("products", v.Product, "closing-only") : bookPath("closing-only");
      return ["PUT", where, { closing_only: v.Restriction === "applies" }];
    },
  },
  "Enter the open interest": {
    about: "The chosen contract's, as the clearing house gives it.",
    fields: { Contracts: NEEDED },
    request: (v) => ["PUT", bookPath("open-interest"), { contracts: Number(v.Contracts) }],
  },
  "Enter the index close": {
    about: "It prices the product group's blocks that wait for it.",
    fields: { Product: NEEDED, Price: NEEDED },
    request: (v) => ["PUT", path("products", v.Product, "index-close"), { price: v.Price }],
  },
  "Move the next auction": {
    about: "For all the books on the chosen contract's schedule. Give the time at which it is to uncross.",
    fields: { To: { required: true, placeholder: "11:30" } },
    request: (v) => ["PUT", auctionPath(), { open: v.To }],
  },
  "Cancel the next auction": {
    about: "For all the books on the chosen contract's schedule. One that has begun uncrosses at once.",
    fields: {},
    request: () => ["DELETE", auctionPath()],
  },
  Suspend: {
    about: "Bars new orders and replaces. A member is named by its number, and may be narrowed to one trader.",
    fields: { Whom: WHOM, Name: NEEDED, Trader: {}, Orders: ["stay", "are cancelled"] },
    request: (v) => ["POST", whomPath(v, "suspend"), { cancel_orders: v.Orders !== "stay" }],
    question: (v) => `Suspend ${v.Trader ? `trader ${v.Trader} of ` : ""}${v.Whom} ${v.Name}? The orders ${v.Orders}.`,
  },
  Reopen: {
    about: "Lifts a suspension, or a block by cancel-on-disconnect.",
    fields: { Whom: WHOM, Name: NEEDED, Trader: {} },
    request: (v) => ["POST", whomPath(v, "reopen")],
  },
  "Set sequence numbers": {
    about: "Of a session that is not logged on.",
    fields: { Session: NEEDED, "Next in": {}, "Next out": {} },
    request: (v) => ["PUT", path("sessions", v.Session, "sequence"), { next_in: number(v["Next in"]), next_out: number(v["Next out"]) }],
  },
  "Inject a fault": {
    about: "The first five hit the session's next messages, out of the venue or into it. It needs faults = true in [gateway].",
    fields: {
      Session: NEEDED,
      Fault: offered("faults"),
      Direction: ["out", "in"],
      MsgType: { placeholder: "any" },
      Count: { placeholder: "1" },
    },
    request: (v) => [
      "POST",
      path("sessions", v.Session, "faults"),
      { fault: v.Fault, direction: v.Direction, type: v.MsgType, count: number(v.Count) },
    ],
  },
  "List a symbol": {
    about: "Name its books with spaces between them; the first is the default.",
    fields: { Symbol: NEEDED, Books: NEEDED, "Previous close": NEEDED },
    request: (v) => ["POST", "/instruments", { symbol: v.Symbol, books: v.Books?.split(/[\s,]+/), previous_close: v["Previous close"] }],
  },
  "Delist a symbol": {
    about: "Cancels all its orders, on every book.",
    fields: { Symbol: NEEDED, "Open interest": ["prevents it", "is overridden"] },
    request: (v) => ["DELETE", path("instruments", v.Symbol) + (v["Open interest"] === "prevents it" ? "" : "?force=true")],
    question: (v) => `Delist ${v.Symbol}, and cancel all its orders?`,
  },
  "Move the clock": {
    about: 'Forward only, in the venue\'s time zone. It needs clock = "adjustable" in [venue].',
    fields: { To: { type: "datetime-local", required: true } },
    request: (v) => ["POST", "/clock", { to: v.To }],
  },
  "Reset the venue": {
    about: "Logs every session out, and returns to a first start with no orders or trades. It needs resettable = true in [venue].",
    fields: {},
    request: () => ["POST", "/reset"],
    question: () => "Reset the venue? Every session is logged out, and every order and trade is removed.",
  },
};

const formPart = el("div");
const choices = Object.keys(ACTIONS).map((name) => button(name, () => open(name)));

function open(name) {
  const action = ACTIONS[name];
  const inputs = Object.entries(action.fields).map(([label, field]) => {
    const kind = typeof field === "function" ? field() : field;
    const options = Array.isArray(kind) && kind.map((value) => el("option", value.replace("_", " "), { value }));
    return el("label", label, options ? el("select", options, { name: label }) : el("input", kind, { name: label }));
  });
  const onsubmit = (event) => {
    event.preventDefault();
    const values = Object.fromEntries([...new FormData(event.target)].map(([label, value]) => [label, value.trim() || undefined]));
    attempt(async () => {
      const [request, question] = [action.request(values), action.question?.(values)];
      if (question && !(await confirmed(question))) return;
      await call(...request);
      toast("Done.", true);
    });
  };
  formPart.replaceChildren(el("p.prose", action.about), el("form.sheet", inputs, el("button.primary", name), { onsubmit }));
  for (const choice of choices) choice.ariaPressed = String(choice.textContent === name);
}

/** Opens the first form once the venue has sent its choices. After a reconnection, the open form stays. */
export function openFirstAction() {
  if (!formPart.hasChildNodes()) open("Set the phase");
}

$("operator").append(el("div.pair", el("div.menu", choices), formPart));
