import { credentialHeaders } from "./credential.js";
import { language, say } from "./words.js";

export const API = "api/v1";
export const PROJECTS = `${API}/projects`;

/** A refusal by the service, with each fault that it listed. */
export class Refusal extends Error {
  /** @param {{detail?: string, status?: number, errors?: Fault[]}} problem */
  constructor(problem) {
    super(problem.detail ?? say("unreachable"));
    this.status = problem.status;
    /** @type {Fault[]} */
    this.faults = problem.errors?.length ? problem.errors : [{ message: this.message }];
  }
}

/**
 * The address of a project, or of something in it.
 * @param {...string} segments
 */
export function at(...segments) {
  return [PROJECTS, ...segments.map(encodeURIComponent)].join("/");
}

/**
 * @param {string} url
 * @param {string} [method]
 * @param {object} [body]
 * @returns {Promise<any>}
 */
export async function call(url, method = "GET", body = undefined) {
  const response = await send(url, method, body);
  return response.json().catch(() => ({}));
}

/**
 * A local address for a file of the service's, since a link or an image cannot send credentials. Revoke it after use.
 * @param {string} url
 */
export async function fetchFile(url) {
  return URL.createObjectURL(await (await send(url, "GET")).blob());
}

/**
 * @param {string} url
 * @param {string} method
 * @param {object} [body]
 */
async function send(url, method, body) {
  const headers = { ...commonHeaders(), ...(body && { "Content-Type": "application/json" }) };
  const response = await fetch(url, { method, headers, body: JSON.stringify(body) }).catch(() => Promise.reject(new Refusal({})));
  if (!response.ok) {
    throw refusal(await response.json().catch(() => ({})));
  }
  return response;
}

/** The browser would ask for its own language, which need not be the page's. */
function commonHeaders() {
  return { ...credentialHeaders(), "Accept-Language": language };
}

/** @param {{status?: number}} problem */
function refusal(problem) {
  if (problem.status === 401) {
    dispatchEvent(new Event("unauthorized"));
  }
  return new Refusal(problem);
}

/**
 * The entries of a paged list, up to the first that is not wanted.
 * @param {string} url
 * @param {string} member the one that holds them
 * @param {(entry: any) => unknown} [wanted]
 * @returns {Promise<any[]>}
 */
export async function all(url, member, wanted = () => true) {
  const page = await call(url);
  const entries = page[member].filter(wanted);
  const next = page.links.find((/** @type {Link} */ link) => link.rel === "next");
  const isLast = !next || entries.length < page[member].length;
  return isLast ? entries : entries.concat(await all(url.split("?")[0] + new URL(next.href).search, member, wanted));
}

/**
 * Sends a file. Only this older interface reports an upload's progress.
 * @param {string} url
 * @param {File} file
 * @param {(share: number) => void} onProgress
 * @returns {Promise<any>}
 */
export function putFile(url, file, onProgress) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("PUT", url);
    Object.entries(commonHeaders()).forEach(([name, value]) => request.setRequestHeader(name, value));
    request.responseType = "json";
    request.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    request.onload = () => (request.status < 300 ? resolve(request.response) : reject(refusal(request.response ?? {})));
    request.onerror = () => reject(new Refusal({}));
    request.send(file);
  });
}
