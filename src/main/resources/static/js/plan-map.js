import { alternativeFeatures, distanceTo } from "./alternative-features.js";
import { at, fetchFile } from "./api.js";
import { credential } from "./credential.js";
import { byId, fill, h } from "./dom.js";
import { CURSOR_STYLE, END_STYLE, collectionStyle, planStyle } from "./map-styles.js";
import { popup } from "./popup.js";
import { say } from "./words.js";

const GEOJSON = new ol.format.GeoJSON({ featureProjection: "EPSG:3857" });
/** The ground that a pixel covers at zoom 0, on the equator. */
const WORLD_PIXEL_M = 156_543;

/** A map of terrain, uploads and one plan. It loads nothing from beyond the service. */
export class PlanMap {
  /** @type {(pipeId: string) => void} */
  onPipe = () => {};
  /** @type {(pipeId: string | undefined, position: number[]) => void} */
  onHover = () => {};
  /** @type {((position: number[]) => void) | undefined} */
  #onPick;
  #terrain = new ol.layer.Group();
  #collections = new ol.layer.Group();
  #alternatives = new ol.layer.Vector({ source: new ol.source.Vector(), className: "ol-layer alternatives" });
  /** The main whose profile is open. */
  #shownId = "";
  // Drawn once as an image, a large plan pans without being drawn again.
  #plan = new ol.layer.VectorImage({ source: new ol.source.Vector(), declutter: true, imageRatio: 1.5 });
  #ends = new ol.layer.Vector({ source: new ol.source.Vector(), style: END_STYLE });
  #cursor = new ol.layer.Vector({ source: new ol.source.Vector(), style: CURSOR_STYLE });
  #popup = new ol.Overlay({ positioning: "top-center", offset: [0, 12], autoPan: true });
  #legend = h("div", { class: "map-legend" });
  #map;

