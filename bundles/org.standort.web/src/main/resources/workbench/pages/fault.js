// Why files could not be read: the cell where the server says which, and the settings that settle it.
import { button, grid, html } from "../core/dom.js";
import { fieldFor, labelOf, withFieldNames } from "../core/parameters.js";
import { capital } from "../core/words.js";

/** @import { Details, Parameter, Remedy } from "../core/types.js" */
/** @typedef {(setting: string, value: string) => unknown} Apply */

/**
 * A button for a remedy with a value, and else the setting's field.
 * @param {Remedy} remedy
 * @param {Parameter} parameter
 * @param {Apply} apply
 */
function remedyView({ setting, value, purpose }, parameter, apply) {
  if (value) {
    const choice = button(
      { "data-value": value },
      () => apply(setting, value),
      `Read again with “${labelOf(setting)}” set to “${value}”`,
    );
    return html("p", { class: "remedy" }, choice, purpose);
  }
  const field = fieldFor(parameter);
  field.required = true;
  const form = html(
    "form",
    { class: "remedy" },
    html("label", {}, `${labelOf(setting)} `, field),
    html("button", {}, "Read again"),
    html("small", {}, purpose ? `Fill this in ${purpose}.` : capital(parameter.description)),
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    apply(setting, field.value);
  };
  return form;
}

/**
 * @param {Details} details
 * @param {Parameter[]} parameters the settings that have a field
 * @param {Apply} apply reads the files again with a setting
 */
export function faultView(
  { detail, reason = detail, place, excerpt, notes = [], remedies = [] },
  parameters,
  apply,
) {
  const cell = /^(.*)!([A-Z]+)(\d+)(?::\w+)?$/.exec(place ?? "");
  const where = cell ? `${cell[1].replace(/(\.xls\w)#/i, "$1, sheet ")}, cell ${cell[2]}${cell[3]}` : place;
  // A plug-in's reader may name its setting only in words.
  const named = [...new Set(reason.match(/(?<=--)[\w-]+/g))]
    .filter((name) => !remedies.some(({ setting }) => setting === name))
    .map((setting) => ({ setting, value: "", purpose: "" }));
  const choices = [...remedies, ...named].flatMap((remedy) => {
    const parameter = parameters.find(({ name }) => name === remedy.setting);
    return parameter ? [remedyView(remedy, parameter, apply)] : [];
  });
  return [
    html("h2", { class: "bad" }, where ? `Check ${where}` : "This cannot be opened"),
    html("p", { class: "lines" }, `${capital(withFieldNames(reason))}${/[.?!:]$/.test(reason) ? "" : "."}`),
    excerpt &&
      grid(excerpt.rows.map(String), excerpt.columns, (row, column) => {
        const isFault = excerpt.columns[column] === cell?.[2] && excerpt.rows[row] === Number(cell?.[3]);
        return [excerpt.cells[row][column], isFault ? "faulty" : undefined];
      }),
    ...choices,
    notes.length > 0 && html("p", { class: "muted" }, "Read until then:"),
    notes.length > 0 &&
      html("ul", { class: "muted" }, ...notes.map((note) => html("li", {}, capital(withFieldNames(note))))),
  ];
}
