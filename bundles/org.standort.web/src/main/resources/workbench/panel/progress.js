// How the search behind the layout on the floor is going, or went.
import { byId, fill, html, svg } from "../core/dom.js";
import { on } from "../core/session.js";
import { capital, compact } from "../core/words.js";

/** @import { Job } from "../core/types.js" */

const [WIDTH, HEIGHT, LEFT, BOTTOM] = [300, 84, 42, 16];
const ENDINGS = new Map([
  ["queued", "Waiting for other jobs"],
  ["running", "Searching"],
  ["cancelled", "Stopped"],
  ["interrupted", "Interrupted"],
  ["failed", "Failed"],
]);

/** @param {Job} job */
function chart({ history, result }) {
  const high = Math.max(result.cost, ...history.map(({ cost }) => cost));
  if (high === result.cost || result.seconds === 0) return undefined;
  /** @param {number} seconds */
  const x = (seconds) => LEFT + 2 + (WIDTH - LEFT - 3) * Math.min(1, seconds / result.seconds);
  /** @param {number} cost */
  const y = (cost) => 6 + ((HEIGHT - BOTTOM - 12) * (high - cost)) / (high - result.cost);
  const steps = history.map(({ seconds, cost }) => `H${x(seconds)}V${y(cost)}`).join("");
  return svg(
    "svg",
    {
      class: "chart",
      viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
      role: "img",
      "aria-label": "The best cost over time",
    },
    svg("line", { x1: LEFT, y1: HEIGHT - BOTTOM, x2: WIDTH, y2: HEIGHT - BOTTOM }),
    svg("path", { d: `M${x(0)} ${y(high)}${steps}H${x(result.seconds)}` }),
    ...[high, result.cost].map((cost) =>
      svg("text", { x: LEFT - 4, y: y(cost) + 4, "text-anchor": "end" }, compact(cost)),
    ),
    svg("text", { x: LEFT, y: HEIGHT - 2 }, "0"),
    svg("text", { x: WIDTH, y: HEIGHT - 2, "text-anchor": "end" }, `${compact(result.seconds)} s`),
  );
}

/** @param {Job} job */
const quality = ({ result }) =>
  result.optimal
    ? html("span", { class: "good" }, "Proven optimal: no layout within the rules costs less.")
    : "This is the best layout found; it is not proven optimal.";

on(["layout", "search"], ({ finder: job, search }) => {
  if (!job) {
    fill(byId("progress"));
    return;
  }

  const ending = job.result.stopReason === "plugin-left" ? "Ended early, as a plug-in left" : "Finished";
  const state = `${ENDINGS.get(job.state) ?? ending} (${job.result.seconds.toFixed(1)} s).  `;
  fill(
    byId("progress"),
    search && chart(job),
    html("p", { id: "run-state", class: "muted" }, state, !search && quality(job)),
    ...[job.error, job.saveError].map((text) => text && html("p", { class: "bad" }, capital(text))),
  );
});
