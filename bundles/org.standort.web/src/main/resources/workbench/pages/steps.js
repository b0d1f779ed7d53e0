// Pack's method, one table of deltas at a time.
import { post } from "../core/api.js";
import { byId, control, dialog, fill, grid, html } from "../core/dom.js";
import { assignmentOf } from "../core/draft.js";
import { services } from "../core/services.js";
import { withSession } from "../core/session.js";
import { showTab } from "../core/tabs.js";
import { number, signed } from "../core/words.js";

/** @import { Session } from "../core/session.js" */
/** @import { TraceStep } from "../core/types.js" */

/** @type {TraceStep[]} */
let steps = [];
let index = 0;
let traces = 0;

/** @param {Session} session */
function showStep({ problem }) {
  const { cost, layout, deltas, move } = steps[index];
  const names = problem.locations.map(
    (place, at) => `${place}: ${problem.facilities[layout.indexOf(at)]?.name ?? "free"}`,
  );
  /** @param {number} at */
  const inWords = (at) =>
    `${problem.facilities[layout.indexOf(at)]?.name ?? "nothing"} on ${problem.locations[at]}`;
  const [r, s] = move.toSorted((a, b) => a - b);
  const isStuck = deltas.every((row) => row.every((delta) => delta === null || delta >= 0));
  const next = move.length
    ? `Next: swap ${inWords(r)} with ${inWords(s)}, for ${signed(deltas[r][s] ?? 0)}.`
    : isStuck
      ? "No swap saves anything: this is a local optimum, which need not be the best layout."
      : "The steps end here; put this layout on the floor to go on.";
  fill(
    byId("step-text"),
    html("b", {}, `Step ${index} of ${steps.length - 1}: cost ${number(cost)}. `),
    next,
  );
  fill(
    byId("step-table"),
    grid(names.slice(0, -1), names.slice(1), (row, column) => {
      const delta = deltas[row][column + 1];
      if (column < row) return [""];
      if (delta === null) return ["∞", "muted"];
      const look = row === r && column + 1 === s ? "good chosen" : delta < 0 ? "good" : undefined;
      return [delta < 0 ? signed(delta) : number(delta), look];
    }),
  );
  control("step-back").disabled = index === 0;
  control("step-next").disabled = index === steps.length - 1;
}

/** @param {Session} session */
async function trace(session) {
  const request = ++traces;
  const limit = services.limits.tracedLocations;
  const isSmall = session.problem.locations.length <= limit;
  steps = [];
  fill(byId("step-table"));
  fill(byId("step-text"), isSmall ? "" : `The tables are shown for problems with up to ${limit} locations.`);
  byId("step-tools").hidden = !isSmall;
  if (!isSmall) return;
  const body = session.version.draft;
  /** @type {{steps: TraceStep[]}} */
  const answer = await post(`${session.path}/trace?strategy=${control("step-rule").value}`, body);
  if (request !== traces) return;
  [steps, index] = [answer.steps, 0];
  if (steps.length) showStep(session);
  else fill(byId("step-text"), "The rules leave no swap to make.");
}

/** @param {number} by */
const stepper = (by) =>
  withSession((session) => {
    if (!steps[index + by]) return;
    index += by;
    showStep(session);
  });

byId("show-steps").onclick = withSession((session) => {
  dialog("steps").showModal();
  return trace(session);
});
byId("step-rule").onchange = withSession(trace);
byId("step-back").onclick = stepper(-1);
byId("step-next").onclick = stepper(1);
byId("step-use").onclick = withSession((session) => {
  const layout = steps[index]?.layout;
  if (!layout) return;
  dialog("steps").close();
  showTab(session, "layout");
  session.edit((draft) => ({ ...draft, assignment: assignmentOf(session.problem, layout) }));
});
