import { lengthM, levelsBetween } from "./levels.js";
import { buildableMains } from "./reaches.js";

/**
 * A result's features, with a line for each reach of its buildable mains. A reach has the id of its main, and a station or
 * tank the mean distance between those of its main.
 * @param {Result} result
 * @param {(reach: Reach) => string} colourOf
 * @returns {Features["features"]}
 */
export function withReaches(result, colourOf) {
  const mains = new Map(buildableMains(result).map((main) => [main.id, main]));
  return result.features.features.flatMap((feature) => {
    const { geometry, properties } = feature;
    const bearer = (properties.kind === "station" || properties.kind === "tank") && mains.get(properties.pipe);
    if (bearer) {
      const spacingM = lengthM(bearer.profile) / (bearer.stations.length + bearer.tanks.length);
      const sharesPoint = [0, lengthM(bearer.profile), ...bearer.stations.map(({ atM }) => atM)].includes(properties.distanceM);
      return [{ geometry, properties: { ...properties, spacingM, sharesPoint } }];
    }
    const main = properties.kind === "pipe" && geometry && mains.get(properties.id);
    if (!main) {
      return [properties.quoted && mains.size > 0 ? { geometry, properties: { ...properties, isAmongReaches: true } } : feature];
    }
    const course = courseOf(main.profile, /** @type {{coordinates: number[][]}} */ (geometry).coordinates);
    const reaches = main.reaches.map((reach) => ({
      geometry: { type: "LineString", coordinates: levelsBetween(course, reach.fromM, reach.toM).map(({ lon, lat }) => [lon, lat]) },
      properties: { kind: "reach", id: main.id, reach, colour: colourOf(reach), main: properties },
    }));
    return [{ geometry, properties: { ...properties, isDrawnByReach: true } }, ...reaches];
  });
}

/**
 * The main's positions by distance. A main that was given only a length has none in its profile, and shares that length
 * out along its line.
 * @param {Level[]} profile
 * @param {number[][]} line
 * @returns {Level[]}
 */
function courseOf(profile, line) {
  if (profile.every((level) => level.lon != null)) {
    return profile;
  }
  let runM = 0;
  const runsM = line.map((position, i) => (runM += i === 0 ? 0 : ol.sphere.getDistance(line[i - 1], position)));
  const scale = lengthM(profile) / (runM || 1);
  return line.map(([lon, lat], i) => ({ ...profile[0], distanceM: scale * runsM[i], lon, lat }));
}
