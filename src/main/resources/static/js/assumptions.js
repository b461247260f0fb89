import { h, table } from "./dom.js";
import { figure, labelOf, money, month, say } from "./words.js";

/** The assumed inputs that are sums of money. */
const MONEY = ["prices.stationFixedCost", "prices.tankCost"];

/**
 * The month of a buildable result's prices, to follow the name of its total.
 * @param {Result} result
 */
export function priceDate({ assumptions }) {
  const date = assumptions.prices?.date;
  return date && ` · ${say(assumptions.priceBook ? "otherPricesOf" : "pricesOf", month(date))}`;
}

/**
 * Which prices a buildable result used, and which of its figures are planning assumptions.
 * @param {Result} result
 */
export function priceBasis({ assumptions, costs }) {
  const { priceBook, prices, assumed = [] } = assumptions;
  const basis = [[labelOf("pipes"), priceBook ?? say("ourBook")], [labelOf("prices.date"), prices.date ? month(prices.date) : say("notGiven")]];
  const figures = /** @type {string[]} */ (assumed).flatMap((path) => {
    const value = path.split(".").reduce((group, name) => group?.[name], assumptions);
    return typeof value === "number" ? [[labelOf(path), MONEY.includes(path) ? money(value, costs.currency) : figure(value)]] : [];
  });
  const ofBook = [assumed.includes("pipes.price_per_m") && say("extrapolatedPrices"), assumed.includes("pipes.max_pressure_m") && say("derivedRatings")].filter(Boolean);
  return h("div", { id: "assumptions" },
    h("h3", {}, labelOf("prices")),
    table([], basis),
    priceBook && prices.date && h("p", { class: "soft" }, say("ownBookNotMoved")),
    assumed.length > 0 && [h("h3", {}, say("assumed")), table([], figures), h("p", { class: "soft" }, [...ofBook, say("aboutAssumed")].join(" "))],
  );
}
