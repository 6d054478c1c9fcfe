// The lower panel. Only the tab in front asks the venue for anything.

import { attempt, get, oneAtATime } from "./api.js";
import { showCertification } from "./certify.js";
import { connect } from "./connect.js";
import { $, el } from "./dom.js";
import { inspected } from "./inspector.js";
import { makers } from "./makers.js";
import { reports } from "./reports.js";
import { openOrders } from "./open_orders.js";
import { messages, orders } from "./records.js";
import { sessions } from "./sessions.js";
import { state } from "./state.js";

const TABS = { orders, messages, sessions, makers, reports, operator: {}, connect, certify: {} };
const buttons = $("tabs").querySelectorAll("[role=tab]");
let front = "orders";
let logonRejectsSeen = 0;
const listsOpenOrders = () => front === "orders" && $("view").value === "open";
const inFront = () => (listsOpenOrders() ? openOrders : TABS[front]);

export function resetTabs() {
  for (const tab of [...Object.values(TABS), openOrders]) tab.reset?.();
}

export function forgetTabs() {
  for (const each of [...$("whose").options].slice(2)) each.remove();
  logonRejectsSeen = 0;
}

export const refreshTab = oneAtATime(async () => {
  if (!state.frame) return;
  if (front === "sessions" || state.frame.refusals < logonRejectsSeen) logonRejectsSeen = state.frame.refusals;
  const unseen = state.frame.refusals - logonRejectsSeen;
  Object.assign($("refused"), { textContent: `${unseen} refused`, hidden: !unseen });
  await inFront().refresh?.();
});

/** The tab exists only while a certification runs, and comes forward when one begins. */
export function offerCertification(prompt) {
  if (prompt && $("certify-tab").hidden) bringForward("certify");
  if (!prompt && front === "certify") bringForward("orders");
  $("certify-tab").hidden = !prompt;
  if (prompt) showCertification(prompt);
}

function bringForward(name) {
  front = name;
  for (const each of buttons) {
    each.ariaSelected = String(each.value === name);
    each.tabIndex = each.value === name ? 0 : -1;
    $(each.value).hidden = each.value !== name;
  }
  $("filters").hidden = name !== "orders" && name !== "messages";
  $("view").hidden = name !== "orders";
  $("open-filters").hidden = !listsOpenOrders();
  $("search").hidden = name !== "messages";
  attempt(() => TABS[name].open?.());
  refreshTab();
}

function moveByKey(event) {
  const shown = [...buttons].filter((each) => !each.hidden);
  const at = shown.indexOf(event.target);
  const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % shown.length, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  shown.at(to).focus();
  bringForward(shown.at(to).value);
}

const option = (label, filter) => el("option", label, { value: JSON.stringify(filter) });

async function listSessions() {
  const known = new Set([...$("whose").options].slice(2).map((each) => each.textContent));
  for (const { comp_id: session } of await get("/sessions")) {
    if (!known.has(session)) $("whose").append(option(session, { session }));
  }
}

$("whose").append(option("Members", {}), option("Everyone", { simulated: true }));
$("whose").onpointerenter = $("whose").onfocus = oneAtATime(listSessions);
$("whose").onchange = $("search").oninput = $("open-filters").oninput = refreshTab;
$("view").onchange = () => bringForward("orders");
for (const each of buttons) each.onclick = () => bringForward(each.value);
makers.keepFresh(refreshTab);
$("tabs").onkeydown = moveByKey;
inspected.addEventListener("change", () => inFront().show?.());
bringForward(front);
