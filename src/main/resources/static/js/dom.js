/** @typedef {Node | string | null | undefined | false} Child */

/**
 * An element. Text is only ever set as text, so nothing that users wrote can become markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Properties} [attributes] one that starts with "on" is a listener
 * @param {...(Child | Child[])} children
 */
export function h(tag, attributes = {}, ...children) {
  return fill(dress(document.createElement(tag), attributes), ...children);
}

/**
 * @param {string} tag
 * @param {Properties} [attributes]
 * @param {...(Child | Child[])} children
 */
export function svg(tag, attributes = {}, ...children) {
  return fill(dress(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes), ...children);
}

/**
 * Replaces an element's children.
 * @template {Element} E
 * @param {E} element
 * @param {...(Child | Child[])} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat().flatMap((child) => (child ? [child] : [])));
  return element;
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string[]} headings none for a table that needs none
 * @param {(Child | Child[])[][]} rows
 */
export function table(headings, rows) {
  const head = h("thead", {}, h("tr", {}, headings.map((heading) => h("th", { scope: "col" }, heading))));
  const body = h("tbody", {}, rows.map((row) => h("tr", {}, row.map((cell) => h("td", {}, cell)))));
  return h("table", {}, headings.length > 0 && head, body);
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export function field(label, control) {
  // A group has a label for each of its members, and labels cannot be nested.
  return h(control instanceof HTMLFieldSetElement ? "div" : "label", { class: "field" }, h("span", {}, label), control);
}

/**
 * @param {Properties} attributes
 * @param {string[][]} options each a value and its text
 * @param {string} [chosen]
 */
export function select(attributes, options, chosen) {
  return h("select", attributes, options.map(([value, text]) => h("option", { value, selected: value === chosen }, text)));
}

/**
 * Shows a form in a dialog, until it is submitted without an error or dismissed.
 * @param {Child[]} content
 * @param {(form: HTMLFormElement) => Promise<boolean>} submit whether it went well
 */
export function openDialog(content, submit) {
  const form = h("form", {}, content);
  const dialog = h("dialog", { onclose: () => dialog.remove() }, form);
  form.addEventListener("reset", () => dialog.close());
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (await submit(form)) {
      dialog.close();
    }
  });
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Properties} attributes
 */
function dress(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) {
      element.addEventListener(name.slice(2), value);
    } else if (value != null && value !== false) {
      element.setAttribute(name, value === true ? "" : value);
    }
  }
  return element;
}
