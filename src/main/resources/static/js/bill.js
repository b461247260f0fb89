import { COST_PARTS, apportion, shownCosts } from "./costs.js";
import { h, table } from "./dom.js";
import { buildableMains, className, isLaid, nominalSize } from "./reaches.js";
import { figure, money, say, term } from "./words.js";

/** The parts that are paid over the years, and not to build. */
const OPERATING_PARTS = ["energy", "upkeep"];
/** More than the rounding of distances can add to the length of a reach's lines. */
const ROUNDING_M = 0.05;

/** @typedef {{name: import("./dom.js").Child[], quantity: string, cost: number}} Item */

/**
 * A buildable plan's pipe by material, class and diameter, then its works, then its operation, down to its total.
 * @param {Result} result
 */
export function billOfQuantities(result) {
  const { currency } = result.costs;
  const { amounts, decimals } = shownCosts(result);
  const mains = buildableMains(result);
  const reaches = mains.flatMap((main) => main.reaches);
  const pipes = [...laidItems(reaches, currency), ...existingItems(reaches), ...quotedItems(result)];
  const pipeCosts = apportion(pipes.map(({ cost }) => cost), amounts.pipe, decimals);
  /** @type {Record<string, number>} */
  const counts = { stations: mains.flatMap((main) => main.stations).length, tanks: mains.flatMap((main) => main.tanks).length };
  const parts = COST_PARTS.filter((part) => part !== "pipe" && (amounts[part] > 0 || counts[part] > 0));
  const operating = parts.filter((part) => OPERATING_PARTS.includes(part));
  const text = (/** @type {number} */ amount) => money(amount, currency, decimals);
  const partRow = (/** @type {string} */ part) => [term(part), part in counts ? figure(counts[part]) : "", text(amounts[part])];
  /** @type {(name: string, amount: number) => import("./dom.js").Child[]} */
  const sumRow = (name, amount) => [h("strong", {}, name), "", h("strong", {}, text(amount))];
  const rows = [
    ...pipes.map(({ name, quantity }, i) => [name, quantity, text(pipeCosts[i])]),
    ...parts.filter((part) => !operating.includes(part)).map(partRow),
    sumRow(say("construction"), operating.reduce((rest, part) => rest - amounts[part], amounts.total)),
    ...operating.map(partRow),
    sumRow(term("total"), amounts.total),
  ];
  const isRepriced = reaches.some((reach) => isLaid(reach) && Math.abs(reach.cost / Number(reach.pricePerM) - pipeLengthM(reach)) > ROUNDING_M);
  const notes = [say("aboutBill"), reaches.some((reach) => reach.lines > 1) && say("linesCounted"), isRepriced && say("zonesReprice")];
  return [h("h3", {}, say("bill")), h("div", { id: "bill" }, table([say("item"), say("quantity"), term("cost")], rows)), h("p", { class: "soft" }, notes.filter(Boolean).join(" "))];
}

/**
 * @param {Reach[]} reaches
 * @param {string} currency
 * @returns {Item[]}
 */
function laidItems(reaches, currency) {
  const inOrder = reaches.filter(isLaid).sort((one, other) => className(one).localeCompare(className(other)) || one.diameterMm - other.diameterMm);
  return groups(inOrder, (reach) => [reach.material, reach.pipeClass, reach.diameterMm, reach.pricePerM]).map((alike) => ({
    name: [`${className(alike[0])} ${nominalSize(alike[0])}`, h("small", { class: "detail" }, say("perMetre", money(Number(alike[0].pricePerM), currency)))],
    quantity: metres(sum(alike.map(pipeLengthM))),
    cost: sum(alike.map(({ cost }) => cost)),
  }));
}

/**
 * @param {Reach[]} reaches
 * @returns {Item[]}
 */
function existingItems(reaches) {
  const inUse = reaches.flatMap(({ existing, fromM, toM }) => (existing ? [{ diameterMm: existing.diameterMm, lengthM: toM - fromM }] : []));
  return groups(inUse.sort((one, other) => one.diameterMm - other.diameterMm), (each) => [each.diameterMm]).map((alike) => ({
    name: [say("existingOf", figure(alike[0].diameterMm))],
    quantity: metres(sum(alike.map(({ lengthM }) => lengthM))),
    cost: 0,
  }));
}

/**
 * A quoted main has no reaches, and its quote counts as pipe.
 * @param {Result} result
 * @returns {Item[]}
 */
function quotedItems({ features }) {
  const quotes = features.features.flatMap(({ properties }) => (properties.kind === "pipe" && properties.quoted ? [properties.pipeCost] : []));
  return quotes.length === 0 ? [] : [{ name: [say("quotedMains")], quantity: figure(quotes.length), cost: sum(quotes) }];
}

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => unknown[]} keyOf
 */
function groups(items, keyOf) {
  /** @type {Map<string, T[]>} */
  const byKey = new Map();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    (byKey.get(key) ?? byKey.set(key, []).get(key))?.push(item);
  }
  return [...byKey.values()];
}

/** @param {Reach} reach */
function pipeLengthM({ fromM, toM, lines }) {
  return lines * (toM - fromM);
}

/** @param {number} lengthM */
function metres(lengthM) {
  return `${figure(lengthM, 0)} m`;
}

/** @param {number[]} values */
function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}
