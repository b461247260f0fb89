import { EXISTING_COLOUR, isLaid } from "./reaches.js";

const { Circle, Fill, RegularShape, Stroke, Style, Text } = ol.style;

/** Told apart in colour-blindness too (Okabe and Ito). */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7a4fb5", "#555555"];
const ALTERNATIVE = "#a3246b";
const INK = "#1c2733";
const QUOTED = "#8794a1";
const WHITE_EDGE = new Stroke({ color: "#fff", width: 1.5 });
/** Valves are too many to show on a coarser map than this, in metres a pixel. */
const VALVE_RESOLUTION = 12;
/** Stations and tanks that are closer than this on average are drawn smaller, or they would hide their pipe. */
const CROWDED_PX = 30;
const CROWDED_SCALE = 0.6;

/** @typedef {import("ol/Feature.js").FeatureLike} MapFeature */
/** @typedef {import("ol/style/Style.js").default[]} Look */

/** @param {number} index */
export function colour(index) {
  return COLOURS[Math.max(0, index) % COLOURS.length];
}

/**
 * The colour of each source or plant of a result, used or not, so that it stays the same through a trade-off.
 * @param {Result} result
 */
export function hubColours(result) {
  const ids = [...(result.network?.sources ?? []), ...(result.wastewater ?? [])].map((hub) => hub.id);
  return (/** @type {string} */ id) => colour(ids.indexOf(id));
}

/**
 * @param {(hub: string) => string} colourOf
 * @returns {import("ol/style/Style.js").StyleFunction}
 */
export function planStyle(colourOf) {
  /** @type {WeakMap<MapFeature, Look[]>} */
  const made = new WeakMap();
  return (feature, resolution) => {
    if (!made.has(feature)) {
      const own = feature.getProperties();
      made.set(feature, (own.spacingM ? [1, CROWDED_SCALE] : [1]).map((scale) => planLook(own, colourOf, scale)));
    }
    const [usual, crowded] = /** @type {Look[]} */ (made.get(feature));
    const isHidden = feature.get("isDrawnByReach") || (feature.get("kind") === "valve" && resolution > VALVE_RESOLUTION);
    return isHidden ? [] : feature.get("spacingM") < CROWDED_PX * resolution ? crowded : usual;
  };
}

/**
 * @param {Properties} own
 * @param {(hub: string) => string} colourOf
 * @param {number} scale of a tank, or of a station along a main
 */
function planLook(own, colourOf, scale) {
  const color = own.manifold ? colour(own.manifold - 1) : colourOf(own.source ?? own.plant ?? own.id);
  switch (own.kind) {
    case "pipe": {
      const width = widthOf(own);
      // Among reaches a colour means a class, which a quoted main does not have.
      return own.isAmongReaches ? line(QUOTED, width, [1, 1.6 * width]) : line(color, width, own.type === "sewer" ? [10, 2 * width] : undefined);
    }
    case "reach":
      return reachLook(own.reach, own.colour);
    case "tank":
      return [new Style({ image: diamond(6.5 * scale, own.sharesPoint), zIndex: 3 })];
    case "station":
      return [new Style({ image: shape(4, own.distanceM > 0 ? 7 * scale : 10.5, INK, Math.PI / 4), zIndex: 2 })];
    case "valve":
      return [new Style({ image: shape(3, 6, INK, own.type === "drain" ? Math.PI : 0), zIndex: 2 })];
    case "source":
    case "plant":
      return [new Style({ image: shape(3, 12, color, 0), text: label(own.id, "600 12px system-ui"), zIndex: 4 })];
    default:
      return [new Style({ image: dot(5, color), text: label(own.id, "12px system-ui"), zIndex: 3 })];
  }
}

/**
 * A new line beside an existing main has that main's dashes along it.
 * @param {Reach} reach
 * @param {string} color
 */
