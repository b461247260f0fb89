import { readNumber, readPosition, writeNumber, writePosition } from "./numbers.js";
import { say, term } from "./words.js";

/**
 * How a value is written in a field. Reading throws on text that is no value. The hint is for an empty field.
 * @typedef {{read: (text: string) => unknown, write: (value: any) => string, hint: string}} Notation
 */

/**
 * @param {Schema} schema
 * @returns {Notation}
 */
export function notationOf(schema) {
  const { type, items } = schema;
  if (isPosition(schema)) {
    return { read: readPosition, write: writePosition, hint: say("position") };
  }
  if (items && isPosition(items)) {
    return lines(notationOf(items));
  }
  if (items?.properties && Object.values(items.properties).every(isScalar)) {
    return lines(cells(items.properties));
  }
  if (type === "string") {
    return { read: (text) => text.trim(), write: String, hint: String(schema.default ?? "") };
  }
  if (isScalar(schema)) {
    return { read: (text) => readNumber(text, schema), write: writeNumber, hint: typeof schema.default === "number" ? writeNumber(schema.default) : "" };
  }
  return { read: readJson, write: JSON.stringify, hint: "JSON" };
}

/**
 * The API's only lists of bare numbers are positions.
 * @param {Schema} schema
 */
export function isPosition(schema) {
  return schema.items?.type === "number";
}

/** @param {Schema} schema */
function isScalar({ type }) {
  return type === "number" || type === "integer" || type === "string";
}

/**
 * A list, with one entry on each line.
 * @param {Notation} entry
 * @returns {Notation}
 */
function lines(entry) {
  /** @type {(line: string, index: number) => unknown[]} */
  const readLine = (line, index) => {
    try {
      return line.trim() === "" ? [] : [entry.read(line)];
    } catch (error) {
      throw new Error(say("inLine", index + 1, /** @type {Error} */ (error).message));
    }
  };
  return { read: (text) => text.split("\n").flatMap(readLine), write: (list) => list.map(entry.write).join("\n"), hint: say("onePerLine", entry.hint) };
}

/**
 * An object's members in order, between semicolons, or between tabs as a spreadsheet copies them.
 * @param {Record<string, Schema>} members
 * @returns {Notation}
 */
function cells(members) {
  const columns = Object.entries(members).map(([name, schema]) => ({ name, ...notationOf(schema) }));
  const hint = columns.map(({ name }) => (name === "id" ? say("name") : term(name))).join("; ");
  /** @param {string} line */
  const read = (line) => {
    const texts = line.split(/[;\t]/);
    if (texts.length !== columns.length) {
      throw new Error(say("notARow", hint));
    }
    return Object.fromEntries(columns.flatMap((column, i) => (texts[i].trim() === "" ? [] : [[column.name, column.read(texts[i])]])));
  };
  return { read, write: (row) => columns.map(({ name, write }) => (row[name] == null ? "" : write(row[name]))).join("; "), hint };
}

/** @param {string} text */
function readJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    throw new Error(say("notJson"));
  }
}
