const ONLY_BUILDABLE = [
  "pipes", "hydraulics.minPressureM", "hydraulics.surgeFactor", "hydraulics.minReachM", "prices.stationFixedCost", "prices.tankCost",
  "prices.pipeUpkeepPercent", "prices.worksUpkeepPercent", "prices.date",
];
const NOT_BUILDABLE = [
  "sizing", "unitRates", "prices.catalog", "prices.pipeByWeight", "prices.pipeCoefficient", "prices.pipeExponent", "hydraulics.hazenWilliamsC",
  "hydraulics.bresseCoefficient",
];

/**
 * The processes share one schema for prices and hydraulics, which has the defaults of supply under the published models.
 * @type {Record<string, number>}
 */
const SEWAGE_DEFAULTS = { "hydraulics.pumpingHoursPerDay": 24, "prices.stationCoefficient": 149089.08, "prices.stationExponent": 1.502 };

/** @type {Record<string, number>} */
const BUILDABLE_DEFAULTS = { "hydraulics.maxPumpHeadM": 175 };

/**
 * Whether an input, or a group of them, goes with a cost model.
 * @param {string} processId
 * @param {string} path
 * @param {boolean} isBuildable
 */
export function applies(processId, path, isBuildable) {
  const onlyBuildable = processId === "route" ? [...ONLY_BUILDABLE, "peakDayFactor"] : ONLY_BUILDABLE;
  return !(isBuildable ? NOT_BUILDABLE : onlyBuildable).some((outer) => path === outer || path.startsWith(`${outer}.`));
}

/**
 * What the service takes for an input that is left out.
 * @param {string} processId
 * @param {string} path
 * @param {Schema} schema
 * @param {boolean} isBuildable
 */
export function defaultOf(processId, path, schema, isBuildable) {
  return (isBuildable ? BUILDABLE_DEFAULTS[path] : undefined) ?? (processId === "wastewater" ? SEWAGE_DEFAULTS[path] : undefined) ?? schema.default;
}
