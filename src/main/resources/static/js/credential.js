const STORED_AS = "credential";

/** The key or token that this tab signed in with. It is sent as a header and never as a cookie, so no other site can use it. */
export function credential() {
  return sessionStorage.getItem(STORED_AS);
}

/** @param {string | null} secret null to sign out */
export function keepCredential(secret) {
  return secret ? sessionStorage.setItem(STORED_AS, secret) : sessionStorage.removeItem(STORED_AS);
}

/** @returns {Record<string, string>} */
export function credentialHeaders() {
  return credential() ? { Authorization: `Bearer ${credential()}` } : {};
}
