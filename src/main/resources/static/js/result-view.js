import { currentAddress, goTo } from "./address.js";
import { CHOSEN_ID, alternativeList, alternativesOf } from "./alternatives.js";
import { priceBasis, priceDate } from "./assumptions.js";
import { billOfQuantities } from "./bill.js";
import { currencyNotice } from "./currency-notice.js";
import { byId, field, fill, h, select } from "./dom.js";
import { warningList } from "./faults.js";
import { fileLink } from "./file-link.js";
import { mapLegend } from "./legend.js";
import { hubColours } from "./map-styles.js";
import { showPressures } from "./pressures.js";
import { showProfiles } from "./profile.js";
import { proofBadge, proofNote } from "./proof.js";
import { withReaches } from "./reach-features.js";
import { isBuildable, reachColours } from "./reaches.js";
import { costTable, detailTables } from "./result-tables.js";
import { compromises, staircase } from "./trade-off.js";
import { figure, language, money, say, term, when } from "./words.js";

/**
 * Shows one finished job: on the map, in the drawer under it, and in the panel beside it.
 * @param {Finished} finished
 * @param {Job[]} others to offer for comparison
 * @param {import("./plan-map.js").PlanMap} map
 */
export function showResult({ job, result }, others, map) {
  const { features } = result.features;
  const colourOf = hubColours(result);
  const reachColourOf = reachColours(result);
  const hasMap = features.some((feature) => feature.geometry);
  const drawer = byId("drawer");
  const { costs, equity, network, route } = result;
  const alternatives = alternativesOf(result);
  const routes = alternativeList(result, (id) => map.onPipe(id));
  /** @param {Step | undefined} step */
  const drawLayout = (step) => {
    const drawn = step ? [...step.features.features, ...placesIn(step, features)] : withReaches(result, reachColourOf);
    map.showPlan(drawn, { colourOf, alternatives, legend: step ? undefined : mapLegend(result, reachColourOf) });
    drawer.hidden = Boolean(step) || !drawer.hasChildNodes();
  };
  /** @param {VillageState | undefined} design */
  const drawVillage = (design) => equity && showPressures(drawer, result, equity, design ?? equity, hasMap ? 220 : Math.min(640, innerHeight - 130));

  fill(
    byId("result"),
    heading(job),
    job.processID !== "demand" && headline(result),
    costTable(result),
    routes.elements,
    network?.tradeOff.length ? staircase(network.tradeOff, costs, drawLayout) : null,
    equity?.tradeOff.length ? compromises(equity.tradeOff, costs, drawVillage) : null,
    isBuildable(result) && billOfQuantities(result),
    detailTables(result),
    isBuildable(result) && priceBasis(result),
    result.warnings.length > 0 && [h("h3", {}, say("toCheck")), warningList(result.warnings)],
    downloads(job),
    comparisonChoice(job, others),
  ).hidden = false;
  drawer.parentElement?.classList.toggle("mapless", !hasMap && Boolean(equity));
  if (route) {
    const chosen = { profile: route.profile, ...result.mains?.[0], id: CHOSEN_ID, name: say("chosenRoute") };
    showProfiles(drawer, [chosen, ...alternatives], map, { colourOf: reachColourOf, onShow: routes.mark, firstId: CHOSEN_ID });
  } else if (result.mains?.length) {
    showProfiles(drawer, result.mains, map, { colourOf: reachColourOf });
  }
  drawVillage(undefined);
  drawLayout(undefined);
  map.fitPlan();
}

/** @param {Job} job */
export function heading(job) {
  return h("h2", {}, term(job.processID), " ", h("small", {}, when(job.created)));
}

/** @param {Result} result */
function headline(result) {
  const { costs, solve, network } = result;
  const savings = network?.savings;
  return [
    h("small", {}, term(costs.basis), priceDate(result)),
    h("p", { id: "total", class: "total" }, money(costs.total, costs.currency)),
    currencyNotice(costs),
    h("p", {}, proofBadge(result), " ", h("small", {}, say("solvedIn", figure(solve.seconds, 2)))),
    proofNote(result),
    savings != null && h("p", {}, say(savings >= 0 ? "saves" : "costsMore", money(Math.abs(savings), costs.currency))),
  ];
}

/**
 * The plan's towns and sources, with each town in the colour of its feed in another layout.
 * @param {Step} step
 * @param {Features["features"]} features
 */
function placesIn(step, features) {
  const sourceOf = new Map(step.features.features.map(({ properties }) => [properties.to, properties.source]));
  return features
    .filter(({ properties }) => properties.kind === "town" || properties.kind === "source")
    .map(({ geometry, properties: { kind, id } }) => ({ geometry, properties: { kind, id, source: sourceOf.get(id) } }));
}

/** @param {Job} job */
function downloads(job) {
  const links = job.links.filter((link) => link.rel === "enclosure").map((link) => {
    const name = link.href.slice(link.href.lastIndexOf("/") + 1);
    // A link cannot set Accept-Language, so the two files that are translated are asked for by a parameter.
    const href = /\.(html|xlsx)$/.test(name) ? `${link.href}?lang=${language}` : link.href;
    return fileLink(href, name);
  });
  const copy = h("button", { onclick: () => navigator.clipboard.writeText(location.href).then(() => fill(copy, say("copied"))) }, say("share"));
  // Browsers offer the clipboard only on secure addresses. The address bar has the same link.
  return [h("h3", {}, say("downloads")), h("div", { id: "downloads", class: "row" }, links), isSecureContext && h("p", { class: "actions" }, copy)];
}

/**
 * @param {Job} job
 * @param {Job[]} others
 */
function comparisonChoice(job, others) {
  const options = others.filter((other) => other.status === "successful" && other.jobID !== job.jobID).map((other) => [other.jobID, `${term(other.processID)}, ${when(other.created)}`]);
  const choice = select({ id: "compare", onchange: () => goTo({ ...currentAddress(), compare: choice.value }) }, [["", "–"], ...options]);
  return options.length > 0 && field(say("compare"), choice);
}
