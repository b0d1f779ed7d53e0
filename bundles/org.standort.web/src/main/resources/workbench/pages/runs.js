// The runs of the open problem, and two layouts side by side.
import { get, oneAtATime, post, send } from "../core/api.js";
import { limitTexts, listChanges } from "../core/changes.js";
import { button, byId, control, fill, html, offer, table, tableOfUsed } from "../core/dom.js";
import { changesOfRun, layoutOf, withLayout } from "../core/draft.js";
import { on, withSession } from "../core/session.js";
import { showTab, view } from "../core/tabs.js";
import { capital, count, number, rounded, signed, verdict, when } from "../core/words.js";
import { draw, fetchScene } from "../floor/scene.js";

/** @import { Session } from "../core/session.js" */
/** @import { Assessment, Draft, Job, JobLine } from "../core/types.js" */

/** Each of the two floors is laid out at this size, and scaled to its room. */
const PREVIEW = { width: 860, height: 520 };

/**
 * @param {JobLine} run
 * @param {number} index
 */
const nameOf = ({ label }, index) => label || `Run ${index + 1}`;

/**
 * @param {Session} session
 * @param {JobLine} run
 * @param {number} index
 */
function runRow(session, run, index) {
  const { id, created, strategy, seconds, cost, optimal, state, moves, runningSaving, investment } = run;
  const disabled = session.search !== undefined;
  const name = html("input", { id: `name-${id}`, value: nameOf(run, index), "aria-label": "The run's name" });
  name.onchange = async () => {
    await send("PATCH", `/jobs/${id}`, { label: name.value });
    await session.loadRuns();
  };
  const use = async () => {
    await session.useRun(await get(`/jobs/${id}`));
    showTab(session, "layout");
  };
  const remove = async () => {
    if (!confirm(`Delete “${name.value}”?`)) return;
    await send("DELETE", `/jobs/${id}`);
    await session.loadRuns();
  };
  const changes = changesOfRun(session.problem, run);
  const rules = [
    ...limitTexts(session.problem, changes),
    ...listChanges(session.problem, changes).map(({ text }) => text),
  ];
  const usual = optimal ? "proven optimal" : state === "cancelled" ? "stopped" : state;
  const ending = run.stopReason === "plugin-left" ? "a plug-in left" : usual;
  return [
    name,
    ...[runningSaving, moves, investment, cost].map((figure) =>
      figure === undefined ? "" : rounded(figure),
    ),
    html(
      "span",
      { class: "wraps" },
      session.isOutdated(run) && html("b", {}, "Earlier data. "),
      rules.join("; ") || "As in the file",
    ),
    html("small", { class: "wraps" }, `${when(created)}, ${strategy}, ${seconds.toFixed(1)} s, ${ending}`),
    button({ class: "link", disabled }, use, "Put on the floor"),
    button({ class: "link", disabled, "aria-label": `Delete ${name.value}` }, remove, "Delete"),
  ];
}

/**
 * @param {Session} session
 * @param {string} choice a run's id, "first" or "floor"
 */
async function layoutFor({ first, version, path }, choice) {
  if (choice === "first" || choice === "floor") {
    return { scenario: (choice === "first" ? first : version).draft, notes: [] };
  }
  /** @type {Job} */
  const { result } = await get(`/jobs/${choice}`);
  /** @type {{scenario: Draft, notes: string[]}} */
  const adapted = await post(`${path}/adapt`, layoutOf(result));
  return adapted;
}

const compare = oneAtATime(async (/** @type {Session} */ session) => {
  const { path, problem } = session;
  const sides = await Promise.all(["side-a", "side-b"].map((id) => layoutFor(session, control(id).value)));
  const [one, other] = sides.map(({ scenario }) => ({
    ...session.first.draft,
    ...withLayout(session.version.draft, scenario),
  }));
  const body = { ...other, against: one.blocks ?? one.assignment };
  const [{ assignment: a }, assessment, ...scenes] = await Promise.all([
    /** @type {Promise<Assessment>} */ (post(`${path}/assess`, one)),
    /** @type {Promise<Assessment>} */ (post(`${path}/assess`, body)),
    ...["before", "after"].map((side) => fetchScene(path, { ...PREVIEW, side }, body)),
  ]);
  for (const [at, id] of ["floor-a", "floor-b"].entries()) {
    const notes = sides[at].notes.map((note) => html("p", { class: "muted" }, `${capital(note)}.`));
    fill(byId(id), draw(scenes[at]), ...notes);
  }
  const b = assessment.assignment;
  const { terms, total } = assessment.costs;
  const isSpread = (body.horizon ?? problem.horizon) !== null;
  const names = new Map([
    ["relocation", isSpread ? "Move costs, spread over the horizon" : "Move costs"],
    ["relationships", "Closeness score"],
  ]);
  const costs = [...(terms.length > 1 ? terms : []), total].map(({ name, before = 0, cost, saving = 0 }) => [
    names.get(name) ?? capital(name),
    number(before),
    number(cost),
    html("span", { class: verdict(-saving) }, signed(-saving)),
  ]);
  const rows = problem.facilities.flatMap(({ name }) =>
    a[name] === b[name] ? [] : [[name, a[name], b[name]]],
  );
  const title = rows.length
    ? count(rows.length, "facility differs", "facilities differ")
    : "The layouts are the same";
  fill(
    byId("differences"),
    html(
      "div",
      {},
      html("h2", {}, "Costs"),
      table(["", "#A", "#B", "#B less A"], costs),
      html("p", { class: "muted" }, "Both are priced with the data and rules that the floor has."),
    ),
    html("div", {}, html("h2", {}, title), rows.length > 0 && table(["Facility", "In A", "In B"], rows)),
  );
});

view("runs", ["runs", "layout"], (session) => {
  const { runs, knowsToday } = session;
  const rows = runs.map((run, index) => runRow(session, run, index));
  fill(
    byId("run-list"),
    rows.length
      ? tableOfUsed(
          ["Name", "#Saving", "#Moves", "#Investment", "#Total cost", "Rules and changes", "Search", "", ""],
          rows,
        )
      : html("p", { class: "muted" }, "Each time you solve, the run is listed here."),
  );
  const options = [
    ["first", knowsToday ? "Today" : "The first layout"],
    ...runs.map((run, index) => [run.id, nameOf(run, index)]),
    ["floor", "The layout on the floor"],
  ];
  offer("side-a", options, runs.at(-2)?.id ?? "first");
  offer("side-b", options, runs.at(-1)?.id ?? "floor");
  return compare(session);
});

// After a new run, the last two are compared.
on(["open", "runs"], () => {
  if (!byId("runs").hidden) return;
  for (const id of ["side-a", "side-b"]) fill(byId(id));
});
byId("side-a").onchange = withSession(compare);
byId("side-b").onchange = withSession(compare);
