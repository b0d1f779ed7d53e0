// What the layout on the floor costs and earns, which rules it breaks, and the warnings.
import { button, byId, fill, html, table } from "../core/dom.js";
import { sameLayout } from "../core/draft.js";
import { withFieldNames } from "../core/parameters.js";
import { on } from "../core/session.js";
import { showTab } from "../core/tabs.js";
import { capital, count, rounded, signed, verdict } from "../core/words.js";

/** @import { Session } from "../core/session.js" */
/** @import { CostLine, Version } from "../core/types.js" */

/** A longer list of warnings, or of today's breaches, starts folded. */
const MOST_UNFOLDED = 3;

/**
 * @param {Session} session
 * @param {Version} version
 */
function title({ search, startsToday, first }, version) {
  const { running, terms } = version.costs;
  const what = !running
    ? "closeness score"
    : terms.some(({ name }) => name === "relocation")
      ? "running cost"
      : "cost";
  if (search) return `Best ${what} so far`;
  if (!sameLayout(first, version)) return `${capital(what)} of this layout`;
  return `${capital(what)} ${startsToday ? "today" : "of a first layout"}`;
}

/**
 * @param {CostLine} line
 * @param {string} base what it is compared with
 */
function comparison({ saving, share }, base) {
  if (saving === undefined) return `Not comparable with ${base}`;
  if (!saving) return `The same as ${base}`;
  return `${rounded(Math.abs(saving))}${share ? ` (${share})` : ""} ${saving > 0 ? "less" : "more"} than ${base}`;
}

/**
 * @param {string} id
 * @param {string} look
 * @param {string} summary
 * @param {string[]} lines
 * @param {boolean} open unless the planner has folded or unfolded it
 */
function findings(id, look, summary, lines, open) {
  const shown = /** @type {HTMLDetailsElement | null} */ (document.getElementById(id));
  const items = lines.map((line) => html("li", {}, `${capital(withFieldNames(line))}.`));
  return (
    lines.length > 0 &&
    html(
      "details",
      { id, class: `findings ${look}`, open: shown?.open ?? open },
      html("summary", {}, summary),
      html("ul", {}, ...items),
    )
  );
}

on(["open"], () => fill(byId("costs")));
on(["layout", "trial"], (session) => {
  const { first, knowsToday, startsToday } = session;
  const version = session.trial ?? session.version;
  const { costs, breaches, currentBreaches, warnings } = version;
  const { running, score, moves, investment, payback, noSaving } = costs;
  const main = running ?? score ?? costs.total;
  const isBase = sameLayout(version, first) && startsToday === knowsToday;
  const isToday = isBase && knowsToday;
  const base = knowsToday ? "today" : "at the start";
  const terms = costs.terms
    .filter(({ name }) => name !== "relocation" && name !== "relationships")
    .map(({ name, cost, saving = 0 }) => [
      capital(name),
      rounded(cost),
      !isBase && html("span", { class: verdict(-saving) }, signed(-saving, rounded)),
    ]);
  const facts = [
    ["Investment", investment],
    ["Payback", payback ?? (investment && (noSaving ? "unknown without a saving" : "set a horizon below"))],
    [
      "Closeness score",
      running &&
        score &&
        `${rounded(score.cost)}${isBase ? "" : `; ${comparison(score, base).toLowerCase()}`}`,
    ],
  ].flatMap(([name, text]) => (text ? [html("dt", {}, name), html("dd", {}, text)] : []));
  const today = `Today's layout breaks ${count(currentBreaches.length, "rule")}`;
  const broken = isToday
    ? findings("breaches", "bad", today, currentBreaches, currentBreaches.length <= MOST_UNFOLDED)
    : findings("breaches", "bad", `This layout breaks ${count(breaches.length, "rule")}`, breaches, true);
  byId("report").classList.toggle("primary", !isBase);
  fill(
    byId("costs"),
    !session.problem.hall && broken,
    html("h2", {}, title(session, version)),
    html("span", { id: "total" }, rounded(main.cost)),
    running && html("span", { class: "muted" }, ` ${costs.unit}`),
    !isBase &&
      html(
        "p",
        { id: "saving", class: verdict(-(main.saving ?? 0)) },
        comparison(main, base),
        moves > 0 && ", with ",
        moves > 0 && button({ class: "link" }, () => showTab(session, "moves"), count(moves, "move")),
      ),
    facts.length > 0 && html("dl", { id: "business" }, ...facts),
    // While a block is dragged, breaches come and go, and must not push the cost about.
    session.problem.hall && broken,
    noSaving && html("p", { id: "no-saving", class: "muted" }, noSaving),
    terms.length > 1 && table(["", "#Cost", isBase ? "" : "#Change"], terms),
    !isToday && findings("current-breaches", "muted", today, currentBreaches, false),
    findings(
      "warnings",
      "warning",
      count(warnings.length, "warning"),
      warnings,
      warnings.length <= MOST_UNFOLDED,
    ),
  );
});
