// The Connect tab: where the venue is, and a QuickFIX client's settings for it.

import { attempt, get, path, query } from "./api.js";
import { $, button, definitions, el } from "./dom.js";
import { state } from "./state.js";

export const connect = {
  reset() {
    const venue = state.venue;
    const names = Object.keys(venue.sessions);
    const options = (values) => values.map((value) => el("option", value));
    const sender = venue.guests ? el("input", { value: names[0] ?? "BROKER1" }) : el("select", options(names));
    const version = el("select", options(Object.keys(venue.dictionaries)));
    const [files, preview] = [el("span"), el("pre")];
    version.value = "4.4";

    const settings = () => `/console/client.cfg${query({ comp_id: sender.value, fix: version.value })}`;
    async function update() {
      version.disabled = Object.hasOwn(venue.sessions, sender.value);
      if (version.disabled) version.value = venue.sessions[sender.value];
      const dictionaries = venue.dictionaries[version.value];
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
    $("connect").replaceChildren(el("dl.facts", definitions(facts)), sheet, preview);
    if (sender.value) update();
    else preview.textContent = "No session is configured: add a [[sessions]] table.";
  },
};

function save(download, route) {
  attempt(async () => {
    const href = URL.createObjectURL(new Blob([await get(route)]));
    el("a", { href, download }).click();
    URL.revokeObjectURL(href);
  });
}
