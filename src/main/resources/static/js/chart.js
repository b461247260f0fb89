import { svg } from "./dom.js";
import { figure } from "./words.js";

const LEFT = 50;
const RIGHT = 14;
const TOP = 20;
const BOTTOM = 32;
const ABOVE_BAND = 5;

/** Two axes with round ticks, on which to draw in the data's own units. */
export class Chart {
  #x;
  #y;
  #band;

  /**
   * @param {{width: number, height: number, label: string, xTitle: string, yTitle: string, bandHeight?: number}} layout a band lies between the plot and its x axis
   * @param {number[][]} data every [x, y] that must fit
   */
  constructor({ width, height, label, xTitle, yTitle, bandHeight = 0 }, data) {
    this.#x = axis(data.map(([x]) => x), LEFT, width - RIGHT, width / 90, false);
    this.#band = { y: height - BOTTOM - bandHeight, height: bandHeight };
    this.#y = axis(data.map(([, y]) => y), this.#band.y - (bandHeight && ABOVE_BAND), TOP, height / 45, true);
    this.floor = this.#y.low;
    this.ceiling = this.#y.high;
    this.element = svg("svg", { class: "chart", viewBox: `0 0 ${width} ${height}`, role: "group", "aria-label": label });
    for (const y of this.#y.ticks) {
      this.line([[this.#x.low, y], [this.#x.high, y]], "grid");
      this.#text(LEFT - 6, this.#y.place(y) + 4, "end", figure(y, 4));
    }
    this.#x.ticks.forEach((x) => this.#text(this.#x.place(x), height - BOTTOM + 14, "middle", figure(x, 4)));
    this.#text(width - RIGHT, height - 4, "end", xTitle);
    this.#text(0, 11, "start", yTitle);
  }

  /**
   * @param {number[][]} data
   * @param {string} look
   * @param {string} [tag]
   */
  line(data, look, tag = "polyline") {
    const points = data.map(([x, y]) => `${this.#x.place(x).toFixed(1)},${this.#y.place(y).toFixed(1)}`).join(" ");
    return this.element.appendChild(svg(tag, { class: look, points }));
  }

  /**
   * @param {number[]} datum
   * @param {string} title
   * @param {Properties} attributes
   */
  dot([x, y], title, attributes) {
    return this.element.appendChild(svg("circle", { cx: this.#x.place(x), cy: this.#y.place(y), r: 4.5, ...attributes }, svg("title", {}, title)));
  }

  /**
   * A line that may rise above the plot, and is cut off there.
   * @param {number[][]} data
   * @param {string} look
   */
  clippedLine(data, look) {
    const [width, height] = [this.#x.place(this.#x.high) + RIGHT, this.#band.y - TOP];
    this.element.append(svg("svg", { y: TOP, width, height, viewBox: `0 ${TOP} ${width} ${height}` }, this.line(data, look)));
  }

  /**
   * @param {number[]} datum
   * @param {string} outline a path in pixels, about the datum
   * @param {string} look
   * @param {string} title
   */
  symbol([x, y], outline, look, title) {
    this.element.append(svg("path", { class: look, d: outline, transform: `translate(${this.#x.place(x)} ${this.#y.place(y)})` }, svg("title", {}, title)));
  }

  /**
   * The part of the band between two values of x, in pixels.
   * @param {number[]} span
   */
  bandBox([from, to]) {
    return { ...this.#band, x: this.#x.place(from), width: this.#x.place(to) - this.#x.place(from) };
  }

  /**
   * The x under a pointer.
   * @param {MouseEvent} event
   */
  xAt(event) {
    const box = this.element.getBoundingClientRect();
    const width = Number(this.element.getAttribute("viewBox")?.split(" ")[2]);
    const share = (((event.clientX - box.left) / box.width) * width - LEFT) / (width - LEFT - RIGHT);
    return this.#x.low + share * (this.#x.high - this.#x.low);
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {string} anchor
   * @param {string} text
   */
  #text(x, y, anchor, text) {
    this.element.append(svg("text", { x, y, "text-anchor": anchor }, text));
  }
}

/**
 * @param {number[]} values
 * @param {number} start in pixels
 * @param {number} end
 * @param {number} count about how many ticks
 * @param {boolean} endsOnTicks
 */
function axis(values, start, end, count, endsOnTicks) {
  const least = values.reduce((one, other) => Math.min(one, other));
  const most = Math.max(values.reduce((one, other) => Math.max(one, other)), least + Math.max(1e-3, Math.abs(least) * 1e-3));
  const rough = (most - least) / Math.max(2, count);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough) ?? 10);
  const low = endsOnTicks ? step * Math.floor(least / step) : least;
  const high = endsOnTicks ? step * Math.ceil(most / step) : most;
  const first = Math.ceil(low / step - 1e-9);
  const ticks = Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step + 0);
  return { low, high, ticks, place: (/** @type {number} */ value) => start + ((end - start) * (value - low)) / (high - low) };
}
