// Fields for the parameters that readers and strategies declare. An empty one means the default.
import { fill, html } from "./dom.js";
import { services } from "./services.js";
import { capital } from "./words.js";

/** @import { Parameter } from "./types.js" */

/** @param {string} name */
export const labelOf = (name) => capital(name.replaceAll("-", " "));

/** The settings of all readers, each once. */
export function readerParameters() {
  const declared = services.problemReaders.flatMap((reader) => reader.parameters ?? []);
  return [...new Map(declared.map((parameter) => [parameter.name, parameter])).values()];
}

/**
 * A reader's text, with each option of the command line under the name of its field.
 * @param {string} text
 */
export function withFieldNames(text) {
  const names = readerParameters().map(({ name }) => name);
  return text.replace(/(?<![\w"-])--([a-z][\w-]*)/g, (option, name) =>
    names.includes(name) ? `the setting “${labelOf(name)}”` : option,
  );
}

/**
 * @param {Element} parent
 * @returns {Map<string, string>} the values that were given, by name
 */
export function given(parent) {
  const fields = /** @type {NodeListOf<HTMLInputElement>} */ (parent.querySelectorAll("[name]"));
  return new Map([...fields].filter((field) => field.value !== "").map((field) => [field.name, field.value]));
}

/** @param {Parameter} parameter */
export function fieldFor({ name, choices, default: usual }) {
  const options = choices.map((choice) => html("option", {}, choice));
  return choices.length
    ? html("select", { name }, html("option", { value: "" }, usual && `default (${usual})`), ...options)
    : html("input", { name, placeholder: usual });
}

/**
 * @param {Element} parent
 * @param {Parameter[]} parameters
 * @param {Map<string, string>} values by default those that were given
 */
export function showFields(parent, parameters, values = given(parent)) {
  const labels = parameters.map((parameter) => {
    const field = fieldFor(parameter);
    field.value = values.get(parameter.name) ?? "";
    return html(
      "label",
      {},
      labelOf(parameter.name),
      field,
      html("small", {}, withFieldNames(parameter.description)),
    );
  });
  fill(parent, ...labels);
}
