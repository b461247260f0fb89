// Plans the buildable runs of some cases on a server, and checks each model.inp in EPANET.
// Usage: node .ci/epanet/cases.js SERVER CASE_DIR...
import { readFileSync } from "node:fs";
import process from "node:process";
import { compare } from "./compare.js";

/**
 * @typedef {{name: string, process: string, inputs: {costModel?: string}, fails?: string}} Run
 * @typedef {Record<string, string | {file: string}>} Uploads
 * @typedef {{dems?: Uploads, collections?: Uploads, runs: Run[]}} Case
 */

const FAULTS_SHOWN = 5;

/**
 * @param {string} url
 * @param {RequestInit} [request]
 */
async function call(url, request) {
  const answer = await fetch(url, request);
  if (!answer.ok) throw new Error(`${answer.status} from ${url}: ${await answer.text()}`);
  return answer;
}

/**
 * @param {string} project
 * @param {string} folder
 * @param {Case} contents
 */
async function upload(project, folder, contents) {
  for (const group of /** @type {const} */ (["dems", "collections"])) {
    for (const [name, entry] of Object.entries(contents[group] ?? {})) {
      const { file, ...options } = typeof entry === "string" ? { file: entry } : entry;
      const query = new URLSearchParams({ filename: file.slice(file.lastIndexOf("/") + 1), ...options });
      await call(`${project}/${group}/${name}?${query}`, {
        method: "PUT",
        headers: { "Content-Type": "application/octet-stream" },
        body: readFileSync(`${folder}/${file}`),
      });
    }
  }
}

/**
 * Returns the address of its results. The server's own time limit ends a job that does not finish.
 * @param {string} project
 * @param {Run} run
 */
async function plan(project, run) {
  const request = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify({ inputs: run.inputs }) };
  let job = await (await call(`${project}/processes/${run.process}/execution`, request)).json();
  const url = `${project}/jobs/${job.jobID}`;
  while (job.status === "accepted" || job.status === "running") {
    job = await (await call(`${url}?wait=30`)).json();
  }
  if (job.status !== "successful") throw new Error(`the job is ${job.status}: ${job.message}`);
  return `${url}/results`;
}

/**
 * Prints a line, and returns whether the run passed.
 * @param {string} project
 * @param {Run} run
 */
async function check(project, run) {
  try {
    const results = await plan(project, run);
    const model = await (await call(`${results}/model.inp`)).text();
    const { junctions, greatestM, faults } = compare(model, await (await call(results)).json());
    const summary = `${run.name}: ${junctions} junctions, within ${greatestM.toFixed(3)} m in EPANET`;
    console.log([`${faults.length ? "FAIL" : "ok  "} ${summary}`, ...faults.slice(0, FAULTS_SHOWN)].join("\n  "));
    return faults.length === 0;
  } catch (error) {
    console.log(`FAIL ${run.name}: ${error}`);
    return false;
  }
}

const [server, ...folders] = process.argv.slice(2);
const outcomes = [];
for (const folder of folders) {
  /** @type {Case} */
  const contents = JSON.parse(readFileSync(`${folder}/case.json`, "utf8"));
  const runs = contents.runs.filter((run) => run.inputs.costModel === "buildable" && run.process !== "wastewater" && !run.fails);
  if (runs.length === 0) continue;
  const project = `${server.replace(/\/$/, "")}/api/v1/projects/epanet-${crypto.randomUUID().slice(0, 8)}`;
  await call(project, { method: "PUT" });
  try {
    await upload(project, folder, contents);
    for (const run of runs) outcomes.push(await check(project, run));
  } finally {
    await call(project, { method: "DELETE" });
  }
}
if (outcomes.length === 0) console.error("No buildable run was found. Usage: node .ci/epanet/cases.js SERVER CASE_DIR...");
process.exitCode = outcomes.length > 0 && outcomes.every(Boolean) ? 0 : 1;
