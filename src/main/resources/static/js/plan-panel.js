import { goTo } from "./address.js";
import { Refusal, at, call } from "./api.js";
import { byId, field, fill, h, select } from "./dom.js";
import { faultList } from "./faults.js";
import { InputForm, MAIN_INPUTS } from "./input-form.js";
import { meaningOf } from "./meanings.js";
import { writePosition } from "./numbers.js";
import { labelOf, say, term } from "./words.js";

const STASHED_AS = "plan";

/** Where a job is set up and posted. */
export class PlanPanel {
  /** @type {InputForm | undefined} */
  #form;
  #processId = "";
  /**
   * What was entered under earlier questions, by its meaning.
   * @type {Properties}
   */
  #remembered = {};
  /**
   * The job that last filled the form.
   * @type {string | undefined}
   */
  #jobId;
  #isJustRestored = false;
  #carried = h("div", { class: "soft", "aria-live": "polite" });
  #fields = h("div");
  #trouble = h("div", { id: "plan-faults" });
  #run = h("button", { id: "run", class: "primary" }, say("run"));
  #pick = h("button", { id: "pick", type: "button", onclick: () => this.#pickEnds() }, say("pickAgain"));
  #choice;
  #project;
  #processes;
  #data;
  #map;

  /**
   * @param {string} project
   * @param {Process[]} processes
   * @param {import("./data-panel.js").DataPanel} data
   * @param {import("./plan-map.js").PlanMap} map
   */
  constructor(project, processes, data, map) {
    this.#project = project;
    this.#processes = processes;
    this.#data = data;
    this.#map = map;
    const ids = [...new Set([...Object.keys(MAIN_INPUTS), ...processes.map(({ id }) => id)])];
    this.#choice = select({ id: "process", onchange: () => this.#changeQuestion() }, ids.map((id) => [id, term(id)]));
    const example = h("button", { id: "example", type: "button", onclick: () => this.#showInputs(this.#processId, this.#process().example) }, say("example"));
    const actions = h("div", { class: "row actions" }, this.#run, this.#pick, project === "demo" && example);
    const form = h("form", { onsubmit: (/** @type {Event} */ event) => this.#post(event) }, field(say("question"), this.#choice), this.#carried, this.#fields, actions, this.#trouble);
    fill(byId("plan"), h("h2", {}, say("plan")), form);
    /** @type {{project: string, job?: string, processId: string, draft: Draft, remembered: Properties} | null} */
    const stash = JSON.parse(sessionStorage.getItem(STASHED_AS) ?? "null");
    sessionStorage.removeItem(STASHED_AS);
    if (stash?.project === project) {
      this.#remembered = stash.remembered;
      this.#jobId = stash.job;
      this.#isJustRestored = true;
      this.#show(stash.processId, (path) => stash.draft[path]);
    } else {
      this.#showInputs(ids[0], {});
    }
  }

  /** Keeps the form for the next load of the page. */
  stash() {
    const stash = { project: this.#project, job: this.#jobId, processId: this.#processId, draft: this.#form?.draft(), remembered: this.#remembered };
    sessionStorage.setItem(STASHED_AS, JSON.stringify(stash));
  }

  /** @param {Job} job */
  showInputsOf(job) {
    // After a change of language the form already holds them, with whatever was typed since.
    const isShown = this.#isJustRestored && job.jobID === this.#jobId;
    this.#isJustRestored = false;
    this.#jobId = job.jobID;
    if (isShown) {
      return;
    }
    // A job that used no links routed its own, whatever the project has gained since.
    const hadLinks = job.uploads.some(({ name }) => name === "links");
    // Likewise, one that used no collection of pipes was priced by our book.
    const hadOurBook = job.inputs.costModel === "buildable" && !job.uploads.some(({ name }) => name === "pipes");
    this.#showInputs(job.processID, { ...(hadLinks ? {} : { links: "" }), ...(hadOurBook ? { pipes: "" } : {}), ...job.inputs });
  }

  /**
   * Offers a new upload, and keeps what has been typed.
   * @param {Dem | Collection} stored
   */
  refresh(stored) {
    const draft = this.#form?.draft() ?? {};
    // Left unchosen, the price book that the user has just edited would not price the next run.
    if ("kind" in stored && stored.kind === "pipes") {
      draft.pipes = this.#remembered.pipes = stored.id;
    }
    this.#show(this.#processId, (path) => draft[path]);
  }

  #changeQuestion() {
    const [before, after] = [this.#processId, this.#choice.value];
    const entered = this.#entered();
    for (const path of this.#form?.paths() ?? []) {
      const meaning = meaningOf(before, path);
      // A choice that this question does not offer waits for one that does.
      const isOffered = this.#process().inputs[path]?.schema.enum?.includes(this.#remembered[meaning]) ?? true;
      this.#remembered[meaning] = entered[path] ?? (isOffered ? undefined : this.#remembered[meaning]);
    }
    this.#show(after, (path) => this.#remembered[meaningOf(after, path)]);
    // Most of these are folded away, so they are named.
    const kept = Object.keys(this.#entered()).filter((path) => this.#form?.applies(path));
    const left = this.#form?.paths().filter((path) => path in entered && meaningOf(before, path) !== meaningOf(after, path)) ?? [];
    const names = (/** @type {string[]} */ paths) => paths.map(labelOf).join("; ");
    fill(this.#carried, kept.length > 0 && h("p", { id: "kept" }, say("kept", names(kept))), left.length > 0 && h("p", { id: "not-kept" }, say("notKept", names(left))));
  }

  /**
   * The part of the draft that an untouched form would not hold.
   * @returns {Draft}
   */
  #entered() {
    const untouched = new InputForm(this.#process(), () => undefined, this.#data.holdings).draft();
    return Object.fromEntries(Object.entries(this.#form?.draft() ?? {}).filter(([path, value]) => value !== untouched[path]));
  }

  /**
   * @param {string} processId
   * @param {Properties} inputs as the API takes them
   */
  #showInputs(processId, inputs) {
    this.#show(processId, (path) => path.split(".").reduce((group, name) => group?.[name], inputs));
  }

  /**
   * @param {string} processId
   * @param {(path: string) => unknown} valueAt
   */
  #show(processId, valueAt) {
    this.#processId = this.#choice.value = processId;
    this.#form = new InputForm(this.#process(), valueAt, this.#data.holdings);
    fill(this.#fields, this.#form.element);
    fill(this.#carried);
    fill(this.#trouble);
    this.#pick.hidden = processId !== "route" || this.#data.holdings.dems.length === 0;
    this.#map.stopPicking();
    this.#map.showEnds([valueAt("from"), valueAt("to")].filter(Array.isArray));
    if (!this.#pick.hidden && !valueAt("to")) {
      this.#pickEnds();
    }
  }

  #process() {
    return this.#processes.find(({ id }) => id === this.#processId) ?? this.#processes[0];
  }

  #pickEnds() {
    const input = (/** @type {string} */ name) => /** @type {HTMLInputElement} */ (this.#fields.querySelector(`[name="${name}"]`));
    /** @type {(name: string, text: string) => void} */
    const enter = (name, text) => {
      input(name).value = text;
      input(name).dispatchEvent(new Event("change"));
    };
    this.#map.pick(say("pickFrom"), (from) => {
      enter("from", writePosition(from));
      enter("to", "");
      this.#map.showEnds([from]);
      this.#map.pick(say("pickTo"), (to) => {
        enter("to", writePosition(to));
        this.#map.showEnds([from, to]);
        input("flowLps").focus();
      });
    });
  }

  /** @param {Event} event */
  async #post(event) {
    event.preventDefault();
    this.#run.disabled = true;
    try {
      const job = await call(at(this.#project, "processes", this.#processId, "execution"), "POST", { inputs: this.#form?.read() });
      goTo({ project: this.#project, job: job.jobID });
    } catch (error) {
      this.#form?.mark(error instanceof Refusal ? error.faults : []);
      fill(this.#trouble, faultList(error)).scrollIntoView({ block: "nearest" });
    } finally {
      this.#run.disabled = false;
    }
  }
}
