import { h } from "./dom.js";
import { EXISTING_COLOUR, buildableMains, className, isLaid, oneOfEachClass } from "./reaches.js";
import { say, term } from "./words.js";

/**
 * What the map's lines and symbols mean, for a plan that has buildable mains.
 * @param {Result} result
 * @param {(reach: Reach) => string} colourOf
 */
export function mapLegend(result, colourOf) {
  const mains = buildableMains(result);
  const reaches = mains.flatMap((main) => main.reaches);
  const entries = [
    ...pipeKeys(reaches, colourOf),
    result.features.features.some(({ properties }) => properties.quoted) && key("pipe quoted", say("quotedMain")),
    ...worksKeys(mains),
    h("li", { class: "soft" }, say("widthIsDiameter")),
  ];
  return mains.length === 0 ? undefined : h("ul", { class: "legend row", "aria-label": say("legend") }, entries);
}

/**
 * What the lines and symbols of a buildable main's profile mean. Its band has the colours of the map.
 * @param {BuildableMain} main
 */
export function profileLegend(main) {
  const levels = [key("running", say("runningLevel")), key("resting", say("restingLevel")), key("allowable", say("allowableLevel"))];
  return h("ul", { class: "legend row" }, levels, worksKeys([main]));
}

/**
 * @param {Reach[]} reaches
 * @param {(reach: Reach) => string} colourOf
 */
function pipeKeys(reaches, colourOf) {
  const existing = reaches.filter((reach) => reach.existing);
  return [
    ...oneOfEachClass(reaches).map((reach) => key("pipe", className(reach), colourOf(reach))),
    existing.some((reach) => !isLaid(reach)) && key("pipe", say("existingMain"), EXISTING_COLOUR),
    existing.some(isLaid) && key("pipe doubled", say("doubledMain"), colourOf(existing.filter(isLaid)[0])),
  ];
}

/** @param {BuildableMain[]} mains */
function worksKeys(mains) {
  return [mains.some((main) => main.stations.length > 0) && key("station", say("station")), mains.some((main) => main.tanks.length > 0) && key("tank", term("breakPressure"))];
}

/**
 * @param {string} look
 * @param {string} text
 */
function key(look, text, colour = "") {
  const sample = h("span", { class: `key ${look}` });
  sample.style.backgroundColor = colour;
  return h("li", {}, sample, text);
}
