/** @param {Level[]} profile */
export function lengthM(profile) {
  return profile[profile.length - 1].distanceM;
}

/**
 * The levels at a distance. Where they jump, these are the ones beyond the jump, or before it at the main's end.
 * @param {Level[]} profile
 * @param {number} wantedM
 * @returns {Level}
 */
export function levelAt(profile, wantedM) {
  const distanceM = Math.max(0, Math.min(lengthM(profile), wantedM));
  const beyond = profile.findIndex((level) => level.distanceM > distanceM);
  const next = beyond > 0 ? beyond : Math.max(1, profile.findIndex((level) => level.distanceM >= distanceM));
  const [from, to] = [profile[next - 1], profile[next]];
  const share = (distanceM - from.distanceM) / (to.distanceM - from.distanceM) || 0;
  const between = (/** @type {number} */ one, /** @type {number} */ other) => one + share * (other - one);
  /** @param {"lon" | "lat" | "restingLevelM" | "allowableLevelM"} name */
  const ifKnown = (name) => (from[name] == null || to[name] == null ? null : between(from[name], to[name]));
  return {
    distanceM,
    elevationM: between(from.elevationM, to.elevationM),
    gradeLineM: between(from.gradeLineM, to.gradeLineM),
    restingLevelM: ifKnown("restingLevelM"),
    allowableLevelM: ifKnown("allowableLevelM"),
    lon: ifKnown("lon"),
    lat: ifKnown("lat"),
  };
}

/**
 * The part of a profile from one distance to another, with a point at each.
 * @param {Level[]} profile
 * @param {number} fromM
 * @param {number} toM
 */
export function levelsBetween(profile, fromM, toM) {
  const within = profile.filter(({ distanceM }) => distanceM >= fromM && distanceM <= toM);
  const first = within[0]?.distanceM === fromM ? [] : [levelAt(profile, fromM)];
  const last = within.at(-1)?.distanceM === toM ? [] : [levelAt(profile, toM)];
  return [...first, ...within, ...last];
}

/**
 * How far along the main a position on it is.
 * @param {Level[]} profile
 * @param {number[]} position
 */
export function distanceAt(profile, position) {
  const line = new ol.geom.LineString(profile.map((level) => [level.lon ?? 0, level.lat ?? 0, level.distanceM]), "XYM");
  return line.getClosestPoint(position)[2];
}
