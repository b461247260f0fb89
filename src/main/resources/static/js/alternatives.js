import { currencyNotice } from "./currency-notice.js";
import { h, table } from "./dom.js";
import { figure, money, say, term } from "./words.js";

/** The id that the service gives to a route's pipe. */
export const CHOSEN_ID = "main";

/**
 * A route's alternatives, numbered in the service's order.
 * @param {Result} result
 * @returns {NumberedAlternative[]}
 */
export function alternativesOf({ route }) {
  return (route?.alternatives ?? []).map((each, i) => ({ ...each, id: `alternative-${i + 1}`, number: i + 1, name: say("alternative", i + 1) }));
}

/**
 * The chosen route and its alternatives, each with how it differs from the chosen one.
 * @param {Result} result
 * @param {(id: string) => void} onChoose
 * @returns {{elements: import("./dom.js").Child[], mark: (shownId: string) => void}}
 */
export function alternativeList(result, onChoose) {
  const { route, costs } = result;
  const alternatives = alternativesOf(result);
  if (!route || alternatives.length === 0) {
    return { elements: [], mark: () => {} };
  }
  const inCurrency = (/** @type {number} */ amount) => money(amount, costs.currency);
  /** @type {(id: string, look: string, text: string, name: string) => HTMLElement} */
  const button = (id, look, text, name) => h("button", { class: "plain", value: id, title: say("showProfile", name), "aria-label": say("showProfile", name), onclick: () => onChoose(id) }, h("span", { class: `stroke ${look}` }), text);
  const rows = alternatives.map((each) => [
    button(each.id, "alternative", String(each.number), each.name),
    against(each.lengthM, route.lengthM, (lengthM) => figure(lengthM, 0)),
    against(each.pumpHeadM, route.pumpHeadM, (headM) => figure(headM, 1)),
    against(each.cost, costs.total, inCurrency),
  ]);
  const chosen = [button(CHOSEN_ID, "", say("chosen"), say("chosenRoute")), figure(route.lengthM, 0), figure(route.pumpHeadM, 1), inCurrency(costs.total)];
  const list = h("div", { id: "alternatives" }, table(["", say("lengthM"), say("headM"), term("cost")], [chosen, ...rows]));
  return {
    elements: [h("h3", {}, term("alternatives")), list, h("p", { class: "soft" }, say("aboutAlternatives")), currencyNotice(costs)],
    mark: (shownId) => list.querySelectorAll("button").forEach((each) => each.setAttribute("aria-pressed", String(each.value === shownId))),
  };
}

/**
 * @param {number} value
 * @param {number} chosen
 * @param {(value: number) => string} text
 */
function against(value, chosen, text) {
  const size = text(Math.abs(value - chosen));
  const sign = size === text(0) ? "" : value > chosen ? "+" : "−";
  return [text(value), h("small", { class: "detail" }, sign + size)];
}
