// The latest trades against time: a step line, with a dot for each in its taker's colour.

import { parseTime, places, time } from "./format.js";
import { state } from "./state.js";

const canvas = document.querySelector("#chart canvas");
const pen = canvas.getContext("2d");
const colour = (name) => getComputedStyle(canvas).getPropertyValue(`--${name}`);
const MARGIN = { left: 12, right: 62, top: 12, bottom: 24 };
const SHORTEST_MS = 30_000;

export function plot(trades, book) {
  const { clientWidth: width, clientHeight: height } = canvas;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  pen.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(pen, { font: `11px ${getComputedStyle(canvas).fontFamily}`, textBaseline: "middle" });
  if (!trades.length) return label("The chart starts with the first trade.", width / 2, height / 2, "center");

  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const end = parseTime(state.frame.time).getTime();
  const begin = Math.min(parseTime(trades[0].time).getTime(), end - SHORTEST_MS);
  const prices = trades.map((trade) => Number(trade.price));
  const step = gridStep(Math.max(...prices) - Math.min(...prices), Number(book.tick), (bottom - MARGIN.top) / 32);
  const low = Math.ceil(Math.min(...prices) / step - 1.000001) * step;
  const high = Math.floor(Math.max(...prices) / step + 1.000001) * step;
  const x = (ms) => MARGIN.left + ((right - MARGIN.left) * (ms - begin)) / (end - begin);
  const y = (price) => bottom - ((bottom - MARGIN.top) * (price - low)) / (high - low);
  const points = trades.map((trade, at) => [x(parseTime(trade.time).getTime()), y(prices[at])]);
  const lastY = points.at(-1)[1];

  for (let price = low; price < high + step / 2; price += step) {
    line([[MARGIN.left, y(price)], [right, y(price)]], "line", 0.6);
    if (Math.abs(y(price) - lastY) > 13) label(price.toFixed(places(book.tick)), right + 10, y(price), "left");
  }
  for (const [share, align] of [[0, "left"], [0.5, "center"], [1, "right"]]) {
    const ms = begin + share * (end - begin);
    label(time(new Date(ms).toISOString()), x(ms), height - 11, align);
  }
  const steps = points.flatMap((point, at) => [point, [points[at + 1]?.[0] ?? right, point[1]]]);
  line(steps, "accent", 1.2);
  trades.forEach((trade, at) => dot(points[at], trade.size / book.lot, trade.aggressor ?? "warn"));
  pen.fillStyle = colour("accent");
  pen.fillRect(right + 5, lastY - 8, pen.measureText(trades.at(-1).price).width + 10, 16);
  label(trades.at(-1).price, right + 10, lastY, "left", "ground");
}

/** Returns the smallest round number of ticks that covers `range` in at most `lines` grid lines. */
function gridStep(range, tick, lines) {
  for (let scale = 1; ; scale *= 10) {
    const fits = [1, 2, 5].find((each) => range / (each * scale * tick) <= Math.max(1, lines - 2));
    if (fits) return fits * scale * tick;
  }
}

function line(points, name, lineWidth) {
  Object.assign(pen, { strokeStyle: colour(name), lineWidth });
  pen.beginPath();
  for (const point of points) pen.lineTo(...point);
  pen.stroke();
}

function dot(point, lots, name) {
  pen.fillStyle = colour(name);
  pen.beginPath();
  pen.arc(...point, Math.min(4.5, 1.6 + Math.sqrt(lots) / 2), 0, 2 * Math.PI);
  pen.fill();
}

function label(text, x, y, textAlign, name = "dim") {
  Object.assign(pen, { textAlign, fillStyle: colour(name) });
  pen.fillText(text, x, y);
}
