// The Sessions tab.

import { act, get, path } from "./api.js";
import { $, badge, button, draw, el, keyed, table } from "./dom.js";
import { broker, time, whole } from "./format.js";
import { state } from "./state.js";

const HEADINGS = ["SenderCompID", "Broker", "FIX", "State", ">Next in", ">Next out", ">Open", ">Actions"];
const [logonRejectsPart, sessionsPart] = [el("div"), el("div")];

$("sessions").append(logonRejectsPart, sessionsPart);

export const sessions = {
  async refresh() {
    const [all, logonRejects, suspensions] = await Promise.all(["/sessions", "/refusals", "/suspensions"].map(get));
    const isOwn = (session) => state.venue.own_sessions.includes(session.comp_id);
    all.sort((one, other) => isOwn(one) - isOwn(other));
    draw(logonRejectsPart, logonRejects, () => logonRejects.length > 0 && logonRejectTable(logonRejects));
    draw(sessionsPart, [all, suspensions], () =>
      all.length ? table(HEADINGS, all.map((each) => row(each, suspensions))) : el("p.empty", "Nobody has logged on."),
    );
  },
};

function logonRejectTable(logonRejects) {
  const rows = logonRejects.map(({ time: at, comp_id, peer, reason }) =>
    el("tr", el("td.text", comp_id ?? "–"), el("td.dim", time(at)), el("td.dim", peer), el("td.wrap.down", reason)),
  );
  return table(["Refused logon", "Time", "From", "Reason"], rows);
}

function row(session, suspensions) {
  const suspension = suspensions.find((s) => s.member === session.member && !s.trader && [null, session.comp_id].includes(s.session));
  const own = path("sessions", session.comp_id);
  const reopen = suspension && !suspension.session ? path("members", session.member) : own;
  const line = el(
    "tr",
    el("td.text", session.comp_id, { title: `${session.comp_id}: ${session.role}` }),
    el("td", broker(session.member)),
    el("td", session.fix),
    el("td", badge(session.state), suspension && badge("suspended"), session.blocked && badge("blocked")),
    [session.next_in, session.next_out, session.open_orders].map((number) => el("td.n", whole(number))),
    el(
      "td.n",
      session.state !== "offline" && action("Log out", `${own}/logout`, `Log ${session.comp_id} out?`),
      suspension || session.blocked
        ? action("Reopen", `${reopen}/reopen`)
        : action("Suspend", `${own}/suspend`, `Suspend session ${session.comp_id}?`),
    ),
  );
  return keyed(session.comp_id, line);
}

const action = (label, route, question) => button(label, () => act(["POST", route, {}], question));
