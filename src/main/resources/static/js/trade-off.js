import { Chart } from "./chart.js";
import { currencyNotice } from "./currency-notice.js";
import { fill, h } from "./dom.js";
import { figure, money, say, term } from "./words.js";

const SIZE = { width: 330, height: 190 };

/**
 * The staircase of cost against water security.
 * @param {Step[]} steps
 * @param {Properties} costs those of the plan
 * @param {(step: Step | undefined) => void} onChoose given none for the plan itself
 */
export function staircase(steps, costs, onChoose) {
  const { currency } = costs;
  const unit = steps[0].cost >= 1e6 ? 1e6 : 1;
  const stairs = steps.flatMap((step, i) => [[i === 0 ? Math.max(1, step.minAlpha) : steps[i - 1].minAlpha, step.cost / unit], [step.minAlpha, step.cost / unit]]);
  const chart = new Chart({ ...SIZE, label: say("security"), xTitle: term("alpha"), yTitle: unit > 1 ? `${currency}, ${say("millions")}` : currency }, stairs);
  chart.line(stairs, "grade");
  const choices = steps.map((step) => ({ item: step, at: [step.minAlpha, step.cost / unit], text: say("step", figure(step.minAlpha, 4), money(step.cost, currency)) }));
  return [h("h3", {}, say("security")), chart.element, chooser(chart, choices, say("clickAStep"), onChoose), currencyNotice(costs)];
}

/**
 * A village's designs, by what their parts cost and how uneven they leave the pressure.
 * @param {Compromise[]} designs
 * @param {Properties} costs those of the plan
 * @param {(design: Compromise | undefined) => void} onChoose
 */
export function compromises(designs, costs, onChoose) {
  const { currency } = costs;
  const choices = designs.map((design) => {
    const weights = Object.values(design.weights).map((weight) => figure(weight, 2)).join(" / ");
    const overVillage = design.villageSpreadM == null ? "" : say("overVillage", figure(design.villageSpreadM, 2));
    return { item: design, at: [design.partsCost, design.imbalanceM], text: say("compromise", weights, money(design.partsCost, currency), figure(design.spreadM, 2)) + overVillage };
  });
  const chart = new Chart({ ...SIZE, label: say("compromises"), xTitle: term("partsCost"), yTitle: term("imbalanceM") }, [[0, 0], ...choices.map(({ at }) => at)]);
  return [h("h3", {}, say("compromises")), chart.element, chooser(chart, choices, say("clickADesign"), onChoose), currencyNotice(costs)];
}

/**
 * Puts a button on the chart for each choice, and returns the caption that says which is chosen.
 * @template Item
 * @param {Chart} chart
 * @param {{item: Item, at: number[], text: string}[]} choices
 * @param {string} invitation
 * @param {(item: Item | undefined) => void} onChoose
 */
function chooser(chart, choices, invitation, onChoose) {
  const caption = h("p", { id: "choice", class: "soft" }, invitation);
  /** @param {number} chosen */
  const choose = (chosen) => {
    dots.forEach((dot, i) => dot.setAttribute("aria-pressed", String(i === chosen)));
    const back = h("button", { class: "plain", onclick: () => choose(-1) }, h("u", {}, say("backToPlan")));
    fill(caption, chosen < 0 ? invitation : [h("strong", {}, choices[chosen].text), h("br"), say("choiceShown"), " ", back]);
    onChoose(choices[chosen]?.item);
  };
  const dots = choices.map(({ at, text }, i) => {
    const onkeydown = (/** @type {KeyboardEvent} */ event) => {
      if (event.key === "Enter" || event.key === " ") {
        event.preventDefault();
        choose(i);
      }
    };
    return chart.dot(at, text, { class: "choice", r: 6.5, role: "button", tabindex: 0, "aria-pressed": "false", onclick: () => choose(i), onkeydown });
  });
  return caption;
}
