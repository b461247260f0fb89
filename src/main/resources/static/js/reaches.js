import { figure, say, term } from "./words.js";

/** The classes of the default price book keep their colours from one plan to the next, and in the report. */
const USUAL_COLOURS = new Map([["PVC PBA CL20", "#56b4e9"], ["PVC DEFoFo 1 MPa", "#009e73"], ["ductile iron K7", "#e69f00"], ["ductile iron K9", "#7a4fb5"]]);
const OTHER_COLOURS = ["#cc79a7", "#0072b2", "#d55e00", "#8c8c00", "#8a5a2b", "#882255", "#44aa99", "#332288", "#ddcc77", "#117733"];
/** Steps round the colour wheel that never come back to the same hue. */
const GOLDEN_ANGLE = 137.5;
export const EXISTING_COLOUR = "#3d4852";

/** @param {Result} result */
export function isBuildable(result) {
  return result.solve.provenFor === "design";
}

/**
 * The mains that were designed from a price book.
 * @param {Result} result
 */
export function buildableMains(result) {
  return /** @type {BuildableMain[]} */ ((result.mains ?? []).filter((main) => main.inlet));
}

/**
 * Whether new pipe is laid along it, alone or beside an existing main.
 * @param {Reach} reach
 */
export function isLaid(reach) {
  return reach.pipe != null;
}

/**
 * The material and class of its new pipe.
 * @param {Reach} reach
 */
export function className({ material, pipeClass }) {
  // Only the default price book's words are ours to translate.
  return [material === "ductile iron" ? say("ductileIron") : material || term("pipe"), pipeClass].filter(Boolean).join(" ");
}

/**
 * All that carries its flow, such as "2 × Ductile iron K7 DN 300".
 * @param {Reach} reach
 */
export function reachName(reach) {
  const existing = reach.existing && say("existingOf", figure(reach.existing.diameterMm));
  const laid = `${linesPrefix(reach)}${className(reach)} ${nominalSize(reach)}`;
  return isLaid(reach) ? [laid, existing].filter(Boolean).join(" + ") : String(existing);
}

/**
 * Its names from the longest to the shortest, for a label that must fit.
 * @param {Reach} reach
 */
export function reachLabels(reach) {
  const size = linesPrefix(reach) + reach.diameterMm;
  return [reachName(reach), `${size} · ${isLaid(reach) ? reach.pipeClass || className(reach) : term("existing")}`, size];
}

/** @param {Reach} reach */
export function nominalSize({ diameterMm }) {
  return `DN\u00a0${diameterMm}`;
}

/**
 * The colour of a reach, by its material and class. Results that are shown together share their colours.
 * @param {...Result} results
 * @returns {(reach: Reach) => string}
 */
export function reachColours(...results) {
  const laid = oneOfEachClass(results.flatMap(buildableMains).flatMap((main) => main.reaches));
  const colours = new Map(USUAL_COLOURS);
  const others = laid.map(classKey).filter((key) => !USUAL_COLOURS.has(key));
  others.forEach((key, i) => colours.set(key, OTHER_COLOURS[i] ?? `hsl(${Math.round(i * GOLDEN_ANGLE) % 360}, 60%, 45%)`));
  return (reach) => (isLaid(reach) && colours.get(classKey(reach))) || EXISTING_COLOUR;
}

/**
 * One reach of each material and class that is laid, the weakest first.
 * @param {Reach[]} reaches
 */
export function oneOfEachClass(reaches) {
  const weakestFirst = reaches.filter(isLaid).sort((one, other) => Number(one.ratingM) - Number(other.ratingM) || classKey(one).localeCompare(classKey(other)));
  return [...new Map(weakestFirst.map((reach) => [classKey(reach), reach])).values()];
}

/** @param {Reach} reach */
function classKey({ material, pipeClass }) {
  return `${material} ${pipeClass}`;
}

/** @param {Reach} reach */
function linesPrefix({ lines }) {
  return lines > 1 ? `${lines} × ` : "";
}
