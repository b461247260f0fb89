/** @typedef {{project?: string, job?: string, compare?: string}} Address What the page shows. It is all in the URL, to be shared. */

/** @returns {Address} */
export function currentAddress() {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

/** @param {Address} address */
export function linkTo(address) {
  return `#${new URLSearchParams(Object.entries(address).filter(([, value]) => value))}`;
}

/** @param {Address} address */
export function goTo(address) {
  location.hash = linkTo(address);
}
