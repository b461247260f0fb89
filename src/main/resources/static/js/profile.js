import { fill, h, select } from "./dom.js";
import { profileLegend } from "./legend.js";
import { distanceAt, lengthM, levelAt, levelsBetween } from "./levels.js";
import { buildableChart, plainChart } from "./profile-chart.js";
import { reachName } from "./reaches.js";
import { figure, say } from "./words.js";

const KEY_STEPS = 100;
/** A long main can be read in stretches of one of these lengths. */
const STRETCHES_M = [2000, 5000, 10_000, 20_000, 50_000];
const MOST_STRETCHES = 12;

/**
 * The profile of one main at a time, whose cursor and the map's follow each other.
 * @param {HTMLElement} drawer
 * @param {Main[]} mains
 * @param {import("./plan-map.js").PlanMap} map
 * @param {{colourOf: (reach: Reach) => string, onShow?: (id: string) => void, firstId?: string}} options by default the longest main is shown first
 */
export function showProfiles(drawer, mains, map, { colourOf, onShow, firstId }) {
  const reading = h("span", { id: "reading", class: "soft" });
  const holder = h("div");
  const longest = mains.reduce((one, other) => (lengthM(other.profile) > lengthM(one.profile) ? other : one));
  const choice = select({ id: "main", "aria-label": say("profile"), onchange: () => open() }, mains.map(({ id, name }) => [id, name ?? id]), firstId ?? longest.id);
  const stretch = select({ id: "stretch", "aria-label": say("stretchShown"), onchange: () => draw() }, []);
  const fitAllowable = h("input", { id: "fit-allowable", type: "checkbox", onchange: () => draw() });
  const fitLabel = h("label", { class: "row soft" }, fitAllowable, say("fitAllowable"));
  const panel = h("div", {}, h("div", { class: "row" }, h("h2", {}, say("profile")), mains.length > 1 && choice, stretch, fitLabel, reading), holder);
  /** @type {(distanceM: number | undefined) => void} */
  let point = () => {};
  const shown = () => mains.find(({ id }) => id === choice.value) ?? longest;

  function open() {
    const main = shown();
    const stretches = main.inlet ? stretchesOf(lengthM(main.profile)) : [];
    const options = stretches.map(([fromM, toM]) => h("option", { value: `${fromM} ${toM}` }, say("stretch", figure(fromM / 1000, 1), figure(toM / 1000, 1))));
    fill(stretch, h("option", { value: "" }, say("wholeMain")), options).hidden = stretches.length < 2;
    draw();
    map.markShown(main.id);
    onShow?.(main.id);
  }

  function draw() {
    const main = shown();
    const buildable = main.inlet && /** @type {BuildableMain} */ (main);
    const [fromM, toM] = stretch.value ? stretch.value.split(" ").map(Number) : [0, lengthM(main.profile)];
    const levels = levelsBetween(main.profile, fromM, toM);
    const width = holder.clientWidth;
    const { chart, isAllowableCut } = buildable ? buildableChart(buildable, levels, { width, fitsAllowable: fitAllowable.checked, colourOf }) : { chart: plainChart(levels, width), isAllowableCut: false };
    fitLabel.hidden = !buildable || !(isAllowableCut || fitAllowable.checked);
    reading.classList.toggle("long", Boolean(buildable));
    /** @type {Element | undefined} */
    let cursor;
    let lastM = fromM;
    const inView = (/** @type {number} */ distanceM) => Math.max(fromM, Math.min(toM, distanceM));
    point = (distanceM) => {
      cursor?.remove();
      const level = distanceM === undefined ? undefined : levelAt(main.profile, distanceM);
      lastM = level?.distanceM ?? lastM;
      cursor = level && lastM === inView(lastM) ? chart.line([[lastM / 1000, chart.floor], [lastM / 1000, chart.ceiling]], "cursor") : undefined;
      fill(reading, level ? readout(level, buildable?.reaches) : say(buildable ? "levelsHelp" : "profileHelp"));
      map.showCursor(level?.lon == null || level.lat == null ? undefined : [level.lon, level.lat]);
    };
    chart.element.setAttribute("tabindex", "0");
    for (const type of /** @type {const} */ (["pointermove", "pointerdown"])) {
      chart.element.addEventListener(type, (event) => point(inView(1000 * chart.xAt(event))));
    }
    // A finger leaves as soon as it is lifted, and would take the reading with it.
    chart.element.addEventListener("pointerleave", ({ pointerType }) => pointerType === "touch" || point(undefined));
    chart.element.addEventListener("keydown", ({ key }) => {
      if (key === "ArrowLeft" || key === "ArrowRight") {
        point(inView(lastM + ((key === "ArrowLeft" ? -1 : 1) * (toM - fromM)) / KEY_STEPS));
      }
    });
    fill(holder, chart.element, buildable && profileLegend(buildable));
    point(undefined);
    // Were it to shrink for another main, the map would move under the pointer that chose that main.
    panel.style.minHeight = `${panel.offsetHeight}px`;
  }

  map.onPipe = (id) => {
    if (id !== choice.value && mains.some((main) => main.id === id)) {
      choice.value = id;
      open();
    }
  };
  map.onHover = (id, position) => {
    map.onPipe(id ?? choice.value);
    point(id === choice.value ? distanceAt(shown().profile, position) : undefined);
  };
  fill(drawer, panel).hidden = false;
  open();
}

/**
 * A main cut into a few round lengths. A short remainder joins the last of them.
 * @param {number} wholeM
 */
function stretchesOf(wholeM) {
  const stepM = STRETCHES_M.find((each) => wholeM / each <= MOST_STRETCHES) ?? STRETCHES_M[STRETCHES_M.length - 1];
  const count = Math.round(wholeM / stepM);
  return Array.from({ length: count }, (_, i) => [i * stepM, i === count - 1 ? wholeM : (i + 1) * stepM]);
}

/**
 * @param {Level} level
 * @param {Reach[]} [reaches] those of a buildable main
 */
function readout({ distanceM, elevationM, gradeLineM, restingLevelM, allowableLevelM }, reaches) {
  const place = [figure(distanceM / 1000, 2), figure(elevationM, 1), figure(gradeLineM, 1)];
  if (!reaches) {
    return say("readout", ...place);
  }
  const reach = reaches.find(({ toM }) => toM > distanceM) ?? reaches[reaches.length - 1];
  return say("levelsReadout", ...place, figure(restingLevelM, 1), figure(allowableLevelM, 1), figure(gradeLineM - elevationM, 1), reachName(reach));
}
