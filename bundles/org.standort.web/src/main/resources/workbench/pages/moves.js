// The proposal for the layout on the floor: what it earns, its stages and the order of the moves.
import { oneAtATime, post } from "../core/api.js";
import { byId, fill, html, table } from "../core/dom.js";
import { view } from "../core/tabs.js";

/** @import { Session } from "../core/session.js" */
/** @import { Listing } from "../core/types.js" */

/** @param {Listing} listing */
function listingView({ title, columns }) {
  const headings = columns.map(({ heading, numeric }) => (numeric ? `#${heading}` : heading));
  const rows = columns[0].cells.map((_, row) => columns.map(({ cells }) => cells[row]));
  return [html("h2", {}, title), html("div", { class: "listing" }, table(headings, rows))];
}

const show = oneAtATime(async (/** @type {Session} */ { path, version, knowsToday }) => {
  /** @type {{breach?: string, statements: string[], tables: Listing[]}} */
  const { breach, statements, tables } = await post(`${path}/proposal`, version.draft);
  const advice = knowsToday
    ? "Solve, or drag a facility, to see the moves."
    : "Moves are listed once the data says where each facility stands today.";
  fill(
    byId("moves"),
    breach && html("p", { id: "breach", class: "findings bad" }, html("b", {}, breach)),
    html("ul", { id: "statements" }, ...statements.map((statement) => html("li", {}, statement))),
    version.costs.moves === 0 && html("p", { class: "muted" }, advice),
    ...tables.flatMap(listingView),
  );
});

view("moves", ["layout"], show);
