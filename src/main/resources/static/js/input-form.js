import { Refusal } from "./api.js";
import { control, isRefused } from "./controls.js";
import { field, fill, h } from "./dom.js";
import { labelOf, language, say } from "./words.js";

/**
 * The inputs that each process shows at once. The rest of its schema is under "more".
 * @type {Record<string, string[]>}
 */
export const MAIN_INPUTS = {
  route: ["dem", "from", "to", "flowLps", "zones"],
  network: ["towns", "sources", "links", "yieldLevel", "alpha", "horizonYear", "tradeOff"],
  wastewater: ["towns", "plants", "links", "horizonYear", "splitFlows"],
  "pressure-equity": ["houses", "manifolds", "perCapitaLpd", "maxSpreadM", "spreadOver", "tradeOff", "tank"],
  demand: ["towns", "horizonYear", "perCapitaLpd"],
};

/**
 * The processes share one schema for prices and hydraulics, which has the defaults of supply.
 * @type {Record<string, number>}
 */
const SEWAGE_DEFAULTS = { "hydraulics.pumpingHoursPerDay": 24, "prices.stationCoefficient": 149089.08, "prices.stationExponent": 1.502 };

/** The fields of one process, made from its published schema. */
export class InputForm {
  /** @type {Map<string, import("./controls.js").Control & {fault: HTMLElement}>} */
  #controls = new Map();
  #process;
  #holdings;

  /**
   * @param {Process} process
   * @param {(path: string) => unknown} valueAt gives what each field starts with
   * @param {Holdings} holdings
   */
  constructor(process, valueAt, holdings) {
    this.#process = process;
    this.#holdings = holdings;
    const names = Object.keys(process.inputs);
    const main = MAIN_INPUTS[process.id] ?? names;
    /** @param {string} name */
    const make = (name) => this.#field(name, process.inputs[name].schema, valueAt);
    const rest = names.filter((name) => !main.includes(name));
    const isGroup = (/** @type {string} */ name) => Number(Boolean(process.inputs[name].schema.properties));
    rest.sort((one, other) => isGroup(one) - isGroup(other));
    const [shown, folded] = [main.map(make), rest.map(make)];
    const changed = this.paths().some((path) => valueAt(path) != null && ![...main, "dem", "zones"].includes(path.split(".")[0]));
    this.element = h("div", {}, shown, h("details", {}, h("summary", {}, say("more"), changed && " •"), folded));
    this.paths().filter((path) => isRefused(valueAt(path))).forEach((path) => this.#check(path));
  }

  paths() {
    return [...this.#controls.keys()];
  }

  /**
   * What the fields hold, with text that is no value kept as it was typed.
   * @returns {Draft}
   */
  draft() {
    const entries = [...this.#controls].map(([path, { element, read }]) => {
      try {
        return [path, read()];
      } catch {
        return [path, textIn(element).trim() === "" ? undefined : { text: textIn(element), typedIn: language }];
      }
    });
    return Object.fromEntries(entries);
  }

  /** The inputs that differ from their defaults. Text that is no value is refused. */
  read() {
    /** @type {Properties} */
    const inputs = {};
    /** @type {Fault[]} */
    const errors = [];
    for (const [path, { read }] of this.#controls) {
      try {
        put(inputs, path.split("."), read());
      } catch (error) {
        errors.push({ field: path, message: /** @type {Error} */ (error).message });
      }
    }
    if (errors.length > 0) {
      throw new Refusal({ errors });
    }
    return inputs;
  }

  /** @param {Fault[]} faults */
  mark(faults) {
    for (const path of this.paths()) {
      const own = faults.filter(({ field: name }) => name && isWithin(name, path));
      const isGroupFaulty = faults.some(({ field: name }) => name && isWithin(path, name));
      this.#showFault(path, own.map(({ message }) => message).join(" "), own.length > 0 || isGroupFaulty);
    }
  }

  /** @param {string} path */
  #check(path) {
    const { element, read } = this.#controls.get(path) ?? {};
    try {
      if (element && textIn(element).trim()) {
        read?.();
      }
      this.#showFault(path, "");
    } catch (error) {
      this.#showFault(path, /** @type {Error} */ (error).message);
    }
  }

  /**
   * @param {string} path
   * @param {string} message
   */
  #showFault(path, message, isFaulty = message !== "") {
    const shown = this.#controls.get(path);
    if (shown) {
      fill(shown.fault, message);
      shown.element.setAttribute("aria-invalid", String(isFaulty));
    }
    if (isFaulty) {
      shown?.element.closest("details")?.setAttribute("open", "");
    }
  }

  /**
   * @param {string} path
   * @param {Schema} schema
   * @param {(path: string) => unknown} valueAt
   * @returns {HTMLElement}
   */
  #field(path, schema, valueAt) {
    const label = labelOf(path);
    if (schema.properties) {
      const members = Object.entries(schema.properties).map(([name, inner]) => this.#field(`${path}.${name}`, inner, valueAt));
      return h("fieldset", {}, h("legend", {}, label), members);
    }
    const ownDefault = this.#process.id === "wastewater" ? SEWAGE_DEFAULTS[path] : undefined;
    const made = control(path, { ...schema, default: ownDefault ?? schema.default }, valueAt(path), this.#holdings);
    const fault = h("p", { id: `fault-${path}`, class: "fault", "aria-live": "polite" });
    this.#controls.set(path, { ...made, fault });
    made.element.setAttribute("aria-describedby", fault.id);
    made.element.addEventListener("input", () => this.#showFault(path, ""));
    made.element.addEventListener("change", () => this.#check(path));
    return h("div", {}, field(label, made.element), fault);
  }
}

/** @param {import("./controls.js").Control["element"]} element */
function textIn(element) {
  return "value" in element ? element.value : "";
}

/**
 * @param {string} path
 * @param {string} outer
 */
function isWithin(path, outer) {
  return path === outer || path.startsWith(`${outer}.`) || path.startsWith(`${outer}[`);
}

/**
 * @param {Properties} inputs
 * @param {string[]} path
 * @param {unknown} value
 */
function put(inputs, [name, ...inner], value) {
  if (value !== undefined && inner.length > 0) {
    put((inputs[name] ??= {}), inner, value);
  } else if (value !== undefined) {
    inputs[name] = value;
  }
}