  /**
   * @param {HTMLElement} target
   * @param {import("ol/View.js").default} view maps that share one move together
   */
  constructor(target, view) {
    target.setAttribute("aria-label", say("map"));
    const layers = [this.#terrain, this.#collections, this.#alternatives, this.#plan, this.#ends, this.#cursor];
    const controls = [new ol.control.Zoom(), new ol.control.ScaleLine(), new ol.control.Control({ element: this.#legend })];
    // By default a focusable map ignores the wheel and the first drag until it is clicked.
    const interactions = ol.interaction.defaults.defaults({ onFocusOnly: false, altShiftDragRotate: false, pinchRotate: false });
    this.#map = new ol.Map({ target, view, layers, controls, interactions, overlays: [this.#popup] });
    this.#map.on("click", (event) => this.#click(event.pixel, event.coordinate));
    this.#map.on("pointermove", (event) => event.dragging || this.#hover(event.coordinate));
    this.#map.on("loadstart", () => target.setAttribute("aria-busy", "true"));
    this.#map.on("loadend", () => target.setAttribute("aria-busy", "false"));
    target.addEventListener("keydown", (event) => event.key === "Escape" && this.#dismiss());
  }

  /**
   * @param {string} project
   * @param {Dem[]} dems
   */
  showTerrain(project, dems) {
    const layers = dems.toSorted((one, other) => other.cellSizeM - one.cellSizeM).map((dem) => {
      const maxZoom = Math.min(22, Math.ceil(Math.log2(WORLD_PIXEL_M / dem.cellSizeM)));
      const source = new ol.source.XYZ({ url: `${at(project, "dems", dem.id, "tiles")}/{z}/{x}/{y}.png#${dem.upload.version}`, maxZoom, transition: 0, ...(credential() && { tileLoadFunction: loadSignedIn }) });
      return new ol.layer.Tile({ source, extent: projected(dem.bbox), properties: { name: dem.id } });
    });
    this.#terrain.setLayers(new ol.Collection(layers));
  }

  /**
   * @param {string} name
   * @param {boolean} visible
   */
  setTerrainVisible(name, visible) {
    this.#terrain.getLayers().forEach((layer) => layer.get("name") === name && layer.setVisible(visible));
  }

  clearCollections() {
    this.#collections.getLayers().clear();
  }

  /**
   * @param {string} name
   * @param {string} kind
   * @param {object[]} features none to take it off the map
   */
  showCollection(name, kind, features) {
    const layers = this.#collections.getLayers().getArray().filter((layer) => layer.get("name") !== name);
    const source = new ol.source.Vector({ features: GEOJSON.readFeatures({ type: "FeatureCollection", features }) });
    this.#collections.setLayers(new ol.Collection([...layers, new ol.layer.VectorImage({ source, style: collectionStyle(kind), properties: { name } })]));
  }

  /**
   * @param {Features["features"]} features
   * @param {{colourOf?: (hub: string) => string, alternatives?: NumberedAlternative[], legend?: HTMLElement}} [options]
   */
  showPlan(features, { colourOf = () => "", alternatives = [], legend } = {}) {
    fill(this.#legend, legend);
    this.#popup.setPosition(undefined);
    this.showCursor(undefined);
    this.#plan.setStyle(planStyle(colourOf));
    // The numbers of features from two lists could clash.
    const unnumbered = features.map(({ geometry, properties }) => ({ type: "Feature", geometry, properties }));
    this.#plan.setSource(new ol.source.Vector({ features: GEOJSON.readFeatures({ type: "FeatureCollection", features: unnumbered }) }));
    const pipes = (this.#plan.getSource()?.getFeatures() ?? []).flatMap((feature) => (isPipe(feature) ? (feature.getGeometry() ?? []) : []));
    this.#alternatives.setSource(new ol.source.Vector({ features: alternativeFeatures(alternatives, pipes, (id) => id === this.#shownId) }));
    this.#alternatives.setVisible(alternatives.length > 0);
  }

  /** @param {string} id of the main whose profile is open */
  markShown(id) {
    this.#shownId = id;
    this.#alternatives.changed();
  }

  /** @param {PlanMap[]} others whose plans should be in view too */
  fitPlan(...others) {
    this.#fit([this, ...others].flatMap((map) => [map.#plan, map.#alternatives].map((layer) => layer.getSource()?.getExtent())));
  }

  /** @param {(number[] | undefined)[]} boxes */
  fitDegrees(boxes) {
    this.#fit(boxes.map((box) => box && projected(box)));
  }

  /** @param {number[][]} positions */
  showEnds(positions) {
    this.#ends.setSource(points(positions));
  }

  /** @param {number[] | undefined} position */
  showCursor(position) {
    this.#cursor.setSource(points(position ? [position] : []));
  }

  /**
   * Takes the next click as a position.
   * @param {string} hint
   * @param {(position: number[]) => void} onPick
   */
  pick(hint, onPick) {
    this.#onPick = onPick;
    fill(byId("hint"), hint).hidden = false;
    this.#map.getViewport().style.cursor = "crosshair";
  }

  stopPicking() {
    this.#onPick = undefined;
    byId("hint").hidden = true;
    this.#map.getViewport().style.cursor = "";
  }

  #dismiss() {
    this.stopPicking();
    this.#popup.setPosition(undefined);
  }

  /**
   * @param {number[]} pixel
   * @param {number[]} coordinate
   */
  #click(pixel, coordinate) {
    const onPick = this.#onPick;
    this.#dismiss();
    if (onPick) {
      onPick(ol.proj.toLonLat(coordinate).map((degrees) => Number(degrees.toFixed(6))));
      return;
    }
    const hit = this.#map.forEachFeatureAtPixel(pixel, (feature, layer) => ({ feature, layer }), { hitTolerance: 4, layerFilter: (layer) => layer !== this.#ends && layer !== this.#cursor });
    if (hit) {
      const properties = hit.feature.getProperties();
      const isAlternative = hit.layer === this.#alternatives;
      this.#popup.setElement(popup(isAlternative ? { ...properties, id: properties.name, name: null } : properties, isAlternative || hit.layer === this.#plan));
      this.#popup.setPosition(coordinate);
      if (isAlternative || isPipe(hit.feature) || hit.feature.get("kind") === "reach") {
        this.onPipe(hit.feature.get("id"));
      }
    }
  }

  /** @param {number[]} coordinate */
  #hover(coordinate) {
    const pixel = this.#map.getView().getResolution() ?? 0;
    const pipe = this.#plan.getSource()?.getClosestFeatureToCoordinate(coordinate, isPipe);
    const near = [pipe, ...(this.#alternatives.getSource()?.getFeatures() ?? [])].flatMap((feature) => {
      const line = feature?.getGeometry();
      const pixels = line ? distanceTo(line, coordinate) / pixel : Infinity;
      // Routes share stretches, along which the open profile must stay open.
      return line && pixels <= 12 ? [{ id: feature?.get("id"), line, rank: feature?.get("id") === this.#shownId ? pixels - 3 : pixels }] : [];
    });
    const nearest = near.sort((one, other) => one.rank - other.rank).at(0);
    this.onHover(nearest?.id, ol.proj.toLonLat(nearest?.line.getClosestPoint(coordinate) ?? coordinate));
  }

  /** @param {(number[] | undefined)[]} extents */
  #fit(extents) {
    const whole = ol.extent.createEmpty();
    extents.forEach((extent) => extent && ol.extent.extend(whole, extent));
    if (!ol.extent.isEmpty(whole)) {
      this.#map.updateSize();
      this.#map.getView().fit(whole, { padding: [50 + this.#legend.offsetHeight, 60, 40, 60], maxZoom: 18, size: this.#map.getSize() });
    }
  }
}

/** @param {import("ol/Feature.js").FeatureLike} feature */
function isPipe(feature) {
  return feature.get("kind") === "pipe";
}

/** @param {number[]} box */
function projected(box) {
  return ol.proj.transformExtent(box, "EPSG:4326", "EPSG:3857");
}

/** @param {number[][]} positions */
function points(positions) {
  return new ol.source.Vector({ features: positions.map((position) => new ol.Feature(new ol.geom.Point(ol.proj.fromLonLat(position)))) });
}

/**
 * @param {import("ol/Tile.js").default} tile
 * @param {string} url
 */
function loadSignedIn(tile, url) {
  const image = /** @type {HTMLImageElement} */ (/** @type {import("ol/ImageTile.js").default} */ (tile).getImage());
  image.addEventListener("load", () => URL.revokeObjectURL(image.src), { once: true });
  fetchFile(url).then((local) => (image.src = local), () => image.dispatchEvent(new Event("error")));
}
