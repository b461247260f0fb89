import { at, putFile } from "./api.js";
import { field, fill, h, openDialog, select } from "./dom.js";
import { faultList, warningList } from "./faults.js";
import { slug } from "./header.js";
import { say, term } from "./words.js";

/** What a file's name suggests that it holds. Links come first, for their names often mention what they join. */
const HINTS = {
  links: /link|candidat|trecho|ligac/,
  towns: /town|cidade|municip|censo|census/,
  sources: /source|manancia|acude|reservat|fonte/,
  plants: /plant|\betes?\b/,
  zones: /zon[ea]/,
  houses: /house|casa/,
  pipes: /price|preco|^(pipes|tubos)(-\d|$)/,
};

/** The parameters that a refusal may ask for, each with an example. */
const PARAMETERS = /** @type {const} */ ([["columns", "id:NM_MUN"], ["set", "forbidden:true"], ["where", "UF:CE"], ["decimalMark", "comma"]]);

/** @typedef {{kind: string, name: string, crs: string, ofTable?: Record<string, string>}} Destination */

/**
 * Stores a file. If its name does not say what it holds, or it is refused, the user is asked.
 * @param {string} project
 * @param {File} file
 * @param {HTMLElement} status where to show progress and warnings
 * @returns {Promise<Dem | Collection | undefined>} undefined if the user gave up
 */
export async function upload(project, file, status) {
  const name = slug(file.name.replace(/\..*/, ""));
  const hinted = Object.entries(HINTS).find(([, hint]) => hint.test(name))?.[0];
  const kind = (await isTerrain(file)) ? "dem" : hinted;
  /** @param {Destination} destination */
  const send = (destination) => store(project, file, destination, status);
  if (!kind) {
    return ask(file, { kind: "towns", name, crs: "" }, null, send);
  }
  return send({ kind, name, crs: "" }).catch((error) => ask(file, { kind, name, crs: "" }, error, send));
}

/**
 * A zip lists its files at its end.
 * @param {File} file
 */
async function isTerrain(file) {
  if (!/\.zip$/i.test(file.name)) {
    return /\.(tiff?|hgt|asc|t?gz|tar)$/i.test(file.name);
  }
  const names = await file.slice(-65_536).text();
  return !/\.shp/i.test(names) && (/\.(tif|hgt|asc)/i.test(names) || !/\.(kml|csv|xls|ods|gpkg|geojson)/i.test(names));
}

/**
 * @param {string} project
 * @param {File} file
 * @param {Destination} destination
 * @param {HTMLElement} status
 */
async function store(project, file, { kind, name, crs, ofTable }, status) {
  const query = new URLSearchParams({ filename: file.name, crs, ...(kind === "dem" ? {} : { kind, ...ofTable }) });
  /** @param {number} share */
  const report = (share) => fill(status, h("small", {}, say(share < 1 ? "sending" : "reading", file.name)), h("progress", { value: share < 1 ? share : null }));
  report(0);
  try {
    const stored = await putFile(`${at(project, kind === "dem" ? "dems" : "collections", name)}?${query}`, file, report);
    fill(status, h("small", {}, say("stored", name)), warningList(stored.warnings));
    return stored;
  } catch (error) {
    fill(status);
    throw error;
  }
}

/**
 * @param {File} file
 * @param {Destination} guess
 * @param {unknown} error
 * @param {(destination: Destination) => Promise<Dem | Collection>} send
 * @returns {Promise<Dem | Collection | undefined>}
 */
function ask(file, guess, error, send) {
  const kind = select({ name: "kind" }, ["dem", ...Object.keys(HINTS)].map((each) => [each, term(each)]), guess.kind);
  const name = h("input", { name: "name", value: guess.name, required: true });
  const crs = h("input", { name: "crs", placeholder: "EPSG:4326" });
  const layer = h("input", { name: "layer" });
  const parameters = PARAMETERS.map(([parameter, placeholder]) => h("input", { name: parameter, placeholder }));
  const ofTable = h("div", { hidden: guess.kind === "dem" }, /\.(xlsx?|ods|gpkg|km[lz]|zip)$/i.test(file.name) && field(say("layer"), layer), parameters.map((input, i) => field(say(PARAMETERS[i][0]), input)));
  kind.addEventListener("change", () => (ofTable.hidden = kind.value === "dem"));
  const trouble = h("div", {}, error ? faultList(error) : null);
  const submit = h("button", { class: "primary" }, say("upload"));
  const buttons = h("p", { class: "row" }, submit, h("button", { type: "reset" }, say("cancel")));
  const content = [h("h2", {}, file.name), field(say("holds"), kind), field(say("name"), name), field(say("crs"), crs), ofTable, trouble, buttons];
  return new Promise((resolve) => {
    const dialog = openDialog(content, async () => {
      submit.disabled = true;
      try {
        resolve(await send({ kind: kind.value, name: name.value, crs: crs.value, ofTable: Object.fromEntries([layer, ...parameters].map((input) => [input.name, input.value])) }));
        return true;
      } catch (again) {
        fill(trouble, faultList(again));
        return false;
      } finally {
        submit.disabled = false;
      }
    });
    dialog.addEventListener("close", () => resolve(undefined));
  });
}
