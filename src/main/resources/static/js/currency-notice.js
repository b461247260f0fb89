import { h } from "./dom.js";
import { say } from "./words.js";

/**
 * To stand beside a total that counts default prices of one currency as another. Any other total gets nothing.
 * @param {Properties} costs
 * @param {string} [whose] where several totals are shown
 */
export function currencyNotice({ currency, defaultPricesCurrency }, whose) {
  return defaultPricesCurrency ? h("p", { class: "notice currency-notice" }, whose && h("strong", {}, `${whose}: `), say("unconverted", defaultPricesCurrency, currency)) : null;
}
