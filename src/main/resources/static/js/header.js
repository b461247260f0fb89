import { goTo } from "./address.js";
import { Refusal, at, call } from "./api.js";
import { byId, field, fill, h, openDialog, select } from "./dom.js";
import { faultList } from "./faults.js";
import { access, signOut } from "./sign-in.js";
import { LANGUAGES, language, say } from "./words.js";

/**
 * @param {Project[]} projects
 * @param {string | undefined} chosen
 * @param {() => Promise<unknown>} [beforeReload] keeps what a change of language would lose
 */
export function showHeader(projects, chosen, beforeReload) {
  const picker = select({ id: "projects", "aria-label": say("project") }, projects.map(({ id, name }) => [id, name]), chosen);
  picker.addEventListener("change", () => goTo({ project: picker.value }));
  const languages = select({ id: "language", "aria-label": say("language") }, LANGUAGES, language);
  languages.addEventListener("change", async () => {
    await beforeReload?.();
    localStorage.setItem("language", languages.value);
    location.reload();
  });
  fill(
    byId("header"),
    h("img", { src: "icon.svg", alt: "", width: 26 }),
    h("h1", {}, "Adutora"),
    projects.length > 0 && picker,
    access?.admin && h("button", { id: "new-project", onclick: askForProject }, say("newProject")),
    h("a", { href: "swagger-ui/index.html" }, "API"),
    languages,
    access?.secured && h("button", { id: "sign-out", onclick: signOut }, say("signOut", access.name ?? "")),
  );
}

/**
 * A name that the API takes in an address.
 * @param {string} text
 */
export function slug(text) {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.replace(/[^\p{L}\p{N}_]+/gu, "-").slice(0, 60).replace(/^-|-$/g, "") || "unnamed";
}

function askForProject() {
  const name = h("input", { name: "name", required: true, maxlength: 200 });
  const currency = h("input", { name: "currency", value: "BRL", required: true, pattern: "[A-Za-z]{3}" });
  const trouble = h("div");
  const buttons = h("p", { class: "row" }, h("button", { class: "primary" }, say("create")), h("button", { type: "reset" }, say("cancel")));
  openDialog([h("h2", {}, say("newProject")), field(say("name"), name), field(say("currency"), currency), trouble, buttons], async () => {
    const project = slug(name.value);
    try {
      // PUT would rename a project that exists.
      if (await call(at(project)).then(() => true, (error) => (error.status === 404 ? false : Promise.reject(error)))) {
        throw new Refusal({ detail: say("projectExists") });
      }
      await call(at(project), "PUT", { name: name.value, currency: currency.value.toUpperCase() });
      goTo({ project });
      return true;
    } catch (error) {
      fill(trouble, faultList(error));
      return false;
    }
  });
}
