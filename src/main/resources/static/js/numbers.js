import { language, say } from "./words.js";

const DECIMAL_MARK = language === "en" ? "." : ",";
const POSITION_SEPARATOR = language === "en" ? ", " : "; ";

// These match text whose marks have been put as in English.
const PLAIN = /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}([, ])\d{3}(\1\d{3})*(\.\d+)?$/;
/** Thousands in one language, and three decimals in the other. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** A comma parts two coordinates only where it cannot be a decimal mark. */
const BETWEEN_COORDINATES = /\s*(?:;|,(?=[\s+−-])|(?<=\.\d+),)\s*|\s+/;

/**
 * Reads a number as the page's language writes it. Throws, with advice, on what might be meant otherwise.
 * @param {string} text
 * @param {Schema} [schema] whose type and limits it must meet
 */
export function readNumber(text, { type, minimum = -Infinity, maximum = Infinity } = {}) {
  const tidy = text.trim().replace(/\s/g, " ").replaceAll("−", "-");
  const english = language === "en" ? tidy : swapMarks(tidy);
  const value = PLAIN.test(english) || GROUPED.test(english) ? Number(english.replace(/[, ]/g, "")) : NaN;
  if (AMBIGUOUS.test(english)) {
    throw new Error(say("ambiguousNumber", tidy, writeNumber(value), writeNumber(value / 1000)));
  }
  if (!Number.isFinite(value)) {
    throw new Error(say("notANumber"));
  }
  if (type === "integer" && !Number.isInteger(value)) {
    throw new Error(say("notWhole"));
  }
  if (value < minimum || value > maximum) {
    throw new Error(value < minimum ? say("atLeast", writeNumber(minimum)) : say("atMost", writeNumber(maximum)));
  }
  return value;
}

/**
 * With every digit and no grouping, so that it reads back the same.
 * @param {number} value
 */
export function writeNumber(value) {
  return String(value).replace(".", DECIMAL_MARK);
}

/**
 * @param {string} text
 * @returns {number[]} longitude and latitude
 */
export function readPosition(text) {
  const parts = text.trim().split(BETWEEN_COORDINATES);
  try {
    if (parts.length === 2) {
      return [180, 90].map((limit, i) => readNumber(parts[i], { minimum: -limit, maximum: limit }));
    }
  } catch {
    // Advice on thousands would mislead here, so an example of the whole is given.
  }
  throw new Error(say("notAPosition"));
}

/** @param {number[]} position */
export function writePosition(position) {
  return position.map(writeNumber).join(POSITION_SEPARATOR);
}

/**
 * Text that was refused, for the page's language. Left as typed, "1,500" would pass unnoticed from English to Portuguese.
 * @param {Refused} refused
 */
export function rewriteRefused({ text, typedIn }) {
  const isName = (/** @type {string} */ word) => /\p{L}/u.test(word.replace(/(?<=\d)e/i, ""));
  return typedIn === language ? text : text.replace(/[^\s;]+/g, (word) => (isName(word) ? word : swapMarks(word)));
}

/** @param {string} text */
function swapMarks(text) {
  return text.replace(/[.,](?=\d)/g, (mark) => (mark === "." ? "," : "."));
}
