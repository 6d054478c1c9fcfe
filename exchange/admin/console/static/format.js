// Numbers and times. Times are shown in the venue's zone.

let times, dates;

export function useZone(timeZone) {
  times = new Intl.DateTimeFormat("en-GB", { timeZone, timeStyle: "medium" });
  dates = new Intl.DateTimeFormat("en-CA", { timeZone, dateStyle: "medium" });
}

export const moment = (iso) => new Date(`${iso.slice(0, 23)}Z`);

export const time = (iso, decimals = 0) =>
  times.format(moment(iso)) + (decimals ? iso.slice(19, 20 + decimals) : "");

export const date = (iso) => dates.format(moment(iso));

export const whole = (number) => number?.toLocaleString("en") ?? "";

export const broker = (number) => String(number).padStart(3, "0");

export const places = (...prices) => Math.max(...prices.map((price) => price?.split(".")[1]?.length ?? 2));

/** Pads a price with zeros, so that a column lines up. */
export const aligned = (price, decimals) => price + "0".repeat(Math.max(0, decimals - places(price)));

export function change(listing) {
  const share = listing.last ? (listing.last / listing.close - 1) * 100 : 0;
  const text = listing.last ? `${share < 0 ? "−" : "+"}${Math.abs(share).toFixed(2)}%` : "";
  return { text, tone: share > 0 ? "up" : share < 0 ? "down" : "dim" };
}
