// The dialog that changes one facility's size, move cost and flows, or what one location has.
import { post } from "../core/api.js";
import { MEASURES } from "../core/changes.js";
import { button, byId, dialog, fill, html, table } from "../core/dom.js";
import { moveCostOf, needsOf, offersOf, same, withEntry } from "../core/draft.js";
import { capital, heading, number } from "../core/words.js";

/** @import { Child } from "../core/dom.js" */
/** @import { Session } from "../core/session.js" */
/** @import { Draft, Problem, Size, Space } from "../core/types.js" */

/** Each with its label and the kind of its unit. */
const MACHINE_FIELDS = /** @type {const} */ ([
  ["width", "Width", "distance"],
  ["depth", "Depth", "distance"],
  ["clearance", "Clearance", "distance"],
]);
const DEPARTMENT_FIELDS = /** @type {const} */ ([
  ["area", "Area", "area"],
  ["maxAspect", "Max aspect", ""],
  ["minSide", "Min side", "distance"],
  ["clearance", "Clearance", "distance"],
]);

/**
 * @param {number | undefined} value
 * @param {Record<string, string>} attributes
 */
const numberField = (value, attributes) =>
  html("input", { type: "number", min: 0, step: "any", value, ...attributes });

/**
 * @param {Problem} problem
 * @param {Space} space
 * @param {string} features the label of that field
 */
function spaceFields(problem, space, features) {
  const inputs = MEASURES.map(([name]) => numberField(space[name], { id: `edit-${name}` }));
  const words = html("input", {
    id: "edit-features",
    value: space.features?.join("; "),
    placeholder: "crane; water",
  });
  const labels = MEASURES.map(([name, unit], at) =>
    html("label", {}, heading(problem, capital(name), unit), inputs[at]),
  );
  /** @returns {Space} */
  const read = () => {
    const listed = words.value.split(";").flatMap((word) => word.trim() || []);
    return Object.fromEntries([
      ...MEASURES.flatMap(([name], at) =>
        inputs[at].value === "" ? [] : [[name, Number(inputs[at].value)]],
      ),
      ...(listed.length ? [["features", listed]] : []),
    ]);
  };
  return { labels: [...labels, html("label", {}, features, words)], read };
}

/**
 * @param {Problem} problem
 * @param {Size} size of a department or a machine, which it stays
 */
function sizeFields(problem, size) {
  const isMachine = size.area === undefined;
  const shown = isMachine ? MACHINE_FIELDS : DEPARTMENT_FIELDS;
  const inputs = shown.map(([key]) => numberField(size[key], { id: `edit-${key}` }));
  for (const input of inputs.slice(0, isMachine ? 2 : 1)) input.required = true;
  const turns = html(
    "select",
    { id: "edit-rotate" },
    html("option", {}, "yes"),
    html("option", { selected: !size.rotate }, "no"),
  );
  const labels = shown.map(([, label, unit], at) =>
    html("label", {}, heading(problem, label, unit), inputs[at]),
  );
  /** @returns {Size} */
  const read = () =>
    Object.fromEntries([
      ...shown.flatMap(([key], at) => (inputs[at].value === "" ? [] : [[key, Number(inputs[at].value)]])),
      ...(isMachine ? [["rotate", turns.value === "yes"]] : []),
    ]);
  return { labels: isMachine ? [...labels, html("label", {}, "May turn", turns)] : labels, read };
}

/**
 * The value, unless it is what was read.
 * @template T
 * @param {T} value
 * @param {T} asRead
 */
const changed = (value, asRead) => (same(value, asRead) ? undefined : value);

/**
 * @param {Session} session
 * @param {string} title
 * @param {(draft: Draft) => Draft} change
 * @param {Child[]} content
 */
function open(session, title, change, ...content) {
  fill(byId("editor-fields"), html("h2", {}, title), ...content);
  fill(byId("editor-note"));
  byId("editor-form").onsubmit = (event) => {
    event.preventDefault();
    session.edit(change).then(
      () => dialog("editor").close(),
      (refusal) => fill(byId("editor-note"), capital(refusal.message)),
    );
  };
  dialog("editor").showModal();
}

