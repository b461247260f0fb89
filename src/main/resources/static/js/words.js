import { GLOSSARY } from "./glossary.js";
import { HELP } from "./help.js";
import { PHRASES } from "./phrases.js";

export const LANGUAGES = [["en", "English"], ["pt-BR", "Português"]];

export const language = (localStorage.getItem("language") ?? navigator.language).startsWith("pt") ? "pt-BR" : "en";

const column = language === "en" ? 0 : 1;

/** @type {Record<string, string>} */
const UNITS = { Lps: "L/s", Lpd: "L/d", Mps: "m/s", M2PerS: "m²/s", Mm: "mm", Kw: "kW", Percent: "%", M: "m", S: "s" };

/**
 * A phrase in the user's language, with its blanks {0}, {1} and so on filled.
 * @param {keyof typeof PHRASES} key
 * @param {...(string | number)} values
 */
export function say(key, ...values) {
  return PHRASES[key][column].replace(/\{(\d)\}/g, (_, index) => String(values[index]));
}

/**
 * What to call a name or a value of the API, with its unit. One that the glossary lacks stands for itself.
 * @param {string} name
 */
export function term(name) {
  if (!Object.hasOwn(GLOSSARY, name)) {
    return name;
  }
  const unit = /(?<=[a-z])(?<!Per)(Lps|Lpd|Mps|M2PerS|Mm|Kw|Percent|M|S)$/.exec(name);
  return GLOSSARY[name][column] + (unit ? ` (${UNITS[unit[0]]})` : "");
}

/** @param {string} path of an input, such as "prices.years" */
export function labelOf(path) {
  return term(Object.hasOwn(GLOSSARY, path) ? path : path.slice(path.lastIndexOf(".") + 1));
}

/** @param {string} path of an input */
export function helpOf(path) {
  return Object.hasOwn(HELP, path) ? HELP[path][column] : undefined;
}

/**
 * @param {number | null | undefined} value
 * @param {number} [decimals] by default, fewer for a larger value
 */
export function figure(value, decimals) {
  if (value == null) {
    return "–";
  }
  const size = Math.abs(value);
  return value.toLocaleString(language, { maximumFractionDigits: decimals ?? (size >= 1000 ? 0 : size >= 10 ? 1 : size >= 0.1 ? 2 : 4) });
}

/**
 * @param {number} value
 * @param {string} currency
 */
export function money(value, currency, digits = moneyDecimals(value)) {
  return value.toLocaleString(language, { style: "currency", currency, minimumFractionDigits: digits, maximumFractionDigits: digits });
}

/** @param {number} value */
export function moneyDecimals(value) {
  return Math.abs(value) >= 10_000 ? 0 : 2;
}

/** @param {string} yearAndMonth such as "2023-10" */
export function month(yearAndMonth) {
  return new Date(yearAndMonth).toLocaleDateString(language, { year: "numeric", month: "long", timeZone: "UTC" });
}

/** @param {string} instant */
export function when(instant) {
  return new Date(instant).toLocaleString(language, { dateStyle: "short", timeStyle: "medium" });
}
