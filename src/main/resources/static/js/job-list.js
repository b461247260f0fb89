import { currentAddress, linkTo } from "./address.js";
import { at, call } from "./api.js";
import { byId, fill, h } from "./dom.js";
import { say, term, when } from "./words.js";

const PAGE = 20;
const RECHECK_MS = 2000;

/** The project's jobs, newest first. It keeps itself current while any is unfinished. */
export class JobList {
  /** @type {Job[]} */
  jobs = [];
  #body = h("div");
  #limit = PAGE;
  #timer = 0;
  #shown = "";
  #project;

  /** @param {string} project */
  constructor(project) {
    this.#project = project;
    fill(byId("jobs"), h("h2", {}, say("jobs")), this.#body);
  }

  async load() {
    const page = await call(`${at(this.#project, "jobs")}?limit=${this.#limit}`);
    this.jobs = page.jobs;
    // Drawing again would take the keyboard's place in the list away, so it waits for a change.
    const state = this.jobs.map((job) => job.jobID + job.status).join();
    if (state !== this.#shown || !this.#body.hasChildNodes()) {
      this.#shown = state;
      this.#draw(page.numberMatched > this.jobs.length);
    }
    for (const link of this.#body.querySelectorAll("a")) {
      link.setAttribute("aria-current", String(link.dataset.job === currentAddress().job));
    }
    clearTimeout(this.#timer);
    if (this.#body.isConnected && this.jobs.some(isUnfinished)) {
      this.#timer = setTimeout(() => this.load(), RECHECK_MS);
    }
  }

  /** @param {boolean} hasOlder */
  #draw(hasOlder) {
    const rows = this.jobs.map((job) => {
      const title = h("span", {}, term(job.processID), h("br"), h("small", {}, when(job.created)));
      const link = h("a", { href: linkTo({ project: this.#project, job: job.jobID }), "data-job": job.jobID }, title, statusBadge(job));
      return h("li", {}, link);
    });
    const showOlder = () => {
      this.#limit += PAGE;
      return this.load();
    };
    const list = rows.length > 0 ? h("ul", { class: "jobs" }, rows) : h("p", { class: "soft" }, say("noJobs"));
    fill(this.#body, list, hasOlder && h("button", { onclick: showOlder }, say("older")));
  }
}

/** @param {Job} job */
export function isUnfinished(job) {
  return job.status === "accepted" || job.status === "running";
}

/** @param {Job} job */
export function statusBadge(job) {
  return h("span", { class: `badge ${job.status}` }, term(job.status));
}
