import { h, table } from "./dom.js";
import { figure, term } from "./words.js";

const MOST_ROWS = 30;

/**
 * What is known of a feature. A plan's own members are shown only if they have a name for people.
 * @param {Properties} properties
 * @param {boolean} isOfPlan
 */
export function popup(properties, isOfPlan) {
  const rows = Object.entries(properties)
    .filter(([name, value]) => name !== "id" && value != null && typeof value !== "object" && (!isOfPlan || term(name) !== name))
    .slice(0, MOST_ROWS)
    .map(([name, value]) => [term(name), typeof value === "number" ? figure(value) : name === "type" || typeof value === "boolean" ? term(String(value)) : value]);
  return h("div", { class: "popup" }, h("strong", {}, String(properties.id ?? "")), table([], rows));
}
