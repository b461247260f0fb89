// Solves the model.inp of a buildable result in EPANET, and holds every junction to the result's own profiles.
import { readFileSync } from "node:fs";
import { CountType, LinkProperty, LinkType, NodeProperty, NodeType, Project } from "epanet-js";
import { Workspace } from "epanet-js/slim";

/**
 * @typedef {{distanceM: number, elevationM: number, gradeLineM: number}} Level
 * @typedef {{fromM: number, toM: number, pipe?: string, lines: number, existing?: object}} Reach
 * @typedef {{id: string, inlet: string, profile: Level[], reaches: Reach[], stations: {atM: number}[], tanks: {atM: number, levelM: number}[]}} Main
 * @typedef {{kind: string, id: string, flowLps: number, powerKw: number}} Properties
 * @typedef {{mains: Main[], features: {features: {properties: Properties}[]}}} Result
 * @typedef {{id: string, comment: string, pressureM: number}} Junction
 * @typedef {{junctions: Junction[], drawnLps: number, powerKw: number, laidM: number, warnings: string[]}} Solution
 * @typedef {{junctions: number, greatestM: number, faults: string[]}} Verdict
 */

const TOLERANCE_M = 0.5;

/** Only where a junction stands is read from its comment. The pressure there comes from the result. */
const PLACE = /^pressure (\S+) m, main (\d+) at (\S+) m(?: past the (tank|station))?,/;

const workspaces = await Promise.all(
  ["v2.2", "v2.3.5"].map(async (version) => {
    const url = import.meta.resolve(`epanet-js/engines/${version}`);
    const { EpanetEngine } = await import(url);
    // Left to itself an engine fetches this file, which works only in a browser.
    const wasmBinary = readFileSync(new URL("EpanetEngine.wasm", url));
    const workspace = new Workspace();
    await workspace.loadModuleVersion(() => EpanetEngine({ wasmBinary }));
    return workspace;
  }),
);

/**
 * The worse of EPANET 2.2 and 2.3.
 * @param {string} model
 * @param {Result} result
 * @returns {Verdict}
 */
export function compare(model, result) {
  const verdicts = workspaces.map((workspace) => judge(solve(workspace, model), result));
  return {
    junctions: verdicts[0].junctions,
    greatestM: Math.max(...verdicts.map((verdict) => verdict.greatestM)),
    faults: [...new Set(verdicts.flatMap((verdict) => verdict.faults))],
  };
}

/**
 * @param {Workspace} workspace
 * @param {string} model
 * @returns {Solution}
 */
function solve(workspace, model) {
  const project = new Project(workspace);
  workspace.writeFile("model.inp", model);
  project.open("model.inp", "report.rpt", "out.bin");
  project.solveH();
  // The library's getComment overruns its buffer on a long comment. No node and link of ours share an id.
  const comments = new Map([...model.matchAll(/^(\S+) [^;\n]*;(.*)/gm)].map(([, id, comment]) => [id, comment]));
  const commentOf = (/** @type {string} */ id) => comments.get(id) ?? "";
  const all = (/** @type {CountType} */ kind) => Array.from({ length: project.getCount(kind) }, (_, i) => i + 1);
  const nodes = (/** @type {NodeType} */ type) => all(CountType.NodeCount).filter((i) => project.getNodeType(i) === type);
  const links = (/** @type {LinkType} */ type, /** @type {RegExp} */ but) =>
    all(CountType.LinkCount).filter((i) => project.getLinkType(i) === type && !but.test(commentOf(project.getLinkId(i))));
  const solution = {
    junctions: nodes(NodeType.Junction).map((i) => ({
      id: project.getNodeId(i),
      comment: commentOf(project.getNodeId(i)),
      pressureM: project.getNodeValue(i, NodeProperty.Pressure),
    })),
    drawnLps: -sum(nodes(NodeType.Reservoir).map((i) => project.getNodeValue(i, NodeProperty.Demand))),
    powerKw: sum(links(LinkType.Pump, /^lift alone,/).map((i) => project.getLinkValue(i, LinkProperty.Energy))),
    laidM: sum(links(LinkType.Pipe, /^(joint|quoted),/).map((i) => project.getLinkValue(i, LinkProperty.Length))),
  };
  project.close();
  const warnings = workspace.readFile("report.rpt").match(/WARNING.*/g) ?? [];
  return { ...solution, warnings };
}

