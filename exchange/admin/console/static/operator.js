// The Operator tab: a form for each of the operator's actions.

import { attempt, call, path } from "./api.js";
import { $, button, el, toast } from "./dom.js";
import { state } from "./state.js";

const number = (text) => (/^\d+$/.test(text) ? Number(text) : text);
const bookPath = (...rest) => path("books", state.frame.book?.book, state.frame.book?.symbol, ...rest);
const GROUNDS = ["consent", "regulator", "venue_error"];
const WHOM = ["session", "member", "bundle"];
const whomPath = (v, verb) => path(`${v.Whom}s`, v.Name, verb) + (v.Trader ? `?trader=${encodeURIComponent(v.Trader)}` : "");

// A field is a list of choices, or an input's properties. A value left empty is undefined.
const NEEDED = { required: true };
const ACTIONS = {
  "Set the phase": {
    about: "Of the chosen book. Opening runs the auction where one is due.",
    fields: { Phase: ["pre_open", "no_cancel", "open", "halted", "closed"] },
    request: (v) => ["PUT", bookPath("phase"), { phase: v.Phase }],
  },
  "Set the away quote": {
    about: "The chosen symbol's best prices on other markets. Simulated traders overwrite it.",
    fields: { Bid: {}, "Bid size": {}, Ask: {}, "Ask size": {} },
    request: (v) => [
      "PUT",
      path("quotes", state.frame.book?.symbol),
      { bid: v.Bid, bid_size: number(v["Bid size"]), ask: v.Ask, ask_size: number(v["Ask size"]) },
    ],
  },
  "Cancel a trade": {
    about: "One of today's on the chosen book. Hover over the tape for its number.",
    fields: { Number: NEEDED, Ground: GROUNDS },
    request: (v) => ["POST", bookPath("trades", v.Number, "cancel"), { ground: v.Ground }],
  },
  "Correct a trade": {
    about: "A new price or a larger size needs the regulator. Hover over the tape for the number.",
    fields: { Number: NEEDED, Price: {}, Size: {}, Ground: GROUNDS },
    request: (v) => ["POST", bookPath("trades", v.Number, "correct"), { ground: v.Ground, price: v.Price, size: number(v.Size) }],
  },
  Suspend: {
    about: "Bars new orders and replaces. A member is named by its number, and may be narrowed to one trader.",
    fields: { Whom: WHOM, Name: NEEDED, Trader: {}, Orders: ["stay", "are cancelled"] },
    request: (v) => ["POST", whomPath(v, "suspend"), { cancel_orders: v.Orders !== "stay" }],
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
  "List a symbol": {
    about: "Name its books with spaces between them; the first is the default.",
    fields: { Symbol: NEEDED, Books: NEEDED, "Previous close": NEEDED },
    request: (v) => ["POST", "/instruments", { symbol: v.Symbol, books: v.Books?.split(/[\s,]+/), previous_close: v["Previous close"] }],
  },
  "Delist a symbol": {
    about: "Cancels all its orders, on every book.",
    fields: { Symbol: NEEDED },
    request: (v) => ["DELETE", path("instruments", v.Symbol)],
  },
  "Move the clock": {
    about: 'Forward only, in the venue\'s time zone. It needs clock = "adjustable" in [venue].',
    fields: { To: { type: "datetime-local", required: true } },
    request: (v) => ["POST", "/clock", { to: v.To }],
  },
};

const stage = el("div");
const choices = Object.keys(ACTIONS).map((name) => button(name, () => open(name)));

function open(name) {
  const action = ACTIONS[name];
  const inputs = Object.entries(action.fields).map(([label, kind]) => {
    const options = Array.isArray(kind) && kind.map((value) => el("option", value.replace("_", " "), { value }));
    return el("label", label, options ? el("select", options, { name: label }) : el("input", kind, { name: label }));
  });
  const onsubmit = (event) => {
    event.preventDefault();
    const values = [...new FormData(event.target)].map(([label, value]) => [label, value.trim() || undefined]);
    attempt(async () => {
      await call(...action.request(Object.fromEntries(values)));
      toast("Done.", true);
    });
  };
  stage.replaceChildren(el("p.prose", action.about), el("form.sheet", inputs, el("button.primary", name), { onsubmit }));
  for (const choice of choices) choice.ariaPressed = String(choice.textContent === name);
}

$("operator").append(el("div.pair", el("div.menu", choices), stage));
open("Set the phase");
