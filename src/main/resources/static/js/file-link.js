import { API, fetchFile } from "./api.js";
import { credential } from "./credential.js";
import { h } from "./dom.js";

/**
 * A link that opens or saves a file of the service's.
 * @param {string} href
 * @param {string} name of the file
 */
export function fileLink(href, name, text = name) {
  if (credential()) {
    return h("a", { href, onclick: (/** @type {Event} */ click) => saveSignedIn(click, href, name) }, text);
  }
  return h("a", name.endsWith(".html") ? { href, target: "_blank" } : { href, download: name }, text);
}

/**
 * @param {Event} click
 * @param {string} href
 * @param {string} name
 */
async function saveSignedIn(click, href, name) {
  click.preventDefault();
  // By its path, since behind a proxy the service may not know its own origin.
  const local = await fetchFile(href.slice(href.indexOf(`${API}/`)));
  h("a", { href: local, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(local), 60_000);
}
