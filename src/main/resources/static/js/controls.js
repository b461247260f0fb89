import { h, select } from "./dom.js";
import { language, say, term } from "./words.js";

const UPLOADS = ["dem", "towns", "sources", "plants", "links", "zones", "houses"];
/** Stands for the empty name, which the API reads as "none", apart from giving no name at all. */
const NO_UPLOAD = "/";

/**
 * One input of a process. Reading it gives undefined where the default should apply, and throws on text that is no value.
 * @typedef {{element: HTMLElement, read: () => unknown}} Control
 */

/**
 * @param {string} path
 * @param {Schema} schema
 * @param {any} value to start with
 * @param {Holdings} holdings
 * @returns {Control}
 */
export function control(path, schema, value, holdings) {
  const attributes = { name: path, title: schema.description };
  if (UPLOADS.includes(path)) {
    return uploadChoice(attributes, value, holdings);
  }
  if (schema.enum) {
    const element = select(attributes, schema.enum.map((each) => [each, term(each)]), value ?? schema.default);
    return { element, read: () => (element.value === schema.default ? undefined : element.value) };
  }
  if (schema.type === "boolean") {
    const element = h("input", { ...attributes, type: "checkbox", checked: value ?? schema.default });
    return { element, read: () => (element.checked === schema.default ? undefined : element.checked) };
  }
  if (schema.type === "array") {
    return path === "from" || path === "to" ? position(attributes, value) : list(attributes, value);
  }
  const placeholder = typeof schema.default === "number" ? schema.default.toLocaleString(language, { maximumFractionDigits: 8, useGrouping: false }) : "";
  const step = schema.type === "integer" ? 1 : "any";
  const element = h("input", { ...attributes, type: "number", step, min: schema.minimum, max: schema.maximum, placeholder, value });
  return { element, read: () => (element.value === "" ? undefined : element.valueAsNumber) };
}

/**
 * @param {{name: string}} attributes
 * @param {string | undefined} value
 * @param {Holdings} holdings
 * @returns {Control}
 */
function uploadChoice(attributes, value, holdings) {
  const kind = attributes.name;
  const names = (kind === "dem" ? holdings.dems : holdings.collections.filter((each) => each.kind === kind)).map((each) => each.id);
  const options = names.map((name) => [name, name]);
  if (kind === "dem") {
    options.unshift(["", say("automatic")]);
  } else if (kind === "zones" || kind === "links" || names.length === 0) {
    options.push([NO_UPLOAD, say(kind === "links" ? "routeLinks" : "none")]);
  }
  const usual = names.includes(kind) ? kind : kind === "zones" ? NO_UPLOAD : undefined;
  const element = select(attributes, options, value === "" ? NO_UPLOAD : (value ?? usual));
  const isOptional = kind === "zones" || kind === "links";
  // Naming the default outright would make the service warn when a plan has no use for it.
  const isDefault = () => element.value === "" || element.value === kind || (element.value === NO_UPLOAD && (!isOptional || !names.includes(kind)));
  return { element, read: () => (isDefault() ? undefined : element.value.replace(NO_UPLOAD, "")) };
}

/**
 * @param {object} attributes
 * @param {number[] | undefined} value
 * @returns {Control}
 */
function position(attributes, value) {
  const element = h("input", { ...attributes, placeholder: say("position"), value: value?.join(", ") });
  const read = () => {
    const numbers = element.value.trim().split(/[,;\s]+/).map(Number);
    if (numbers.length !== 2 || !numbers.every(Number.isFinite)) {
      throw new Error(say("notAPosition"));
    }
    return numbers;
  };
  return { element, read };
}

/**
 * @param {object} attributes
 * @param {unknown[] | undefined} value
 * @returns {Control}
 */
function list(attributes, value) {
  const element = h("textarea", { ...attributes, rows: 1, placeholder: "JSON" }, value && JSON.stringify(value));
  const read = () => {
    try {
      return element.value.trim() === "" ? undefined : JSON.parse(element.value);
    } catch {
      throw new Error(say("notJson"));
    }
  };
  return { element, read };
}
