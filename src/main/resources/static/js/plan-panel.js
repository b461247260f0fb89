import { goTo } from "./address.js";
import { Refusal, at, call } from "./api.js";
import { byId, field, fill, h, select } from "./dom.js";
import { faultList } from "./faults.js";
import { InputForm, MAIN_INPUTS } from "./input-form.js";
import { say, term } from "./words.js";

/** Where a job is set up and posted. */
export class PlanPanel {
  /** @type {InputForm | undefined} */
  #form;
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
    this.#choice = select({ id: "process", onchange: () => this.show(this.#choice.value, {}) }, ids.map((id) => [id, term(id)]));
    const example = h("button", { id: "example", type: "button", onclick: () => this.show(this.#choice.value, this.#process().example) }, say("example"));
    const actions = h("div", { class: "row actions" }, this.#run, this.#pick, project === "demo" && example);
    const form = h("form", { onsubmit: (/** @type {Event} */ event) => this.#post(event) }, field(say("question"), this.#choice), this.#fields, actions, this.#trouble);
    // A browser cannot point at a wrong number that is folded away.
    form.addEventListener("invalid", (event) => /** @type {Element} */ (event.target).closest("details")?.setAttribute("open", ""), true);
    fill(byId("plan"), h("h2", {}, say("plan")), form);
    this.show(ids[0], {});
  }

  /**
   * @param {string} processId
   * @param {Properties} values
   */
  show(processId, values) {
    this.#choice.value = processId;
    this.#form = new InputForm(this.#process(), values, this.#data.holdings);
    fill(this.#fields, this.#form.element);
    fill(this.#trouble);
    this.#pick.hidden = processId !== "route" || this.#data.holdings.dems.length === 0;
    this.#map.stopPicking();
    this.#map.showEnds([values.from, values.to].filter(Boolean));
    if (!this.#pick.hidden && !values.to) {
      this.#pickEnds();
    }
  }

  /** @param {Job} job */
  showInputsOf(job) {
    // A job that used no links routed its own, whatever the project has gained since.
    const hadLinks = job.uploads.some(({ name }) => name === "links");
    this.show(job.processID, { ...(hadLinks ? {} : { links: "" }), ...job.inputs });
  }

  /** Offers new uploads, and keeps what has been typed. */
  refresh() {
    this.show(this.#choice.value, this.#form?.read(false) ?? {});
  }

  #process() {
    return this.#processes.find(({ id }) => id === this.#choice.value) ?? this.#processes[0];
  }

  #pickEnds() {
    const input = (/** @type {string} */ name) => /** @type {HTMLInputElement} */ (this.#fields.querySelector(`[name="${name}"]`));
    this.#map.pick(say("pickFrom"), (from) => {
      input("from").value = from.join(", ");
      input("to").value = "";
      this.#map.showEnds([from]);
      this.#map.pick(say("pickTo"), (to) => {
        input("to").value = to.join(", ");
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
      const job = await call(at(this.#project, "processes", this.#choice.value, "execution"), "POST", { inputs: this.#form?.read() });
      goTo({ project: this.#project, job: job.jobID });
    } catch (error) {
      this.#form?.mark(error instanceof Refusal ? error.faults : []);
      fill(this.#trouble, faultList(error)).scrollIntoView({ block: "nearest" });
    } finally {
      this.#run.disabled = false;
    }
  }
}
