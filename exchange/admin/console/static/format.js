// Numbers and times. Times are shown in the venue's zone.

let times, dates;

export function useZone(timeZone) {
  times = new Intl.DateTimeFormat("en-GB", { timeZone, timeStyle: "medium" });
  dates = new Intl.DateTimeFormat("en-CA", { timeZone, dateStyle: "medium" });
}

export const parseTime = (iso) => new Date(`${iso.slice(0, 23)}Z`);

export const time = (iso, decimals = 0) =>
  times.format(parseTime(iso)) + (decimals ? iso.slice(19, 20 + decimals) : "");

export const date = (iso) => dates.format(parseTime(iso));

export const whole = (number) => number?.toLocaleString("en") ?? "";

export const broker = (number) => String(number).padStart(3, "0");

export const places = (...prices) => Math.max(...prices.map((price) => price?.split(".")[1]?.length ?? 2));

/** Pads a price with zeros, so that a column lines up. */
export const aligned = (price, decimals) => price + "0".repeat(Math.max(0, decimals - places(price)));

export function change(listing) {
  const { last, close, strategy } = listing;
  const move = last ? last - close : 0;
  // A strategy's price may be zero or negative, so a percentage of it would mean nothing.
  const amount = strategy ? Math.abs(move).toFixed(places(last, close)) : `${Math.abs((100 * move) / close).toFixed(2)}%`;
  return { text: last ? `${move < 0 ? "−" : "+"}${amount}` : "", tone: move > 0 ? "up" : move < 0 ? "down" : "dim" };
}
