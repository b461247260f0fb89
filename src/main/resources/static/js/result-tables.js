import { COST_PARTS, shownCosts } from "./costs.js";
import { h, table } from "./dom.js";
import { colour, hubColours } from "./map-styles.js";
import { buildableMains, isBuildable } from "./reaches.js";
import { figure, money, say, term } from "./words.js";

const MOST_ROWS = 300;

/**
 * The figures that sum a result up, by their names in the glossary. Those that it lacks are undefined.
 * @param {Result} result
 * @returns {Record<string, number | null | undefined>}
 */
export function keyFigures(result) {
  const ofKind = (/** @type {string} */ kind) => result.features.features.filter(({ properties }) => properties.kind === kind);
  /** @type {(kind: string, member: string) => number | undefined} */
  const sum = (kind, member) => ofKind(kind).reduce((total, { properties }) => total + (properties[member] ?? 0), 0) || undefined;
  const main = result.route && result.features.features[0].properties;
  // A buildable main has several pipes, which the bill of quantities lists.
  const onlyPipe = isBuildable(result) ? undefined : main;
  return {
    flowLps: main?.flowLps ?? sum("town", "flowLps"),
    lengthM: sum("pipe", "lengthM"),
    diameterMm: onlyPipe?.diameterMm,
    lines: onlyPipe?.lines > 1 ? onlyPipe?.lines : undefined,
    pumpHeadM: main?.pumpHeadM,
    powerKw: sum("station", "powerKw"),
    reaches: buildableMains(result).flatMap(({ reaches }) => reaches).length || undefined,
    stations: ofKind("station").length || undefined,
    tanks: ofKind("tank").length || undefined,
    maxPressureM: ofKind("pipe").reduce((most, { properties }) => Math.max(most, properties.maxPressureM ?? 0), 0) || undefined,
    minPressureM: result.equity?.minPressureM,
    spreadM: result.equity?.spreadM,
    villageSpreadM: result.equity?.villageSpreadM,
    spreadBeforeM: result.equity?.before?.spreadM,
    villageSpreadBeforeM: result.equity?.before?.villageSpreadM,
    monthlyEnergyCost: result.equity?.monthlyEnergyCost,
  };
}

/** @param {Result} result */
export function costTable(result) {
  const { costs } = result;
  const { amounts, decimals } = shownCosts(result);
  const parts = COST_PARTS.filter((part) => costs[part] > 0);
  const rows = parts.map((part) => [term(part), h("meter", { value: costs[part] / costs.total, "aria-hidden": "true" }), money(amounts[part], costs.currency, decimals)]);
  return parts.length > 1 ? [h("h3", {}, say("costs")), h("div", { id: "costs" }, table([], rows))] : [];
}

/**
 * The tables of whichever process gave the result. Their swatches are the map's legend.
 * @param {Result} result
 */
export function detailTables(result) {
  const colourOf = hubColours(result);
  const sources = (result.network?.sources ?? []).filter((source) => source.flowLps > 0);
  const plants = (result.wastewater ?? []).filter((plant) => plant.used);
  const towns = result.network ? [] : (result.demand ?? []);
  return [
    section("", ["", ""], Object.entries(keyFigures(result)).filter(([, value]) => value != null).map(([name, value]) => [term(name), figure(value)]), say("figures")),
    section("sources", ["source", "flowLps", "yieldPercent"], sources.map((each) => [swatch(colourOf(each.id), each.id), figure(each.flowLps), figure((100 * each.flowLps) / each.yieldLps, 0)])),
    section("plants", ["plant", "flowLps", "cost"], plants.map((each) => [swatch(colourOf(each.id), each.id), figure(each.flowLps), money(each.cost, result.costs.currency)])),
    section("demand", ["town", "population", "flowLps"], towns.map((each) => [each.id, figure(each.population, 0), figure(each.flowLps)])),
    section("manifolds", ["manifold", "houses", "spreadM", "boosterHeadM"], (result.equity?.manifolds ?? []).map((each) => [swatch(colour(each.id - 1), String(each.id)), figure(each.houses), figure(each.spreadM, 2), figure(each.boosterHeadM, 2)])),
    section("", ["house", "atHour"], (result.equity?.before?.dryHouses ?? []).map((each) => [each.id, figure(each.atHour, 1)]), say("runDry")),
  ].flat();
}

/**
 * @param {string} name
 * @param {string[]} columns
 * @param {(import("./dom.js").Child | import("./dom.js").Child[])[][]} rows
 * @param {string} [heading]
 */
function section(name, columns, rows, heading = term(name)) {
  const rest = rows.length > MOST_ROWS && h("p", { class: "soft" }, say("restInFiles", figure(rows.length - MOST_ROWS)));
  return rows.length === 0 ? [] : [h("h3", {}, heading), table(columns.filter(Boolean).map(term), rows.slice(0, MOST_ROWS)), rest];
}

/**
 * @param {string} color
 * @param {string} text
 */
function swatch(color, text) {
  const dot = h("span", { class: "swatch" });
  dot.style.background = color;
  return [dot, text];
}
