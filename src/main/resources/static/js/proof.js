import { h } from "./dom.js";
import { figure, money, say } from "./words.js";

/** For each value of provenFor: the words that end the claim, and those that explain it. */
const SCOPES = /** @type {const} */ ({
  grid: ["onGrid", "aboutGrid"],
  candidates: ["amongCandidates", "aboutCandidates"],
  design: ["forDesign", "aboutDesign"],
});

/**
 * What was proven of a result, and what for.
 * @param {Result} result
 */
export function proofBadge(result) {
  const { status, gapPercent } = result.solve;
  const scope = scopeOf(result);
  // Rounded up, so that the page never claims more than was proven.
  const text = status === "optimal" ? say("proven") : gapPercent == null ? "" : say("gap", figure(Math.ceil(100 * gapPercent) / 100, 2));
  return text && h("span", { class: `badge proof ${status}` }, text, scope && ` ${say(scope[0])}`);
}

/**
 * What the badge's scope leaves out.
 * @param {Result} result
 */
export function proofNote(result) {
  const { lowerBound } = result.solve;
  const scope = scopeOf(result);
  return scope && lowerBound != null && h("p", { id: "scope", class: "soft" }, say(scope[1], money(Math.floor(lowerBound), result.costs.currency, 0)));
}

/**
 * A village has none. Release 0.1.0 stored none, but had only one for each process.
 * @param {Result} result
 */
function scopeOf({ solve, route, network }) {
  const name = solve.provenFor ?? (route ? "grid" : network && "candidates");
  return name && SCOPES[name];
}
