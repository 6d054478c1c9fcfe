// Halts of a symbol or of the whole venue: what the console asks first, and how it explains one.

import { attempt, call, path } from "./api.js";
import { confirmed, isOptionChosen } from "./dom.js";
import { time } from "./format.js";

export const VENUE_QUESTIONS = { halt: "Halt every symbol on the venue?", resume: "Resume the whole venue?" };
const REASONS = {
  symbol: "The operator halted the symbol on all its books",
  venue: "The operator halted the whole venue",
  circuit_breaker: "The circuit breaker halted the symbol",
  book: "The symbol is halted on this book",
};

export const haltSymbol = (symbol) =>
  attempt(async () => {
    if (!(await confirmed(`Halt ${symbol} on all its books?`, "Full halt: take only cancels"))) return;
    await call("POST", path("symbols", symbol, "halt"), { full: isOptionChosen() });
  });

export const explainHalts = (halts) =>
  halts.map(({ reason, full, until }) => `${REASONS[reason]}${until ? ` until ${time(until)}` : ""}${full ? "; only cancels are taken" : ""}.`).join(" ");
