import { currentAddress, linkTo } from "./address.js";
import { PROJECTS, all, at, call } from "./api.js";
import { showComparison } from "./comparison.js";
import { DataPanel } from "./data-panel.js";
import { byId, fill, h } from "./dom.js";
import { alertOf } from "./faults.js";
import { showHeader } from "./header.js";
import { JobList } from "./job-list.js";
import { watch } from "./job-watch.js";
import { PlanMap } from "./plan-map.js";
import { PlanPanel } from "./plan-panel.js";
import { showResult } from "./result-view.js";
import { access, signIn, signOut } from "./sign-in.js";
import { language, say } from "./words.js";

const view = new ol.View({ center: ol.proj.fromLonLat([-45, -10]), zoom: 4, enableRotation: false });
const maps = [new PlanMap(byId("map"), view), new PlanMap(byId("other-map"), view)];

/** @type {{project: string, data: DataPanel, jobs: JobList, plan: Promise<PlanPanel>} | undefined} */
let open;
/** Counts changes of address, so that a slow answer for an old one is dropped. */
let visits = 0;

async function visit() {
  const own = ++visits;
  const isCurrent = () => own === visits;
  clearResult();
  const { project, job, compare } = currentAddress();
  if (!project) {
    return welcome();
  }
  const opened = open?.project === project ? open : (open = openProject(project));
  const plan = await opened.plan.catch((error) => {
    open = undefined;
    ["data", "plan", "jobs"].forEach((id) => fill(byId(id)));
    throw error;
  });
  const [posted] = await Promise.all([Promise.all([job, compare].flatMap((id) => (id ? [call(at(project, "jobs", id))] : []))), opened.jobs.load()]);
  if (posted.length === 0 || !isCurrent()) {
    return isCurrent() && opened.data.fitAll();
  }
  plan.showInputsOf(posted[0]);
  const finished = (await Promise.all(posted.map((each) => watch(project, each, isCurrent)))).flatMap((each) => each ?? []);
  await opened.jobs.load();
  if (!isCurrent() || finished.length < posted.length) {
    return undefined;
  }
  if (compare) {
    maps[1].showTerrain(project, opened.data.holdings.dems);
    return showComparison(finished, maps);
  }
  return showResult(finished[0], opened.jobs.jobs, maps[0]);
}

/** With no project in the address, opens the demo at its route, or else the first project. */
async function welcome() {
  /** @type {Project[]} */
  const projects = await all(`${PROJECTS}?limit=1000`, "projects");
  const first = projects.find(({ id }) => id === "demo") ?? projects[0];
  if (!first) {
    showHeader([], undefined);
    fill(byId("data"), h("p", {}, say(access?.admin ? "noProjects" : "noneGranted")));
    return;
  }
  /** @type {Job[]} */
  const jobs = first.id === "demo" ? (await call(at("demo", "jobs"))).jobs : [];
  location.replace(linkTo({ project: first.id, job: jobs.findLast((job) => job.processID === "route" && job.status !== "dismissed")?.jobID }));
}

/** @param {string} project */
function openProject(project) {
  const data = new DataPanel(project, maps[0], (stored) => plan.then((panel) => panel.refresh(stored)));
  /** @type {() => Promise<unknown>} */
  const stash = () => plan.then((panel) => panel.stash()).catch(() => {});
  const header = all(`${PROJECTS}?limit=1000`, "projects").then((projects) => showHeader(projects, project, stash));
  // The terrain need not wait for the forms.
  const shown = data.load().then(() => currentAddress().job || data.fitAll());
  const plan = Promise.all([all(at(project, "processes"), "processes"), shown, header]).then(([processes]) => new PlanPanel(project, processes, data, maps[0]));
  return { project, data, jobs: new JobList(project), plan };
}

function clearResult() {
  ["alert", "result", "drawer", "other-map"].forEach((id) => (byId(id).hidden = true));
  fill(byId("result"));
  fill(byId("drawer")).parentElement?.classList.remove("mapless");
  delete byId("map").dataset.label;
  maps[0].showPlan([]);
  maps[0].onPipe = maps[0].onHover = () => {};
}

document.documentElement.lang = language;
addEventListener("unhandledrejection", (event) => (event.reason?.status === 401 && access?.secured ? event.preventDefault() : alertOf(event.reason)));
addEventListener("dragover", (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
});
addEventListener("dragleave", () => document.body.classList.remove("dragging"));
addEventListener("drop", (event) => {
  event.preventDefault();
  document.body.classList.remove("dragging");
  open?.data.take([...(event.dataTransfer?.files ?? [])]);
});
signIn().then(() => {
  addEventListener("unauthorized", signOut);
  addEventListener("hashchange", () => visit());
  return visit();
});
