// The dialog that changes one facility's size, move cost and flows, or what one location has.
import { post } from "../core/api.js";
import { MEASURES } from "../core/changes.js";
import { button, byId, dialog, fill, html, numberField, table } from "../core/dom.js";
import { changed, moveCostOf, needsOf, offersOf, withEntry } from "../core/draft.js";
import { capital, heading, number } from "../core/words.js";
import { sizeFields } from "../hall/sizes.js";

/** @import { Child } from "../core/dom.js" */
/** @import { Session } from "../core/session.js" */
/** @import { Draft, Problem, Space } from "../core/types.js" */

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
 * @param {Session} session
 * @param {number} facility
 */
function needFields({ problem, version }, facility) {
  const { name, needs } = problem.facilities[facility];
  const { labels, read } = spaceFields(problem, needsOf(problem, version.draft, facility), "Also needs");
  /** @param {Draft} draft */
  const apply = (draft) => ({ ...draft, needs: withEntry(draft.needs, name, changed(read(), needs)) });
  return { labels, apply };
}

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
  const { name, moveCost } = problem.facilities[facility];
  const place = version.places?.[facility];
  const size = place ? sizeFields(session, facility, place) : needFields(session, facility);
  const cost = numberField(moveCostOf(problem, version.draft, facility), { id: "edit-move-cost", min: "" });
  const flows = await flowFields(session, name);
  open(
    session,
    name,
    (draft) => ({
      ...size.apply(draft),
      moveCosts: withEntry(draft.moveCosts, name, changed(Number(cost.value), moveCost)),
      flows: flows.read(draft),
    }),
    html(
      "div",
      { class: "fields" },
      ...size.labels,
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
