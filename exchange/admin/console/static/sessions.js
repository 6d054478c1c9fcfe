// The Sessions tab.

import { attempt, call, get, path } from "./api.js";
import { $, badge, draw, el, table } from "./dom.js";
import { broker, time, whole } from "./format.js";
import { state } from "./state.js";

const HEADINGS = ["SenderCompID", "Broker", "FIX", "State", ">Next in", ">Next out", ">Open", ""];
const [refusedPart, sessionsPart] = [el("div"), el("div")];

$("sessions").append(refusedPart, sessionsPart);

export const sessions = {
  async refresh() {
    const [all, refusals, suspensions] = await Promise.all(["/sessions", "/refusals", "/suspensions"].map(get));
    const isOwn = (session) => state.venue.own_sessions.includes(session.comp_id);
    all.sort((one, other) => isOwn(one) - isOwn(other));
    draw(refusedPart, refusals, () => refusals.length > 0 && refusalTable(refusals));
    draw(sessionsPart, [all, suspensions], () =>
      all.length ? table(HEADINGS, all.map((each) => row(each, suspensions))) : el("p.empty", "Nobody has logged on."),
    );
  },
};

function refusalTable(refusals) {
  const rows = refusals.map(({ time: at, comp_id, peer, reason }) =>
    el("tr", el("td.text", comp_id ?? "–"), el("td.dim", time(at)), el("td.dim", peer), el("td.wrap.down", reason)),
  );
  return table(["Refused logon", "Time", "From", "Reason"], rows);
}

function row(session, suspensions) {
  const bar = suspensions.find((s) => s.member === session.member && !s.trader && [null, session.comp_id].includes(s.session));
  const own = path("sessions", session.comp_id);
  const reopen = bar && !bar.session ? path("members", session.member) : own;
  return el(
    "tr",
    el("td.text", session.comp_id, { title: `${session.comp_id}: ${session.role}` }),
    el("td", broker(session.member)),
    el("td", session.fix),
    el("td", badge(session.state), bar && badge("suspended"), session.blocked && badge("blocked")),
    [session.next_in, session.next_out, session.open_orders].map((number) => el("td.n", whole(number))),
    el(
      "td.n",
      session.state !== "offline" && action("Log out", `${own}/logout`),
      bar || session.blocked ? action("Reopen", `${reopen}/reopen`) : action("Suspend", `${own}/suspend`),
    ),
  );
}

function action(label, route) {
  const act = () => attempt(() => call("POST", route, {}));
  // A pointer acts on the press, since the row may be redrawn before the release.
  return el("button", label, { onpointerdown: act, onclick: (event) => event.detail || act() });
}