function reachLook(reach, color) {
  const width = 1 + widthOf(reach);
  const dashes = new Stroke({ color: EXISTING_COLOUR, width, lineDash: [6, 6], lineCap: "butt" });
  return [...line(color, width), ...(reach.existing && isLaid(reach) ? [new Style({ stroke: dashes, zIndex: 1 })] : [])];
}

/** @param {{diameterMm?: number, lines?: number}} pipe */
function widthOf({ diameterMm, lines }) {
  return Math.min(10, 1.5 + ((diameterMm ?? 100) * Math.sqrt(lines ?? 1)) / 110);
}

/**
 * @param {string} color
 * @param {number} width
 * @param {number[]} [lineDash]
 */
function line(color, width, lineDash) {
  return [new Style({ stroke: new Stroke({ color: "#fff", width: width + 2.5 }) }), new Style({ stroke: new Stroke({ color, width, lineDash }), zIndex: 1 })];
}

/**
 * Thin and dotted, apart from the one whose profile is open.
 * @param {number} number
 * @param {number[]} labelAt
 * @param {boolean} isBold
 */
export function alternativeStyle(number, labelAt, isBold) {
  const width = isBold ? 4 : 2;
  const zIndex = isBold ? 2 : 0;
  const text = new Text({ text: String(number), font: "600 12px system-ui", offsetY: 1, fill: new Fill({ color: "#fff" }) });
  return [
    new Style({ stroke: new Stroke({ color: "#fff", width: width + 2 }), zIndex }),
    new Style({ stroke: new Stroke({ color: ALTERNATIVE, width, lineDash: isBold ? undefined : [2, 5] }), zIndex: zIndex + 1 }),
    new Style({ geometry: new ol.geom.Point(labelAt), image: dot(9, ALTERNATIVE), text, zIndex: zIndex + 4 }),
  ];
}

/**
 * Quiet looks for what was uploaded.
 * @param {string} kind
 * @returns {import("ol/style/Style.js").StyleFunction}
 */
export function collectionStyle(kind) {
  const place = new Style({ image: kind === "sources" || kind === "plants" ? shape(3, 9, "#66737f", 0) : dot(4, "#66737f") });
  const link = new Style({ stroke: new Stroke({ color: "#66737f", width: 1 }) });
  const zone = (/** @type {string} */ color) => new Style({ stroke: new Stroke({ color, width: 1.5 }), fill: new Fill({ color: `${color}30` }) });
  const [forbidden, priced] = [zone("#b3261e"), zone("#7a4fb5")];
  return (feature) => (kind === "zones" ? (feature.get("forbidden") ? forbidden : priced) : kind === "links" ? link : place);
}

export const END_STYLE = new Style({ image: dot(6, INK) });
export const CURSOR_STYLE = new Style({ image: dot(7, "#d55e00") });

/**
 * @param {number} radius
 * @param {string} color
 */
function dot(radius, color) {
  return new Circle({ radius, fill: new Fill({ color }), stroke: WHITE_EDGE, declutterMode: "none" });
}

/**
 * @param {number} points
 * @param {number} radius
 * @param {string} color
 * @param {number} angle
 */
function shape(points, radius, color, angle) {
  return new RegularShape({ points, radius, angle, fill: new Fill({ color }), stroke: WHITE_EDGE, declutterMode: "none" });
}

/**
 * @param {number} radius
 * @param {boolean} isBelow its point, where a station or a place is drawn too
 */
function diamond(radius, isBelow) {
  return new RegularShape({ points: 4, radius, displacement: [0, isBelow ? -2 * radius : 0], fill: new Fill({ color: "#fff" }), stroke: new Stroke({ color: INK, width: radius / 3 }), declutterMode: "none" });
}

/**
 * @param {string} text
 * @param {string} font
 */
function label(text, font) {
  return new Text({ text, font, offsetY: -17, fill: new Fill({ color: INK }), stroke: new Stroke({ color: "#fff", width: 3 }) });
}
