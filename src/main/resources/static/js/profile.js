import { Chart } from "./chart.js";
import { fill, h, select } from "./dom.js";
import { figure, say } from "./words.js";

const KEY_STEPS = 100;

/**
 * The profile of one main at a time, whose cursor and the map's follow each other.
 * @param {HTMLElement} drawer
 * @param {{id: string, name?: string, profile: Level[]}[]} mains
 * @param {import("./plan-map.js").PlanMap} map
 * @param {(id: string) => void} onShow
 * @param {string} [firstId] by default the longest main is shown first
 */
export function showProfiles(drawer, mains, map, onShow, firstId) {
  const reading = h("span", { id: "reading", class: "soft" });
  const holder = h("div");
  const longest = mains.reduce((one, other) => (lengthM(other.profile) > lengthM(one.profile) ? other : one));
  const choice = select({ id: "main", "aria-label": say("profile"), onchange: () => draw() }, mains.map(({ id, name }) => [id, name ?? id]), firstId ?? longest.id);
  /** @type {(distanceM: number | undefined) => void} */
  let point = () => {};
  const levels = () => (mains.find(({ id }) => id === choice.value) ?? longest).profile;

  function draw() {
    const profile = levels();
    const ground = profile.map((level) => [level.distanceM / 1000, level.elevationM]);
    const grade = profile.map((level) => [level.distanceM / 1000, level.gradeLineM]);
    const chart = new Chart({ width: holder.clientWidth, height: 180, label: say("profileHelp"), xTitle: "km", yTitle: "m" }, [...ground, ...grade]);
    chart.line([...ground, [lengthM(profile) / 1000, chart.floor], [0, chart.floor]], "earth", "polygon");
    chart.line([ground[0], ...grade], "grade");
    /** @type {Element | undefined} */
    let cursor;
    let lastM = 0;
    point = (distanceM) => {
      cursor?.remove();
      const level = distanceM === undefined ? undefined : levelAt(profile, distanceM);
      lastM = level?.distanceM ?? lastM;
      cursor = level && chart.line([[lastM / 1000, chart.floor], [lastM / 1000, chart.ceiling]], "cursor");
      fill(reading, level ? say("readout", figure(lastM / 1000, 2), figure(level.elevationM, 1), figure(level.gradeLineM, 1)) : say("profileHelp"));
      map.showCursor(level?.lon == null || level.lat == null ? undefined : [level.lon, level.lat]);
    };
    chart.element.setAttribute("tabindex", "0");
    chart.element.addEventListener("pointermove", (event) => point(1000 * chart.xAt(event)));
    chart.element.addEventListener("pointerleave", () => point(undefined));
    chart.element.addEventListener("keydown", ({ key }) => {
      if (key === "ArrowLeft" || key === "ArrowRight") {
        point(lastM + ((key === "ArrowLeft" ? -1 : 1) * lengthM(profile)) / KEY_STEPS);
      }
    });
    fill(holder, chart.element);
    point(undefined);
    map.markShown(choice.value);
    onShow(choice.value);
  }

  map.onPipe = (id) => {
    if (id !== choice.value && mains.some((main) => main.id === id)) {
      choice.value = id;
      draw();
    }
  };
  map.onHover = (id, position) => {
    map.onPipe(id ?? choice.value);
    point(id === choice.value ? distanceAt(levels(), position) : undefined);
  };
  fill(drawer, h("div", { class: "row" }, h("h2", {}, say("profile")), mains.length > 1 && choice, reading), holder).hidden = false;
  draw();
}

/** @param {Level[]} profile */
function lengthM(profile) {
  return profile[profile.length - 1].distanceM;
}

/**
 * @param {Level[]} profile
 * @param {number} wantedM
 * @returns {Level}
 */
function levelAt(profile, wantedM) {
  const distanceM = Math.max(0, Math.min(lengthM(profile), wantedM));
  const next = Math.max(1, profile.findIndex((level) => level.distanceM >= distanceM));
  const [from, to] = [profile[next - 1], profile[next]];
  const share = (distanceM - from.distanceM) / (to.distanceM - from.distanceM) || 0;
  const between = (/** @type {number} */ one, /** @type {number} */ other) => one + share * (other - one);
  const lon = from.lon == null || to.lon == null ? null : between(from.lon, to.lon);
  const lat = from.lat == null || to.lat == null ? null : between(from.lat, to.lat);
  return { distanceM, elevationM: between(from.elevationM, to.elevationM), gradeLineM: between(from.gradeLineM, to.gradeLineM), lon, lat };
}

/**
 * How far along the main a position on it is.
 * @param {Level[]} profile
 * @param {number[]} position
 */
function distanceAt(profile, position) {
  const line = new ol.geom.LineString(profile.map((level) => [level.lon ?? 0, level.lat ?? 0, level.distanceM]), "XYM");
  return line.getClosestPoint(position)[2];
}
