import { API, Refusal } from "./api.js";
import { control, isRefused } from "./controls.js";
import { applies, defaultOf } from "./cost-models.js";
import { field, fill, h } from "./dom.js";
import { fileLink } from "./file-link.js";
import { helpOf, labelOf, language, say } from "./words.js";

/**
 * The inputs that each process shows at once. The rest of its schema is under "more".
 * @type {Record<string, string[]>}
 */
export const MAIN_INPUTS = {
  route: ["dem", "from", "to", "flowLps", "zones", "costModel", "pipes"],
  network: ["towns", "sources", "links", "yieldLevel", "alpha", "horizonYear", "tradeOff", "costModel", "pipes"],
  wastewater: ["towns", "plants", "links", "horizonYear", "splitFlows"],
  "pressure-equity": ["houses", "manifolds", "perCapitaLpd", "maxSpreadM", "spreadOver", "tradeOff", "tank"],
  demand: ["towns", "horizonYear", "perCapitaLpd"],
};

/** The fields of one process, made from its published schema. Those that do not go with the cost model are hidden, and not sent. */
export class InputForm {
  /** @type {Map<string, import("./controls.js").Control & {fault: HTMLElement, schema: Schema}>} */
  #controls = new Map();
  /**
   * What is shown of each input and each group of them.
   * @type {Map<string, HTMLElement>}
   */
  #blocks = new Map();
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
    const main = (MAIN_INPUTS[process.id] ?? names).filter((name) => names.includes(name));
    /** @param {string} name */
    const make = (name) => this.#field(name, process.inputs[name].schema, valueAt);
    const rest = names.filter((name) => !main.includes(name));
    const isGroup = (/** @type {string} */ name) => Number(Boolean(process.inputs[name].schema.properties));
    rest.sort((one, other) => isGroup(one) - isGroup(other));
    const [shown, folded] = [main.map(make), rest.map(make)];
    this.#followCostModel();
    this.#controls.get("costModel")?.element.addEventListener("change", () => this.#followCostModel());
    const changed = this.paths().some((path) => valueAt(path) != null && this.applies(path) && ![...main, "dem", "zones"].includes(path.split(".")[0]));
    this.element = h("div", {}, shown, h("details", {}, h("summary", {}, say("more"), changed && " •"), folded));
    this.paths().filter((path) => isRefused(valueAt(path))).forEach((path) => this.#check(path));
  }

  paths() {
    return [...this.#controls.keys()];
  }

  /** @param {string} path */
  applies(path) {
    return applies(this.#process.id, path, this.#isBuildable());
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
        put(inputs, path.split("."), this.applies(path) ? read() : undefined);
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

  #isBuildable() {
    return this.#controls.get("costModel")?.read() === "buildable";
  }

  #followCostModel() {
    this.#blocks.forEach((block, path) => (block.hidden = !this.applies(path)));
    this.#controls.forEach(({ schema, showDefault }, path) => showDefault?.(defaultOf(this.#process.id, path, schema, this.#isBuildable())));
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
    const members = Object.entries(schema.properties ?? {}).map(([name, inner]) => this.#field(`${path}.${name}`, inner, valueAt));
    const block = schema.properties ? h("fieldset", {}, h("legend", {}, labelOf(path)), members) : this.#input(path, schema, valueAt(path));
    this.#blocks.set(path, block);
    return block;
  }

  /**
   * @param {string} path
   * @param {Schema} schema
   * @param {unknown} value
   */
  #input(path, schema, value) {
    const made = control(path, schema, value, this.#holdings);
    const helpText = helpOf(`${this.#process.id}:${path}`) ?? ("costModel" in this.#process.inputs ? helpOf(path) : undefined);
    const help = helpText && h("p", { id: `help-${path}`, class: "help soft" }, helpText, " ", path === "pipes" && fileLink(`${API}/price-book.csv`, "price-book.csv", say("downloadBook")));
    const fault = h("p", { id: `fault-${path}`, class: "fault", "aria-live": "polite" });
    this.#controls.set(path, { ...made, fault, schema });
    made.element.setAttribute("aria-describedby", help ? `${fault.id} ${help.id}` : fault.id);
    made.element.addEventListener("input", () => this.#showFault(path, ""));
    made.element.addEventListener("change", () => this.#check(path));
    return h("div", {}, field(labelOf(path), made.element), fault, help);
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
