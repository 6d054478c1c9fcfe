// The Connect tab: where the venue is, what each engine needs, and a QuickFIX client's settings.

import { attempt, get, path, query } from "./api.js";
import { $, button, definitions, el, table } from "./dom.js";
import { state } from "./state.js";

export const connect = {
  /** A reload of the configuration may have changed the sessions. */
  async open() {
    const venue = await get("/console/venue");
    if (venue.identity !== state.venue?.identity || JSON.stringify(venue) === JSON.stringify(state.venue)) return;
    state.venue = venue;
    this.reset();
  },

  reset() {
    const venue = state.venue;
    const names = Object.keys(venue.sessions);
    const options = (values) => values.map((value) => el("option", value));
    const sender = venue.guests ? el("input", { value: names[0] ?? "BROKER1" }) : el("select", options(names));
    const version = el("select", options(Object.keys(venue.dictionaries)));
    const [files, needs, preview] = [el("span"), el("div"), el("pre")];
    version.value = "4.4";

    const settings = () => `/console/client.cfg${query({ comp_id: sender.value, fix: version.value })}`;
    async function update() {
      version.disabled = Object.hasOwn(venue.sessions, sender.value);
      if (version.disabled) version.value = venue.sessions[sender.value];
      const own = version.disabled ? entry(venue.session_dictionaries, sender.value) : venue.guest_dictionaries[version.value];
      // A member's own file takes the place of the last of the venue's.
      const dictionaries = venue.dictionaries[version.value].slice(0, own ? -1 : undefined);
      needs.replaceChildren(...engineNeeds(venue, sender.value, version.value, own));
      files.replaceChildren(...dictionaries.map((name) => button(name, () => save(name, path("console", "dictionaries", name)))));
      await attempt(async () => (preview.textContent = await get(settings())), (why) => (preview.textContent = why));
    }

    const facts = [
      ["Address", `${venue.host}:${venue.port}${venue.tls ? " (TLS)" : ""}`],
      ["TargetCompID", venue.comp_id],
      ["SenderCompID", venue.guests ? "any, with no password" : "as configured"],
    ];
    const download = el("button.primary", "Download client.cfg", { onclick: () => save("client.cfg", settings()) });
    const sheet = el("div.sheet", el("label", "SenderCompID", sender), el("label", "FIX", version), download, files);
    sheet.onchange = update;
    $("connect").replaceChildren(el("dl.facts", definitions(facts)), sheet, needs, preview);
    if (sender.value) update();
    else preview.textContent = "No session is configured: add a [[sessions]] table.";
  },
};

const entry = (object, key) => (Object.hasOwn(object, key) ? object[key] : undefined);

function engineNeeds(venue, sender, version, own) {
  const remedy = Object.hasOwn(venue.sessions, sender)
    ? "Set this session's dictionary key to the engine's file."
    : "Give the engine's file to exchange demo --dictionary, or to guest_dictionaries.";
  function need(refused) {
    if (own) return `Load ${own}, the same file that the venue has.`;
    if (venue.venue_tags.includes(sender)) return "Load the venue's dictionary, since this session sets venue_tags.";
    return refused ? `Its stock dictionary refuses ${refused}. ${remedy}` : "Nothing. Its stock dictionary works.";
  }
  const summary = own
    ? `This session has its own dictionary, ${own}. The venue sends only what that file allows.`
    : "This session has no dictionary of its own. The client.cfg below loads the venue's, which you can download above.";
  const rows = Object.entries(venue.stock_refusals[version]).map(([engine, refused]) =>
    el("tr", el("td", engine), el("td.wrap", need(refused))),
  );
  return [el("p.sheet", summary), table(["Engine", `What it needs in FIX ${version}`], rows)];
}

function save(download, route) {
  attempt(async () => {
    const href = URL.createObjectURL(new Blob([await get(route)]));
    el("a", { href, download }).click();
    URL.revokeObjectURL(href);
  });
}
