/** Inputs, and groups of them, that mean the same to every process that takes them. */
const SHARED = ["dem", "zones", "towns", "pipes", "sizing", "costModel", "avoidLevelWater", "horizonYear", "perCapitaLpd", "peakDayFactor", "timeLimitS", "seed", "prices", "hydraulics"];

/** Sewage has pumping stations of another kind, which run all day and discharge at a plant. */
const OWN_TO_SEWAGE = ["prices.stationCoefficient", "prices.stationExponent", "hydraulics.pumpingHoursPerDay", "hydraulics.deliveryPressureM"];

/**
 * A key that two inputs have in common only if a value may pass from one to the other. A name alone does not say so:
 * `links`, `tradeOff` and `splitFlows` are different things to each process.
 * @param {string} processId
 * @param {string} path
 */
export function meaningOf(processId, path) {
  const name = path === "rules.peakDayFactor" ? "peakDayFactor" : path;
  const isShared = SHARED.includes(name.split(".")[0]) && !(processId === "wastewater" && OWN_TO_SEWAGE.includes(name));
  return isShared ? name : `${processId}:${name}`;
}
