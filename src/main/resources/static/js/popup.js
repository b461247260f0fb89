import { h, table } from "./dom.js";
import { isLaid, reachName } from "./reaches.js";
import { figure, say, term } from "./words.js";

const MOST_ROWS = 30;
/** A main has these for its longest reach only, so beside another reach they would mislead. */
const OF_LONGEST_REACH = { diameterMm: null, lines: null, velocityMps: null, type: null };

/**
 * What is known of a feature. A plan's own members are shown only if they have a name for people.
 * @param {Properties} properties
 * @param {boolean} isOfPlan
 */
export function popup(properties, isOfPlan) {
  const kind = isOfPlan ? properties.kind : undefined;
  if (kind === "reach") {
    return h("div", { class: "popup" }, reachFacts(properties.reach), facts(say("wholeMainOf", properties.id), { ...properties.main, ...OF_LONGEST_REACH }, true));
  }
  if (kind === "tank") {
    const { id, headM, ...rest } = properties;
    return h("div", { class: "popup" }, facts(term("breakPressure"), { ...rest, brokenHeadM: headM }, true), h("small", {}, id));
  }
  return h("div", { class: "popup" }, facts(String(properties.id ?? ""), properties, isOfPlan));
}

/** @param {Reach} reach */
function reachFacts(reach) {
  const { fromM, toM, ratingM, existing, maxRunningPressureM, maxRestingPressureM, velocityMps, pricePerM, cost } = reach;
  return facts(reachName(reach), {
    stretch: say("stretch", figure(fromM / 1000, 2), figure(toM / 1000, 2)),
    lengthM: toM - fromM,
    priceBookRow: reach.pipe,
    ratingM,
    existingRatingM: existing?.ratingM,
    maxRunningPressureM,
    maxRestingPressureM,
    velocityMps,
    existingFlowLps: isLaid(reach) ? existing?.flowLps : null,
    pricePerM: pricePerM && figure(pricePerM, 2),
    pipeCost: cost,
  }, true);
}

/**
 * @param {string} title
 * @param {Properties} properties
 * @param {boolean} onlyNamed
 */
function facts(title, properties, onlyNamed) {
  const rows = Object.entries(properties)
    .filter(([name, value]) => name !== "id" && value != null && typeof value !== "object" && (!onlyNamed || term(name) !== name))
    .slice(0, MOST_ROWS)
    .map(([name, value]) => [term(name), typeof value === "number" ? figure(value) : name === "type" || typeof value === "boolean" ? term(String(value)) : value]);
  return [h("strong", {}, title), table([], rows)];
}
