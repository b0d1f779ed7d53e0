// What the layout on the floor costs, against today's.
import { byId, fill, html, table } from "../core/dom.js";
import { movedFromToday, objection } from "../core/draft.js";
import { on } from "../core/session.js";
import { capital, costUnit, count, number, percent, signed, verdict } from "../core/words.js";

/** @import { Result } from "../core/types.js" */

/**
 * A difference of costs without the noise of binary fractions.
 * @param {number} to
 * @param {number} from
 */
export function change(to, from) {
  const whole = Number.isInteger(to) && Number.isInteger(from);
  return !whole && Math.abs(to - from) <= 1e-12 * Math.abs(from) ? 0 : to - from;
}

/**
 * A row for each term: its name, both costs and the change.
 * @param {Pick<Result, "terms">} before
 * @param {Result} after
 * @param {(value: number) => string} format
 */
export const termRows = (before, after, format = number) =>
  Object.keys({ ...before.terms, ...after.terms }).map((term) =>
    costRow(capital(term), before.terms[term] ?? 0, after.terms[term] ?? 0, format),
  );

/**
 * @param {string} name
 * @param {number} from
 * @param {number} to
 * @param {(value: number) => string} format
 */
export function costRow(name, from, to, format = number) {
  const delta = change(to, from);
  return [name, format(from), format(to), html("span", { class: verdict(delta) }, signed(delta, format))];
}

/**
 * The panel is narrow, and the cents of large amounts decide nothing.
 * @param {number} value
 */
const rounded = (value) => number(Math.abs(value) >= 100_000 ? Math.round(value) : value);

on(["layout"], ({ problem, shown, first, knowsToday, live }) => {
  const { result, draft } = shown;
  // A result that prices today's layout itself did so with the same evaluators.
  const before = {
    cost: result.currentCost ?? first.result.cost,
    terms: result.currentTerms ?? first.result.terms,
  };
  const delta = change(result.cost, before.cost);
  const base = knowsToday ? "today" : "at the start";
  const moves = movedFromToday(problem, draft.layout).filter(Boolean).length;
  const difference = delta
    ? `${rounded(Math.abs(delta))}${percent(delta, before.cost)} ${delta < 0 ? "less" : "more"} than ${base}`
    : `The same cost as ${base}`;
  const isFirst = String(draft.layout) === String(first.draft.layout);
  const title = live
    ? "Best cost so far"
    : isFirst
      ? knowsToday
        ? "Cost today"
        : "Cost of a first layout"
      : "Cost of this layout";
  const ruledOut = draft.layout
    .map((at, facility) =>
      draft.forbidden[facility].includes(at) ? objection(problem, draft, facility, at) : "",
    )
    .filter(Boolean)
    .map((why) => `${why}. Move it, or solve again.`);
  const terms = termRows(before, result, rounded).map(([term, , now, gain]) => [term, now, !isFirst && gain]);
  // A run's warnings about where it started say nothing about this layout.
  const warnings = result.warnings.filter((warning) => !warning.startsWith("the start layout"));
  fill(
    byId("costs"),
    html("h2", {}, title),
    html("span", { id: "total" }, rounded(result.cost)),
    html("span", { class: "muted" }, ` ${costUnit(problem)}`),
    !isFirst &&
      html(
        "p",
        { id: "saving", class: verdict(delta) },
        difference + (moves ? `, with ${count(moves, "move")}` : ""),
      ),
    terms.length > 1 && table(["Term", "#Cost", isFirst ? "" : "#Change"], terms),
    ...[...ruledOut, ...warnings.map(capital)].map((text) => html("p", { class: "bad" }, text)),
  );
});