/**
 * A field for each of a facility's flows, and a way to add one.
 * @param {Session} session
 * @param {string} name
 */
async function flowFields({ problem, path, version }, name) {
  const names = problem.facilities.map((facility) => facility.name);
  /** @type {{total: number, flows: {from: number, to: number, volume: number}[]}} */
  const { total, flows } = await post(`${path}/flows`, { ...version.draft, facility: name });
  /**
   * @param {string} from
   * @param {string} to
   * @param {number} [volume]
   */
  const line = (from, to, volume) => ({
    from,
    to,
    volume,
    input: numberField(volume, { "aria-label": `From ${from} to ${to}` }),
  });
  const lines = flows.map(({ from, to, volume }) => line(names[from], names[to], volume));
  const list = html("div", { class: "scroll" });
  const show = () =>
    fill(
      list,
      table(
        ["From", "To", heading(problem, "Volume", "flow")],
        lines.map(({ from, to, input }) => [from, to, input]),
      ),
    );
  const way = html(
    "select",
    { id: "flow-way", "aria-label": "Direction" },
    html("option", {}, "to"),
    html("option", {}, "from"),
  );
  const others = names.filter((each) => each !== name).map((each) => html("option", { value: each }, each));
  const other = html("select", { id: "flow-other", "aria-label": "The other facility" }, ...others);
  const add = () => {
    const [from, to] = way.value === "to" ? [name, other.value] : [other.value, name];
    const known = lines.find((each) => each.from === from && each.to === to);
    if (!known) lines.push(line(from, to));
    show();
    (known ?? lines.at(-1))?.input.focus();
  };
  /** @param {Draft} draft */
  const read = ({ flows: earlier = [] }) => {
    const typed = lines
      .filter(({ input, volume }) => input.value !== input.defaultValue && Number(input.value) !== volume)
      .map(({ from, to, input }) => ({ from, to, volume: Number(input.value) }));
    return [
      ...earlier.filter((old) => !typed.some(({ from, to }) => from === old.from && to === old.to)),
      ...typed,
    ];
  };
  show();
  const content = [
    html("h2", {}, flows.length < total ? `Its ${number(flows.length)} largest flows` : "Its flows"),
    list,
    others.length > 0 &&
      html("div", { class: "row" }, way, other, button({ id: "add-flow" }, add, "Add flow")),
  ];
  return { content, read };
}

/**
 * @param {Session} session
 * @param {number} facility
 */
export async function editFacility(session, facility) {
  const { problem, version } = session;
  const { name, needs, size, moveCost } = problem.facilities[facility];
  const place = version.places?.[facility];
  const space = place
    ? sizeFields(problem, place.size)
    : spaceFields(problem, needsOf(problem, version.draft, facility), "Also needs");
  const cost = numberField(moveCostOf(problem, version.draft, facility), { id: "edit-move-cost", min: "" });
  const flows = await flowFields(session, name);
  open(
    session,
    name,
    (draft) => ({
      ...draft,
      ...(size
        ? { sizes: withEntry(draft.sizes, name, changed(space.read(), size)) }
        : { needs: withEntry(draft.needs, name, changed(space.read(), needs)) }),
      moveCosts: withEntry(draft.moveCosts, name, changed(Number(cost.value), moveCost)),
      flows: flows.read(draft),
    }),
    html(
      "div",
      { class: "fields" },
      ...space.labels,
      session.knowsToday && html("label", {}, heading(problem, "Move cost", "moveCost"), cost),
    ),
    ...flows.content,
  );
}

/**
 * @param {Session} session
 * @param {number} location
 */
export function editLocation(session, location) {
  const { problem, version } = session;
  const name = problem.locations[location];
  const space = spaceFields(problem, offersOf(problem, version.draft, location), "Also has");
  open(
    session,
    name,
    (draft) => ({
      ...draft,
      offers: withEntry(draft.offers, name, changed(space.read(), problem.offers[location])),
    }),
    html("div", { class: "fields" }, ...space.labels),
    html("p", { class: "muted" }, "An empty measure sets no limit."),
  );
}
