import { all, at } from "./api.js";
import { byId, fill, h } from "./dom.js";
import { alertOf } from "./faults.js";
import { upload } from "./upload.js";
import { figure, say, term } from "./words.js";

/** The project's DEMs and tables: lists them, puts them on the map, and takes new ones. */
export class DataPanel {
  /** @type {Holdings} */
  holdings = { dems: [], collections: [] };
  #list = h("ul", { class: "holdings" });
  #status = h("div", { id: "upload-status", "aria-live": "polite" });
  #project;
  #map;
  #onChange;

  /**
   * @param {string} project
   * @param {import("./plan-map.js").PlanMap} map
   * @param {(stored: Dem | Collection) => void} onChange
   */
  constructor(project, map, onChange) {
    this.#project = project;
    this.#map = map;
    this.#onChange = onChange;
    const chooser = h("input", { id: "file", type: "file", multiple: true, hidden: true });
    chooser.addEventListener("change", () => this.take([...(chooser.files ?? [])]).then(() => (chooser.value = "")));
    const button = h("button", { class: "drop", onclick: () => chooser.click() }, say("drop"));
    fill(byId("data"), h("h2", {}, say("data")), button, chooser, this.#status, this.#list);
  }

  async load() {
    const [dems, collections] = await Promise.all([
      all(at(this.#project, "dems"), "dems"),
      // Uploads are listed before the layers of jobs.
      all(`${at(this.#project, "collections")}?limit=20`, "collections", (each) => each.upload),
    ]);
    this.holdings = { dems, collections };
    if (!this.#list.isConnected) {
      return;
    }
    this.#map.showTerrain(this.#project, dems);
    this.#map.clearCollections();
    const rows = [...dems.map((dem) => this.#row(dem, `${figure(dem.cellSizeM)} m`)), ...collections.map((each) => this.#row(each, figure(each.featureCount)))];
    fill(this.#list, rows.length > 0 ? rows : h("li", { class: "soft" }, say("noData")));
  }

  /** @param {File[]} files */
  async take(files) {
    for (const file of files) {
      const stored = await upload(this.#project, file, this.#status);
      if (stored) {
        await this.load().catch(alertOf);
        this.#map.fitDegrees([boxOf(stored)]);
        this.#onChange(stored);
      }
    }
  }

  fitAll() {
    this.#map.fitDegrees([...this.holdings.dems, ...this.holdings.collections].map(boxOf));
  }

  /**
   * @param {Dem | Collection} held
   * @param {string} size
   */
  #row(held, size) {
    const box = boxOf(held);
    const kind = "kind" in held ? held.kind : "dem";
    // Candidate links would bury the plan, and a large table is slow to fetch.
    const shown = Boolean(box) && kind !== "links" && !("featureCount" in held && held.featureCount > 5000);
    const toggle = h("input", { type: "checkbox", checked: shown, disabled: !box, "aria-label": say("show", held.id) });
    const apply = () => (kind === "dem" ? this.#map.setTerrainVisible(held.id, toggle.checked) : this.#showCollection(held.id, kind, toggle).catch(alertOf));
    toggle.addEventListener("change", apply);
    apply();
    const name = h("button", { class: "plain", onclick: () => this.#map.fitDegrees([box]) }, held.id);
    return h("li", {}, toggle, name, h("small", {}, `${kind === "plants" ? term(kind).split(" ")[0] : term(kind)} · ${size}`));
  }

  /**
   * @param {string} name
   * @param {string} kind
   * @param {HTMLInputElement} toggle
   */
  async #showCollection(name, kind, toggle) {
    const features = toggle.checked ? await all(`${at(this.#project, "collections", name, "items")}?limit=10000`, "features") : [];
    if (toggle.isConnected || features.length === 0) {
      this.#map.showCollection(name, kind, toggle.checked ? features : []);
    }
  }
}

/** @param {Dem | Collection} held */
function boxOf(held) {
  return "bbox" in held ? held.bbox : held.extent?.spatial.bbox[0];
}
