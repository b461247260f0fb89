import { alternativeStyle } from "./map-styles.js";

const GEOJSON = new ol.format.GeoJSON({ featureProjection: "EPSG:3857" });
const LABEL_SAMPLES = 40;

/** @typedef {import("ol/geom/LineString.js").default} Line */

/**
 * A route's alternatives as map features, each numbered where it runs farthest from the other routes.
 * @param {NumberedAlternative[]} alternatives
 * @param {import("ol/geom/Geometry.js").default[]} chosen the plan's pipes
 * @param {(id: string) => boolean} isShown whether its profile is open
 */
export function alternativeFeatures(alternatives, chosen, isShown) {
  const lines = alternatives.map(({ geometry }) => /** @type {Line} */ (GEOJSON.readGeometry(geometry)));
  return alternatives.map(({ id, number, name, lengthM, pumpHeadM, cost }, i) => {
    const feature = new ol.Feature({ geometry: lines[i], id, name, lengthM, pumpHeadM, cost });
    const labelAt = farthestPoint(lines[i], [...chosen, ...lines.filter((line) => line !== lines[i])]);
    const [usual, shown] = [false, true].map((isBold) => alternativeStyle(number, labelAt, isBold));
    feature.setStyle(() => (isShown(id) ? shown : usual));
    return feature;
  });
}

/**
 * @param {import("ol/geom/Geometry.js").default} geometry
 * @param {number[]} point
 */
export function distanceTo(geometry, point) {
  const [x, y] = geometry.getClosestPoint(point);
  return Math.hypot(x - point[0], y - point[1]);
}

/**
 * @param {Line} line
 * @param {import("ol/geom/Geometry.js").default[]} others
 */
function farthestPoint(line, others) {
  const points = Array.from({ length: LABEL_SAMPLES }, (_, i) => line.getCoordinateAt((i + 0.5) / LABEL_SAMPLES));
  const gaps = points.map((point) => Math.min(...others.map((other) => distanceTo(other, point))));
  return points[gaps.indexOf(Math.max(...gaps))];
}
