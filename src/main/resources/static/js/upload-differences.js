import { h, table } from "./dom.js";
import { say, term, when } from "./words.js";

/**
 * Says whether two jobs ran on the same uploads, and lists the versions where they did not.
 * @param {Job[]} jobs
 * @param {string[]} letters what the jobs are called
 */
export function uploadDifferences(jobs, letters) {
  // A DEM and a collection may have the same name.
  const keyOf = (/** @type {UploadVersion} */ { type, name }) => `${type}/${name}`;
  const used = new Map(jobs.flatMap((job) => job.uploads).map((upload) => [keyOf(upload), upload]));
  const rows = [...used].flatMap(([key, { type, name }]) => {
    const [one, other] = jobs.map((job) => job.uploads.find((upload) => keyOf(upload) === key));
    const label = [name, type === "dem" && detail(term("dem")), one?.sha256 === other?.sha256 && detail(say("sameFile"))];
    return one?.version === other?.version ? [] : [[label, versionOf(one), versionOf(other)]];
  });
  if (rows.length === 0) {
    return h("p", { id: "uploads", class: "soft" }, say("sameUploads"));
  }
  return h("div", { id: "uploads", class: "notice" }, h("strong", {}, say("differingUploads")), table(["", ...letters], rows));
}

/** @param {UploadVersion | undefined} upload */
function versionOf(upload) {
  return upload ? [say("version", upload.version), upload.filename && detail(upload.filename), detail(when(upload.created))] : say("notUsed");
}

/** @param {string} text */
function detail(text) {
  return h("small", { class: "detail" }, text);
}