/**
 * @param {Solution} solution
 * @param {Result} result
 * @returns {Verdict}
 */
function judge(solution, result) {
  const pipes = propertiesOf(result, "pipe");
  const mains = new Map(result.mains.map((main) => [main.id, main]));
  const faults = [...solution.warnings];
  const seen = new Set();
  let greatestM = 0;
  for (const { id, comment, pressureM } of solution.junctions) {
    if (pressureM < 0) faults.push(`${id} has a pressure of ${pressureM.toFixed(2)} m`);
    const quoted = /^not designed, main (\d+),/.exec(comment);
    if (quoted && !mains.has(pipes[Number(quoted[1]) - 1].id)) continue;
    const [, statedM, number, atM, past = ""] = PLACE.exec(comment) ?? [];
    const main = mains.get(pipes[Number(number) - 1]?.id);
    const plannedM = main && plannedPressureM(main, Number(atM), past);
    if (!main || plannedM === undefined) {
      faults.push(`${id} is at no point of a profile`);
      continue;
    }
    seen.add(placeOf(main, Number(atM), past));
    const differenceM = Math.abs(pressureM - plannedM);
    greatestM = Math.max(greatestM, differenceM);
    if (!(differenceM <= TOLERANCE_M)) faults.push(`${id} has ${pressureM.toFixed(2)} m, not ${plannedM.toFixed(2)}`);
    if (Math.abs(Number(statedM) - plannedM) > 0.01) faults.push(`the comment of ${id} misstates its pressure`);
  }
  faults.push(...result.mains.flatMap(placesNeeded).flatMap((place) => (seen.has(place) ? [] : [`no node is ${place}`])));
  faults.push(...faultsOfTotals(solution, result));
  return { junctions: solution.junctions.length, greatestM, faults };
}

/**
 * @param {Main} main
 * @param {number} atM
 * @param {string} past
 */
function plannedPressureM(main, atM, past) {
  const levels = main.profile.filter((level) => level.distanceM === atM);
  const level = levels.at(past === "station" ? -1 : past === "tank" ? 1 : 0);
  return level && level.gradeLineM - level.elevationM;
}

/**
 * @param {Main} main
 * @param {number} atM
 * @param {string} past
 */
function placeOf(main, atM, past) {
  return `at ${atM} m of ${main.id}${past && ` past the ${past}`}`;
}

/**
 * A town's own tank is left out: the mains from the town share its node.
 * @param {Main} main
 */
function placesNeeded(main) {
  return [
    ...main.reaches.filter((reach) => reach.toM > 0).map((reach) => placeOf(main, reach.toM, "")),
    ...main.stations.map((station) => placeOf(main, station.atM, "station")),
    ...main.tanks.filter((tank) => tank.atM > 0 || main.inlet !== "tank").map((tank) => placeOf(main, tank.atM, "tank")),
  ];
}

/**
 * @param {Solution} solution
 * @param {Result} result
 */
function faultsOfTotals(solution, result) {
  const towns = propertiesOf(result, "town");
  const lines = (/** @type {Reach} */ reach) => (reach.pipe ? reach.lines : 0) + (reach.existing ? 1 : 0);
  const reaches = result.mains.flatMap((main) => main.reaches);
  /** @type {[string, number, number, number][]} */
  const totals = [
    ["the sources give, in L/s,", solution.drawnLps, sum((towns.length ? towns : propertiesOf(result, "pipe")).map((each) => each.flowLps)), 1e-3],
    // EPANET's water weighs 0.08% less than ours.
    ["the stations draw, in kW,", solution.powerKw, sum(propertiesOf(result, "station").map((station) => station.powerKw)), 0.01],
    ["the pipes measure, in m,", solution.laidM, sum(reaches.map((reach) => lines(reach) * (reach.toM - reach.fromM))), 1e-6],
  ];
  return totals
    .filter(([, found, planned, share]) => !(Math.abs(found - planned) <= share * planned))
    .map(([what, found, planned]) => `${what} ${found.toFixed(2)} and not ${planned.toFixed(2)}`);
}

/**
 * @param {Result} result
 * @param {string} kind
 */
function propertiesOf(result, kind) {
  return result.features.features.map((feature) => feature.properties).filter((properties) => properties.kind === kind);
}

/** @param {number[]} values */
function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}
