import { Chart } from "./chart.js";
import { fill, h } from "./dom.js";
import { colour } from "./map-styles.js";
import { figure, say, term } from "./words.js";

/**
 * Each house's pressure against its height, hour by hour, beside the village as it stands.
 * @param {HTMLElement} drawer
 * @param {Result} result
 * @param {Equity} equity
 * @param {VillageState} design
 * @param {number} height of the chart, in pixels
 */
export function showPressures(drawer, result, equity, design, height) {
  const elevationsM = new Map(result.features.features.map(({ properties }) => [properties.id, properties.elevationM]));
  const before = equity.before?.houses ?? [];
  const last = equity.hours.length - 1;
  const hour = h("input", { id: "hour", type: "range", min: 0, max: last, value: last, oninput: () => draw() });
  const hourText = h("span");
  const holder = h("div");
  const everyHour = [...design.houses, ...before].flatMap((house) => [0, ...house.pressuresM].flatMap((pressureM) => [-0.5, 0.5].map((margin) => [elevationsM.get(house.id) + margin, pressureM])));

  function draw() {
    const chart = new Chart({ width: holder.clientWidth, height, label: say("pressures"), xTitle: term("elevationM"), yTitle: term("pressureM") }, everyHour);
    /** @type {(house: HouseState, attributes: Properties) => void} */
    const plot = (house, attributes) => {
      const pressureM = house.pressuresM[hour.valueAsNumber];
      chart.dot([elevationsM.get(house.id), pressureM], `${term("house")} ${house.id}: ${figure(pressureM, 2)} m`, attributes);
    };
    before.forEach((house) => plot(house, { class: "before" }));
    design.houses.forEach((house) => plot(house, { class: "after", fill: colour(house.manifold - 1) }));
    fill(hourText, say("hour", figure(equity.hours[hour.valueAsNumber])));
    fill(holder, chart.element);
  }

  const key = h("span", { class: "soft" }, say(before.length > 0 ? "ringsAreToday" : "dotsAreManifolds"));
  fill(drawer, h("div", { class: "row" }, h("h2", {}, say("pressures")), h("label", { class: "row" }, hour, hourText), key), holder).hidden = false;
  draw();
}
