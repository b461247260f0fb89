import { Refusal } from "./api.js";
import { keepCredential } from "./credential.js";
import { say } from "./words.js";

const STORED_AS = "signing-in";

/**
 * Sends the user to the provider, for an authorization code with PKCE (RFC 7636).
 * @param {Provider} provider
 */
export async function goToProvider({ issuer, clientId, scope }) {
  const endpoints = await json(`${issuer.replace(/\/$/, "")}/.well-known/openid-configuration`);
  const [state, verifier] = [0, 1].map(() => base64Url(crypto.getRandomValues(new Uint8Array(32))));
  const challenge = base64Url(new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(verifier))));
  sessionStorage.setItem(STORED_AS, JSON.stringify({ state, verifier, clientId, tokenEndpoint: endpoints.token_endpoint, hash: location.hash }));
  const url = new URL(endpoints.authorization_endpoint);
  const query = { response_type: "code", client_id: clientId, redirect_uri: ownAddress(), scope, state, code_challenge: challenge, code_challenge_method: "S256" };
  Object.entries(query).forEach(([name, value]) => url.searchParams.set(name, value));
  location.assign(url);
}

/** If the provider has just sent the user back, trades its code for a token, and restores the address that they left. */
export async function returnFromProvider() {
  const answer = new URLSearchParams(location.search);
  const sent = JSON.parse(sessionStorage.getItem(STORED_AS) ?? "null");
  if (!sent || answer.get("state") !== sent.state) {
    return;
  }
  sessionStorage.removeItem(STORED_AS);
  history.replaceState(null, "", ownAddress() + sent.hash);
  const code = answer.get("code");
  if (!code) {
    throw new Refusal({ detail: answer.get("error_description") ?? say("providerFailed") });
  }
  const body = new URLSearchParams({ grant_type: "authorization_code", code, client_id: sent.clientId, redirect_uri: ownAddress(), code_verifier: sent.verifier });
  keepCredential((await json(sent.tokenEndpoint, { method: "POST", body })).access_token);
}

/**
 * @param {string} url
 * @param {RequestInit} [request]
 */
async function json(url, request) {
  const response = await fetch(url, request).catch(() => undefined);
  if (!response?.ok) {
    throw new Refusal({ detail: say("providerFailed") });
  }
  return response.json();
}

function ownAddress() {
  return new URL(".", location.href).href;
}

/** @param {Uint8Array} bytes */
function base64Url(bytes) {
  return btoa(String.fromCharCode(...bytes)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}
