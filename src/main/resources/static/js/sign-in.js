import { call } from "./api.js";
import { credential, keepCredential } from "./credential.js";
import { field, fill, h, openDialog } from "./dom.js";
import { faultList } from "./faults.js";
import { goToProvider, returnFromProvider } from "./oidc.js";
import { say } from "./words.js";

const ACCESS = "api/v1/access";

/** @type {Access | undefined} */
export let access;

/** Ends when the service knows the user, or asks no one who they are. */
export async function signIn() {
  let trouble = await returnFromProvider().catch((error) => error);
  /** @type {Access} */
  const known = await call(ACCESS).catch((error) => {
    if (error.status !== 401) {
      throw error;
    }
    trouble = error;
    keepCredential(null);
    return call(ACCESS);
  });
  access = known.name ? known : await ask(known.oidc, trouble);
}

/** Also for a token that has run out: the page starts again, at the same address. */
export function signOut() {
  if (credential()) {
    keepCredential(null);
    location.reload();
  }
}

/**
 * @param {Provider | undefined} provider
 * @param {unknown} error
 * @returns {Promise<Access>}
 */
function ask(provider, error) {
  const key = h("input", { name: "key", type: "password", required: true, pattern: " *[!-~]+ *" });
  const trouble = h("div", {}, error ? faultList(error) : null);
  const report = (/** @type {unknown} */ failure) => fill(trouble, faultList(failure));
  const elsewhere = provider && h("button", { id: "provider", type: "button", class: "primary", onclick: () => goToProvider(provider).catch(report) }, say("signInAt", new URL(provider.issuer).host));
  const content = [h("h2", {}, say("signIn")), elsewhere && h("p", {}, elsewhere), field(say("apiKey"), key), trouble, h("p", {}, h("button", { class: provider ? null : "primary" }, say("signIn")))];
  return new Promise((resolve) => {
    const dialog = openDialog(content, async () => {
      keepCredential(key.value.trim());
      try {
        resolve(await call(ACCESS));
        return true;
      } catch (failure) {
        keepCredential(null);
        report(failure);
        return false;
      }
    });
    // There is nothing behind it to use.
    dialog.addEventListener("close", () => credential() || resolve(ask(provider, null)));
  });
}
