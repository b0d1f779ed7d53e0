// Builds elements. Strings always become text, so no name from a file can become markup.

/** @typedef {Node | string | false | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined>} Attributes */

/**
 * @template {Element} T
 * @param {T} node
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function build(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) node.setAttribute(name, value === true ? "" : String(value));
  }
  node.append(...present(children));
  return node;
}

/** @param {Child[]} children */
const present = (children) => children.filter((child) => child !== false && child !== undefined);

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export const html = (tag, attributes, ...children) =>
  build(document.createElement(tag), attributes, children);

/**
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export const svg = (tag, attributes, ...children) =>
  build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** @param {string} id */
export function byId(id) {
  const node = document.getElementById(id);
  if (!node) throw new Error(`the page has no #${id}`);
  return node;
}

/** @param {string} id */
export const control = (id) => /** @type {HTMLInputElement} */ (byId(id));

/** @param {string} id */
export const dialog = (id) => /** @type {HTMLDialogElement} */ (byId(id));

/**
 * Replaces an element's content. The focus stays with the element of the same id.
 * @param {Element} parent
 * @param {Child[]} children
 */
export function fill(parent, ...children) {
  const focused = parent.contains(document.activeElement) ? document.activeElement?.id : undefined;
  parent.replaceChildren(...present(children));
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

/**
 * @param {Attributes} attributes
 * @param {() => unknown} action
 * @param {Child[]} children
 */
export function button(attributes, action, ...children) {
  const node = html("button", { type: "button", ...attributes }, ...children);
  node.addEventListener("click", action);
  return node;
}

/**
 * @param {number | undefined} value
 * @param {Record<string, string>} attributes
 */
export const numberField = (value, attributes) =>
  html("input", { type: "number", min: 0, step: "any", value, ...attributes });

/**
 * Gives a list new options, and keeps the choice if it is among them.
 * @param {string} id
 * @param {string[][]} options pairs of value and text
 * @param {string} otherwise
 */
export function offer(id, options, otherwise) {
  const select = control(id);
  const chosen = select.value;
  fill(select, ...options.map(([value, text]) => html("option", { value }, text)));
  const values = options.map(([value]) => value);
  select.value = [chosen, otherwise].find((value) => values.includes(value)) ?? values[0];
}

/**
 * @param {string[]} headings one that starts with # is over numbers
 * @param {Child[][]} rows
 */
export function table(headings, rows) {
  /** @param {number} column */
  const look = (column) => ({ class: headings[column].startsWith("#") && "number" });
  const head = headings.map((text, column) => html("th", look(column), text.replace(/^#/, "")));
  const body = rows.map((row) =>
    html("tr", {}, ...row.map((cell, column) => html("td", look(column), cell))),
  );
  return html("table", {}, html("thead", {}, html("tr", {}, ...head)), html("tbody", {}, ...body));
}

/**
 * A table without the columns that are empty.
 * @param {string[]} headings
 * @param {Child[][]} rows
 */
export function tableOfUsed(headings, rows) {
  const isUsed = headings.map((_, column) => rows.some((row) => row[column]));
  /**
   * @template T
   * @param {T[]} row
   */
  const used = (row) => row.filter((_, column) => isUsed[column]);
  return table(used(headings), rows.map(used));
}

/**
 * A chart with names along two sides.
 * @param {string[]} rows
 * @param {string[]} columns
 * @param {(row: number, column: number) => [text: string, look?: string]} cell
 */
export function grid(rows, columns, cell) {
  const head = ["", ...columns].map((name) => html("th", { scope: "col" }, name));
  const body = rows.map((name, row) => {
    const cells = columns.map((_, column) => cell(row, column));
    const line = cells.map(([text, look]) => html("td", { class: look }, text));
    return html("tr", {}, html("th", { scope: "row" }, name), ...line);
  });
  const chart = html(
    "table",
    { class: "grid" },
    html("thead", {}, html("tr", {}, ...head)),
    html("tbody", {}, ...body),
  );
  return html("div", { class: "scroll", tabindex: 0 }, chart);
}
