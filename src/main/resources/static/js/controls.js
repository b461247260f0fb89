import { h, select } from "./dom.js";
import { isPosition, notationOf } from "./notations.js";
import { rewriteRefused } from "./numbers.js";
import { say, term } from "./words.js";

const UPLOADS = ["dem", "towns", "sources", "plants", "links", "houses", "pipes"];
/** The uploads that a job can do without, and what it then does. */
const WITHOUT = /** @type {const} */ ({ links: "routeLinks", pipes: "byDefault" });
/** Stands for the empty name, which the API reads as "none", apart from giving no name at all. */
const NO_UPLOAD = "/";

/**
 * One input of a process. Reading it gives undefined where the default should apply, and throws on text that is no value.
 * @typedef {object} Control
 * @property {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement | HTMLFieldSetElement} element
 * @property {() => unknown} read
 * @property {(value: unknown) => void} [showDefault] in a typed field, while it is empty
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
    const element = select(attributes, schema.enum.map((each) => [each, term(each)]), schema.enum.includes(value) ? value : String(schema.default));
    return { element, read: () => (element.value === schema.default ? undefined : element.value) };
  }
  if (schema.type === "boolean" && schema.default === undefined) {
    return yesNoOrAutomatic(attributes, value);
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
 * A yes or no that the service decides if it is left out, so that either answer must be sent.
 * @param {object} attributes
 * @param {boolean | undefined} value
 * @returns {Control}
 */
function yesNoOrAutomatic(attributes, value) {
  const element = select(attributes, [["", say("automatic")], ["true", term("true")], ["false", term("false")]], String(value ?? ""));
  return { element, read: () => (element.value === "" ? undefined : element.value === "true") };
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
  const isOptional = kind === "links" || kind === "pipes";
  if (kind === "dem") {
    options.unshift(["", say("automatic")]);
  } else if (isOptional || names.length === 0) {
    options.push([NO_UPLOAD, say(isOptional ? WITHOUT[kind] : "none")]);
  }
  const usual = names.includes(kind) ? kind : kind === "pipes" ? NO_UPLOAD : undefined;
  const element = select(attributes, options, value === "" ? NO_UPLOAD : (value ?? usual));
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
  const { read, write } = notationOf(schema);
  const text = value == null ? "" : isRefused(value) ? rewriteRefused(value) : write(value);
  const common = { ...attributes, autocomplete: "off", spellcheck: "false" };
  const isList = schema.type === "array" && !isPosition(schema);
  const element = isList ? h("textarea", { ...common, rows: 3 }, text) : h("input", { ...common, value: text });
  const showDefault = (/** @type {unknown} */ byDefault) => (element.placeholder = notationOf({ ...schema, default: byDefault }).hint);
  // A route cannot do without its ends.
  return { element, read: () => (element.value.trim() === "" && !isPosition(schema) ? undefined : read(element.value)), showDefault };
}
