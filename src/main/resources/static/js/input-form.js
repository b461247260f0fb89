import { Refusal } from "./api.js";
import { control } from "./controls.js";
import { field, h } from "./dom.js";
import { say, term } from "./words.js";

/**
 * The inputs that each process shows at once. The rest of its schema is under "more".
 * @type {Record<string, string[]>}
 */
export const MAIN_INPUTS = {
  route: ["dem", "from", "to", "flowLps", "zones"],
  network: ["towns", "sources", "links", "yieldLevel", "alpha", "horizonYear", "tradeOff"],
  wastewater: ["towns", "plants", "links", "horizonYear", "splitFlows"],
  "pressure-equity": ["houses", "manifolds", "perCapitaLpd", "maxSpreadM", "tradeOff", "tank"],
  demand: ["towns", "horizonYear", "perCapitaLpd"],
};

/**
 * The processes share one schema for prices and hydraulics, which has the defaults of supply.
 * @type {Record<string, number>}
 */
const SEWAGE_DEFAULTS = { "hydraulics.pumpingHoursPerDay": 24, "prices.stationCoefficient": 149089.08, "prices.stationExponent": 1.502 };

/** The fields of one process, made from its published schema. */
export class InputForm {
  /** @type {Map<string, import("./controls.js").Control>} */
  #controls = new Map();
  #process;
  #holdings;

  /**
   * @param {Process} process
   * @param {Properties} values
   * @param {Holdings} holdings
   */
  constructor(process, values, holdings) {
    this.#process = process;
    this.#holdings = holdings;
    const names = Object.keys(process.inputs);
    const main = MAIN_INPUTS[process.id] ?? names;
    /** @param {string} name */
    const make = (name) => this.#field(name, process.inputs[name].schema, values[name]);
    const rest = names.filter((name) => !main.includes(name));
    const isGroup = (/** @type {string} */ name) => Number(Boolean(process.inputs[name].schema.properties));
    rest.sort((one, other) => isGroup(one) - isGroup(other));
    const changed = rest.some((name) => name in values && !["dem", "zones"].includes(name));
    this.element = h("div", {}, main.map(make), h("details", {}, h("summary", {}, say("more"), changed && " •"), rest.map(make)));
  }

  /**
   * The inputs that differ from their defaults.
   * @param {boolean} [strictly] whether text that is no value is refused, or left out
   */
  read(strictly = true) {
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
    if (strictly && errors.length > 0) {
      throw new Refusal({ errors });
    }
    return inputs;
  }

  /** @param {Fault[]} faults */
  mark(faults) {
    for (const [path, { element }] of this.#controls) {
      const faulty = faults.some(({ field: name }) => name && (name.startsWith(path) || path.startsWith(`${name}.`)));
      element.setAttribute("aria-invalid", String(faulty));
      if (faulty) {
        element.closest("details")?.setAttribute("open", "");
      }
    }
  }

  /**
   * @param {string} path
   * @param {Schema} schema
   * @param {any} value
   * @returns {HTMLElement}
   */
  #field(path, schema, value) {
    const label = term(path.slice(path.lastIndexOf(".") + 1));
    if (schema.properties) {
      const members = Object.entries(schema.properties).map(([name, inner]) => this.#field(`${path}.${name}`, inner, value?.[name]));
      return h("fieldset", {}, h("legend", {}, label), members);
    }
    const ownDefault = this.#process.id === "wastewater" ? SEWAGE_DEFAULTS[path] : undefined;
    const made = control(path, { ...schema, default: ownDefault ?? schema.default }, value, this.#holdings);
    this.#controls.set(path, made);
    return field(label, made.element);
  }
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
