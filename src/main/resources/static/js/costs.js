import { isBuildable } from "./reaches.js";
import { moneyDecimals } from "./words.js";

export const COST_PARTS = ["pipe", "stations", "tanks", "energy", "upkeep", "plants", "sources", "crossings", "parts"];

/**
 * A result's total and its parts, as they are to be written. Those of a buildable plan are rounded so that they add up
 * to the last digit. A part that an earlier release did not store is 0.
 * @param {Result} result
 * @returns {{amounts: Record<string, number>, decimals?: number}}
 */
export function shownCosts(result) {
  const { costs } = result;
  const exact = COST_PARTS.map((part) => costs[part] ?? 0);
  const decimals = isBuildable(result) ? moneyDecimals(costs.total) : undefined;
  const parts = apportion(exact, costs.total, decimals);
  return { amounts: { ...Object.fromEntries(COST_PARTS.map((part, i) => [part, parts[i]])), total: costs.total }, decimals };
}

/**
 * Rounds each amount up or down so that together they make the rounded total, by the largest remainder method.
 * @param {number[]} amounts
 * @param {number} total
 * @param {number} [decimals] none to leave them as they are
 */
export function apportion(amounts, total, decimals) {
  if (decimals === undefined) {
    return amounts;
  }
  const scale = 10 ** decimals;
  const shares = amounts.map((amount) => ({ units: Math.floor(scale * amount), remainder: (scale * amount) % 1 }));
  const missing = shares.reduce((rest, { units }) => rest - units, Math.round(scale * total));
  const byRemainder = shares.filter(({ remainder }) => remainder > 0).sort((one, other) => other.remainder - one.remainder);
  byRemainder.slice(0, Math.max(0, missing)).forEach((share) => share.units++);
  return shares.map(({ units }) => units / scale);
}
