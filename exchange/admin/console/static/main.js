// Connects to the venue, and hands each frame to the panels.

import { attempt, get, keepToken, takeTokenFromLink, token } from "./api.js";
import { showBook } from "./book.js";
import { $, toast } from "./dom.js";
import { date, time, useZone } from "./format.js";
import { clearDetail, refreshDetail } from "./inspector.js";
import { showMarkets } from "./markets.js";
import { openFirstAction } from "./operator.js";
import { state } from "./state.js";
import { forgetTabs, offerCertification, refreshTab, resetTabs } from "./tabs.js";
import { aimTicket, clearTicket } from "./ticket.js";

const WRONG_TOKEN = 1008;
let socket = null;

function connect() {
  if (socket || document.hidden) return;
  if (!token()) return askForToken("The venue prints a link with it when it starts, or has it under [admin] in its file.");
  const url = new URL("live", location.href.replace(/^http/, "ws"));
  let fresh = true;
  socket = new WebSocket(url);
  socket.onopen = askForFrame;
  socket.onmessage = async ({ data }) => {
    if (fresh && !(await attempt(loadVenue))) return socket?.close();
    fresh = false;
    show(JSON.parse(data));
    // A hidden tab disconnects, so that an idle demo can pause its simulation.
    if (document.hidden) socket?.close();
    else askForFrame();
  };
  socket.onclose = ({ code }) => {
    socket = null;
    showLink(false);
    if (code === WRONG_TOKEN) askForToken("That token is wrong. Unless one is configured, each start has a new one.");
    else setTimeout(connect, 1000);
  };
}

function askForFrame() {
  if (socket?.readyState === WebSocket.OPEN) {
    socket.send(JSON.stringify({ token: token(), listing: state.listing, filter: $("market-filter").value }));
  }
}

/** Reads the venue's settings. It runs on each connection, because the venue may have restarted. */
async function loadVenue() {
  const before = state.venue;
  const venue = (state.venue = await get("/console/venue"));
  if (before && before.identity !== venue.identity) forgetOldData();
  state.frame = null;
  useZone(venue.time_zone);
  $("where").textContent = `FIX ${venue.host}:${venue.port} · TargetCompID ${venue.comp_id}`;
  resetTabs();
  openFirstAction();
  showLink(true);
  return true;
}

/** After a reset, order ids and guests' names mean other things. */
function forgetOldData() {
  clearDetail();
  clearTicket();
  forgetTabs();
  $("confirm").close();
}

function show(frame) {
  const before = state.frame;
  state.frame = frame;
  $("clock").textContent = `${date(frame.time)} ${time(frame.time)} ${state.venue.time_zone.split("/").pop().replaceAll("_", " ")}`;
  showMarkets(frame);
  showBook(frame.book, before?.book?.key !== frame.book?.key);
  aimTicket(frame.book);
  offerCertification(frame.certification);
  if (before?.position !== frame.position || before.refusals !== frame.refusals) {
    refreshTab();
    refreshDetail();
  }
}

function showLink(up) {
  Object.assign($("link"), { textContent: up ? "live" : "disconnected", className: `badge ${up ? "good" : "bad"}` });
  document.body.classList.toggle("stale", !up);
}

function askForToken(reason) {
  $("gate-reason").textContent = reason;
  if (!$("gate").open) $("gate").showModal();
}

function start() {
  takeTokenFromLink();
  $("gate").close();
  connect();
}

$("gate").oncancel = (event) => event.preventDefault();
$("gate").onsubmit = (event) => {
  event.preventDefault();
  keepToken(event.target.token.value.trim());
  event.target.reset();
  start();
};
addEventListener("outdated", () => socket?.close());
addEventListener("error", ({ message }) => toast(`The console failed: ${message}`));
addEventListener("unhandledrejection", ({ reason }) => toast(`The console failed: ${reason}`));
addEventListener("hashchange", start);
document.addEventListener("visibilitychange", connect);
start();
