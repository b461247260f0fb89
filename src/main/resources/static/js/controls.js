import { h, select } from "./dom.js";
import { isPosition, notationOf } from "./notations.js";
import { rewriteRefused } from "./numbers.js";
import { say, term } from "./words.js";

const UPLOADS = ["dem", "towns", "sources", "plants", "links", "houses"];
/** Stands for the empty name, which the API reads as "none", apart from giving no name at all. */
const NO_UPLOAD = "/";

/**
 * One input of a process. Reading it gives undefined where the default should apply, and throws on text that is no value.
 * @typedef {{element: HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement | HTMLFieldSetElement, read: () => unknown}} Control
 */

/**
 * @param {string} path
 * @param {Schema} schema
 * @param {any} value to start with, which may be text that was refused
 * @param {Holdings} holdings
 * @returns {Control}
 */
export function control(path, schema, value, holdings) {
  const attributes = { name: path, title: schema.description };
  if (path === "zones") {
    return zonesChoice(attributes, value, holdings);
  }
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
  return typed(attributes, schema, value);
}

/**
 * @param {any} value
 * @returns {value is Refused}
 */
export function isRefused(value) {
  return value?.typedIn !== undefined;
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
  } else if (kind === "links" || names.length === 0) {
    options.push([NO_UPLOAD, say(kind === "links" ? "routeLinks" : "none")]);
  }
  const usual = names.includes(kind) ? kind : undefined;
  const element = select(attributes, options, value === "" ? NO_UPLOAD : (value ?? usual));
  const isOptional = kind === "links";
  // Naming the default outright would make the service warn when a plan has no use for it.
  const isDefault = () => element.value === "" || element.value === kind || (element.value === NO_UPLOAD && (!isOptional || !names.includes(kind)));
  return { element, read: () => (isDefault() ? undefined : element.value.replace(NO_UPLOAD, "")) };
}

/**
 * A box to tick for each collection of zones.
 * @param {{name: string}} attributes
 * @param {string | string[] | undefined} value in either form that the API takes
 * @param {Holdings} holdings
 * @returns {Control}
 */
function zonesChoice(attributes, value, holdings) {
  const names = holdings.collections.filter((each) => each.kind === "zones").map((each) => each.id);
  const usual = names.includes("zones") ? "zones" : "";
  const chosen = String(value ?? usual).split(",").map((name) => name.trim());
  const boxes = names.map((name) => h("input", { type: "checkbox", value: name, checked: chosen.includes(name) }));
  const choices = boxes.length > 0 ? boxes.map((box) => h("label", {}, box, box.value)) : h("span", { class: "soft" }, say("none"));
  const element = h("fieldset", { ...attributes, class: "choices", "aria-label": term("zones") }, choices);
  const ticked = () => boxes.filter((box) => box.checked).map((box) => box.value).join(",");
  return { element, read: () => (ticked() === usual ? undefined : ticked()) };
}

/**
 * Numbers too are typed as text, for a number field follows the browser's locale and drops the marks that it does not know.
 * @param {object} attributes
 * @param {Schema} schema
 * @param {unknown} value
 * @returns {Control}
 */
function typed(attributes, schema, value) {
  const { read, write, hint } = notationOf(schema);
  const text = value == null ? "" : isRefused(value) ? rewriteRefused(value) : write(value);
  const common = { ...attributes, placeholder: hint, autocomplete: "off", spellcheck: "false" };
  const isList = schema.type === "array" && !isPosition(schema);
  const element = isList ? h("textarea", { ...common, rows: 3 }, text) : h("input", { ...common, value: text });
  // A route cannot do without its ends.
  return { element, read: () => (element.value.trim() === "" && !isPosition(schema) ? undefined : read(element.value)) };
}
