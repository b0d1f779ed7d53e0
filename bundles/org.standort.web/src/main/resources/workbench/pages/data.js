// The data: the reader's notes, the facilities, the locations and the charts, with the planner's changes.
import { sizeText, spaceText } from "../core/changes.js";
import { button, byId, fill, grid, html, tableOfUsed } from "../core/dom.js";
import { entry, moveCostOf, needsOf, offersOf } from "../core/draft.js";
import { withFieldNames } from "../core/parameters.js";
import { view } from "../core/tabs.js";
import { blockText, capital, heading, number, size } from "../core/words.js";
import { editFacility, editLocation } from "../panel/editor.js";
import { changeReading } from "./start.js";

/** @import { Child } from "../core/dom.js" */
/** @import { Session } from "../core/session.js" */
/** @import { Draft, Hall, Problem } from "../core/types.js" */

/**
 * @param {Problem} problem
 * @param {string} key
 * @param {string} title
 * @param {string[]} rows
 * @param {string[]} columns
 * @param {Draft["flows"]} changes
 */
function chart(problem, key, title, rows, columns, changes = []) {
  const cells = problem.charts[key];
  if (!cells) return [];
  const [height, width] = [cells.length, cells[0].length];
  const isPart = height < rows.length || width < columns.length;
  return [
    html("h2", {}, title),
    isPart &&
      html(
        "p",
        { class: "muted" },
        `The first ${height} rows and ${width} columns. Download the problem to see all.`,
      ),
    grid(rows.slice(0, height), columns.slice(0, width), (row, column) => {
      const change = changes.find(({ from, to }) => from === rows[row] && to === columns[column]);
      if (change) return [number(change.volume), "changed"];
      if (key === "productionCosts" && problem.facilities[row].forbidden.includes(column))
        return ["forbidden", "muted"];
      return cells[row][column] === 0 ? ["·", "muted"] : [number(cells[row][column])];
    }),
  ];
}

/**
 * @param {string} title
 * @param {string[]} headings
 * @param {Child[][]} rows
 */
const list = (title, headings, rows) => [
  html("h2", {}, title),
  html("div", { class: "scroll", tabindex: 0 }, tableOfUsed(headings, rows)),
];

/**
 * @param {string} name
 * @param {() => unknown} edit
 */
const editButton = (name, edit) => button({ class: "link", "aria-label": `Edit ${name}` }, edit, "Edit");

/** @param {Session} session */
function lists(session) {
  const { problem, version } = session;
  /** @param {number | null} location */
  const place = (location) => (location === null ? "" : problem.locations[location]);
  const facilities = problem.facilities.map(({ name, current, forbidden }, facility) => {
    const moveCost = moveCostOf(problem, version.draft, facility);
    return [
      name,
      place(current),
      place(version.pinned[facility]),
      moveCost ? number(moveCost) : "",
      spaceText(problem, needsOf(problem, version.draft, facility)),
      forbidden.map(place).join(", "),
      editButton(name, () => editFacility(session, facility)),
    ];
  });
  const locations = problem.locations.map((name, location) => [
    name,
    spaceText(problem, offersOf(problem, version.draft, location)),
    editButton(name, () => editLocation(session, location)),
  ]);
  const moveCost = heading(problem, "#Move cost", "moveCost");
  return [
    ...list(
      "Facilities",
      ["Facility", "Today on", "Pinned to", moveCost, "Needs", "Forbidden on", ""],
      facilities,
    ),
    ...list("Locations", ["Location", "Has", ""], locations),
  ];
}

/**
 * @param {Session} session
 * @param {Hall} hall
 */
function hallLists(session, { obstacles }) {
  const { problem, version } = session;
  const facilities = problem.facilities.map(({ name, current, size = {}, fixed }, facility) => {
    const moveCost = moveCostOf(problem, version.draft, facility);
    const changed = entry(version.draft.fixed, name);
    const block = changed === undefined ? fixed : changed;
    return [
      name,
      html("span", { class: "wraps" }, sizeText(problem, version.places?.[facility].size ?? size)),
      current === null ? "" : problem.locations[current],
      block ? blockText(block) : "",
      moveCost ? number(moveCost) : "",
      editButton(name, () => editFacility(session, facility)),
    ];
  });
  const moveCost = heading(problem, "#Move cost", "moveCost");
  const inTheWay = obstacles.map((obstacle) => [obstacle.name, blockText(obstacle)]);
  return [
    ...list("Facilities", ["Facility", "Needs", "Today", "Fixed", moveCost, ""], facilities),
    ...(obstacles.length ? list("Obstacles", ["Obstacle", "Place"], inTheWay) : []),
  ];
}

view("data", ["layout"], (session) => {
  const { problem, version } = session;
  const { locations, hall } = problem;
  const names = problem.facilities.map(({ name }) => name);
  const facts = [
    `${size(problem)}${hall ? `, with ${hall.metric} distances` : ""}; the cost is ${problem.terms.join(" + ")}`,
    ...problem.notes,
    ...problem.tables.map((name) => `kept the table “${name}” for plug-ins`),
  ];
  const flows = heading(problem, "Flows, from row to column", "flow");
  const distances = heading(problem, "Distances, from row to column", "distance");
  fill(
    byId("data"),
    html("h2", {}, "Read and assumed"),
    html("ul", { id: "notes" }, ...facts.map((fact) => html("li", {}, capital(withFieldNames(fact))))),
    button({}, () => changeReading(problem), "Change how tables are read"),
    ...(hall ? hallLists(session, hall) : lists(session)),
    ...chart(problem, "volumes", flows, names, names, version.draft.flows),
    ...(hall ? [] : chart(problem, "distances", distances, locations, locations)),
    ...chart(problem, "productionCosts", heading(problem, "Production costs", "cost"), names, locations),
    ...chart(problem, "relationships", "Closeness weights", names, names),
  );
});
