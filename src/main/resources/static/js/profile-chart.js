import { Chart } from "./chart.js";
import { svg } from "./dom.js";
import { isLaid, reachLabels, reachName } from "./reaches.js";
import { figure, say } from "./words.js";

const HEIGHT_PX = 180;
/** Three levels need more, where the window has it to give. */
const MOST_HEIGHT_PX = 300;
const SHARE_OF_WINDOW = 0.3;
/** Stations and tanks that are closer than this on average are drawn smaller. */
const CROWDED_PX = 24;
const BAND_PX = 18;
/** About the width of a letter of the band's labels. */
const LETTER_PX = 6.2;
/** How far above the water the chart may reach for the allowable level, as a share of the heights that it must show anyway. */
const HEADROOM = 0.35;

/**
 * The ground and the grade line.
 * @param {Level[]} levels
 * @param {number} width in pixels
 */
export function plainChart(levels, width) {
  const [ground, grade] = [series(levels, "elevationM"), series(levels, "gradeLineM")];
  const chart = new Chart({ width, height: HEIGHT_PX, label: say("profileHelp"), xTitle: "km", yTitle: "m" }, [...ground, ...grade]);
  drawGround(chart, ground);
  chart.line([ground[0], ...grade], "grade");
  return chart;
}

/**
 * The three levels of a buildable main, its stations and tanks, and a band of its reaches.
 * @param {BuildableMain} main
 * @param {Level[]} levels of the stretch to draw
 * @param {{width: number, fitsAllowable: boolean, colourOf: (reach: Reach) => string}} look
 */
export function buildableChart(main, levels, { width, fitsAllowable, colourOf }) {
  const [ground, running, resting, allowable] = /** @type {const} */ (["elevationM", "gradeLineM", "restingLevelM", "allowableLevelM"]).map((name) => series(levels, name));
  const needed = [...ground, ...running, ...resting];
  const height = Math.round(Math.max(HEIGHT_PX, Math.min(MOST_HEIGHT_PX, SHARE_OF_WINDOW * innerHeight)));
  const layout = { width, height, bandHeight: BAND_PX, label: say("profileHelp"), xTitle: "km", yTitle: "m" };
  const chart = new Chart(layout, [...needed, ...(fitsAllowable ? allowable : near(allowable, needed))]);
  drawGround(chart, ground);
  chart.clippedLine(allowable, "allowable");
  chart.line(running, "grade");
  chart.line(resting, "resting");
  const [fromM, toM] = [levels[0].distanceM, levels[levels.length - 1].distanceM];
  for (const reach of main.reaches.filter((each) => each.toM > fromM && each.fromM < toM)) {
    drawReach(chart, reach, [Math.max(fromM, reach.fromM) / 1000, Math.min(toM, reach.toM) / 1000], colourOf(reach));
  }
  const isShown = (/** @type {{atM: number}} */ { atM }) => atM >= fromM && atM <= toM;
  const [stations, tanks] = [main.stations.filter(isShown), main.tanks.filter(isShown)];
  const r = width / (stations.length + tanks.length) < CROWDED_PX ? 3 : 5;
  // A station hangs under the ground line, clear of a tank at the same point.
  for (const { atM, pumpHeadM } of stations) {
    const groundM = levels.find((level) => level.distanceM >= atM)?.elevationM ?? chart.floor;
    chart.symbol([atM / 1000, groundM], `M${-r},${r}H${r}V${3 * r}H${-r}z`, "station", say("stationAt", figure(atM / 1000, 2), figure(pumpHeadM, 1)));
  }
  for (const { atM, levelM } of tanks) {
    chart.symbol([atM / 1000, levelM], `M0,${-r}L${r},0L0,${r}L${-r},0z`, "tank", say("tankAt", figure(atM / 1000, 2), figure(levelM, 1)));
  }
  return { chart, isAllowableCut: allowable.some(([, levelM]) => levelM > chart.ceiling) };
}

/**
 * Kilometres against one of the levels, where it is known.
 * @param {Level[]} levels
 * @param {"elevationM" | "gradeLineM" | "restingLevelM" | "allowableLevelM"} name
 */
function series(levels, name) {
  return levels.flatMap((level) => (level[name] == null ? [] : [[level.distanceM / 1000, level[name]]]));
}

/**
 * The allowable levels that fit with little more room. A strong pipe's would flatten all else.
 * @param {number[][]} allowable
 * @param {number[][]} needed
 */
function near(allowable, needed) {
  const lowM = needed.reduce((least, [, levelM]) => Math.min(least, levelM), Infinity);
  const highM = needed.reduce((most, [, levelM]) => Math.max(most, levelM), -Infinity);
  return allowable.filter(([, levelM]) => levelM <= highM + HEADROOM * (highM - lowM));
}

/**
 * @param {Chart} chart
 * @param {number[][]} ground
 */
function drawGround(chart, ground) {
  chart.line([...ground, [ground[ground.length - 1][0], chart.floor], [ground[0][0], chart.floor]], "earth", "polygon");
}

/**
 * @param {Chart} chart
 * @param {Reach} reach
 * @param {number[]} spanKm the part of it that is in view
 * @param {string} fill
 */
function drawReach(chart, reach, spanKm, fill) {
  const box = chart.bandBox(spanKm);
  const label = reachLabels(reach).find((text) => LETTER_PX * text.length + 4 <= box.width);
  chart.element.append(svg("g", { class: "reach" },
    svg("title", {}, `${reachName(reach)}, ${say("stretch", figure(reach.fromM / 1000, 2), figure(reach.toM / 1000, 2))}`),
    svg("rect", { ...box, fill }),
    reach.existing && isLaid(reach) && svg("line", { x1: box.x, x2: box.x + box.width, y1: box.y + box.height - 1.5, y2: box.y + box.height - 1.5 }),
    label && svg("text", { x: box.x + box.width / 2, y: box.y + box.height - 5, "text-anchor": "middle" }, label),
  ));
}
