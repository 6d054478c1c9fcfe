// The Certify tab: what `exchange certify client` asks for, and its results so far.

import { act } from "./api.js";
import { $, badge, button, draw, el, keyed, table } from "./dom.js";

const [promptPart, listPart] = [el("div.prompt"), el("div")];

$("certify").append(promptPart, listPart);

export function showCertification({ turn, scenario, text, question, scenarios }) {
  const answer = (value) => act(["POST", "/certification/answer", { turn, answer: value }]);
  draw(promptPart, turn, () => {
    const input = el("input", { required: true, ariaLabel: "Answer" });
    const onsubmit = (event) => {
      event.preventDefault();
      answer(input.value);
    };
    const inputs = [question && [input, el("button.primary", "Answer")], scenario && button("Skip", () => answer("skip"))];
    return [el("p", scenario && el("b", `${scenario}: `), text), keyed(turn, el("form", inputs.flat(), { onsubmit }))];
  });
  draw(listPart, [scenario, scenarios], () => {
    const done = scenarios.filter((each) => each.outcome).reverse();
    const rows = done.map(({ name, title, outcome, reason }) =>
      el("tr", el("td", badge(outcome.replace(" ", "_"))), el("td", name), el(reason ? "td.wrap" : "td.wrap.dim", reason || title)),
    );
    return table([`${done.length} of ${scenarios.length} done`, "Scenario", "Finding"], rows);
  });
}
