import { currentAddress, linkTo } from "./address.js";
import { priceDate } from "./assumptions.js";
import { COST_PARTS, shownCosts } from "./costs.js";
import { currencyNotice } from "./currency-notice.js";
import { byId, fill, h, table } from "./dom.js";
import { mapLegend } from "./legend.js";
import { hubColours } from "./map-styles.js";
import { writeNumber } from "./numbers.js";
import { proofBadge } from "./proof.js";
import { withReaches } from "./reach-features.js";
import { isBuildable, reachColours } from "./reaches.js";
import { keyFigures } from "./result-tables.js";
import { uploadDifferences } from "./upload-differences.js";
import { figure, labelOf, money, say, term, when } from "./words.js";

const LETTERS = ["A", "B"];

/**
 * Two finished jobs, on two maps that move together and in one table.
 * @param {Finished[]} both
 * @param {import("./plan-map.js").PlanMap[]} maps
 */
export function showComparison(both, maps) {
  const results = both.map(({ result }) => result);
  const [one, other] = results.map(({ costs }) => costs);
  const parts = [...COST_PARTS.filter((part) => one[part] > 0 || other[part] > 0), "total"];
  const shown = results.map(shownCosts);
  const costRows = parts.map((part) => [term(part), ...shown.map(({ amounts, decimals }, i) => money(amounts[part], results[i].costs.currency, decimals))]);
  const reachColourOf = reachColours(...results);
  const isComparable = one.basis === other.basis && one.currency === other.currency;
  const inputs = both.map(({ job }) => flattened(job.inputs));
  const differing = rowsOf(inputs, inputText).filter(([, first, second]) => first !== second);
  fill(
    byId("result"),
    h("h2", {}, say("comparison")),
    both.map(({ job, result }, i) => h("p", {}, h("strong", {}, `${LETTERS[i]}: ${term(job.processID)} `), h("small", {}, when(job.created)), h("br"), h("small", {}, term(result.costs.basis), priceDate(result)), " ", proofBadge(result))),
    uploadDifferences(both.map(({ job }) => job), LETTERS),
    h("h3", {}, say("costs")),
    table(["", ...LETTERS], costRows),
    results.map(({ costs }, i) => currencyNotice(costs, LETTERS[i])),
    isComparable && h("p", { id: "difference" }, h("strong", {}, say("difference", money(other.total - one.total, one.currency)))),
    isBuildable(results[0]) !== isBuildable(results[1]) && h("p", { class: "notice" }, say("otherRules", LETTERS[results.findIndex(isBuildable)])),
    h("h3", {}, say("figures")),
    table(["", ...LETTERS], rowsOf(results.map(keyFigures), (value) => figure(value))),
    differing.length > 0 && [h("h3", {}, say("differingInputs")), table(["", ...LETTERS], differing)],
    h("p", { class: "actions" }, h("a", { href: linkTo({ ...currentAddress(), compare: undefined }) }, say("stopComparing"))),
  ).hidden = false;
  ["map", "other-map"].forEach((id, i) => {
    byId(id).hidden = false;
    byId(id).dataset.label = LETTERS[i];
    maps[i].showPlan(withReaches(results[i], reachColourOf), { colourOf: hubColours(results[i]), legend: mapLegend(results[i], reachColourOf) });
  });
  maps[0].fitPlan(maps[1]);
}

/**
 * @param {Properties[]} sides
 * @param {(value: any) => string} text
 */
function rowsOf(sides, text) {
  const names = [...new Set(sides.flatMap(Object.keys))].filter((name) => sides.some((side) => side[name] != null));
  return names.map((name) => [labelOf(name), ...sides.map((side) => text(side[name]))]);
}

/**
 * @param {unknown} value
 * @returns {string}
 */
function inputText(value) {
  if (value == null) {
    return "–";
  }
  if (typeof value === "object") {
    return Object.values(value).map((inner) => (inner && typeof inner === "object" ? `(${inputText(inner)})` : inputText(inner))).join("; ");
  }
  return typeof value === "number" ? writeNumber(value) : term(String(value));
}

/**
 * @param {Properties} inputs
 * @returns {Properties}
 */
function flattened(inputs, prefix = "") {
  const entries = Object.entries(inputs).flatMap(([name, value]) => {
    const isGroup = value && typeof value === "object" && !Array.isArray(value);
    return isGroup ? Object.entries(flattened(value, `${prefix}${name}.`)) : [[prefix + name, value]];
  });
  return Object.fromEntries(entries);
}
