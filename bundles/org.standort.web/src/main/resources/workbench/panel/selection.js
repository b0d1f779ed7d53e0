// The selected facility, and what can be done with it.
import { spaceText } from "../core/changes.js";
import { button, byId, fill, html } from "../core/dom.js";
import { isForbidden, needsOf, offersOf } from "../core/draft.js";
import { on } from "../core/session.js";
import { placeName } from "../core/words.js";
import { blockControls } from "../hall/selected.js";
import { editFacility, editLocation } from "./editor.js";

/** @import { Session } from "../core/session.js" */

/**
 * @param {Session} session
 * @param {number} facility
 */
function elsewhere(session, facility) {
  const { problem, version, search } = session;
  const disabled = search !== undefined;
  const others = problem.locations.flatMap((place, location) =>
    location === version.layout[facility] ? [] : [html("option", { value: location }, place)],
  );
  const other = html(
    "select",
    { id: "other-location", "aria-label": "Another location", disabled },
    ...others,
  );
  const forbid = () =>
    isForbidden(version.draft, problem.facilities[facility].name, problem.locations[Number(other.value)]) ||
    session.toggleForbidden(facility, Number(other.value));
  return (
    others.length > 0 &&
    html(
      "div",
      { class: "row" },
      other,
      button({ id: "move-there", disabled }, () => session.move(facility, Number(other.value)), "Move there"),
      button({ id: "forbid-there", disabled }, forbid, "Forbid"),
    )
  );
}

/**
 * @param {Session} session
 * @param {number} selected
 */
function locationControls(session, selected) {
  const { problem, version, search } = session;
  const { name, current } = problem.facilities[selected];
  const at = version.layout[selected];
  const place = placeName(problem, at);
  const disabled = search !== undefined;
  const needs = spaceText(problem, needsOf(problem, version.draft, selected));
  const offers = spaceText(problem, offersOf(problem, version.draft, at));
  const facts = [
    current !== null && current !== at && `Today it is on ${problem.locations[current]}.`,
    needs && `It needs ${needs}.`,
    offers && `${place} has ${offers}.`,
  ];
  return [
    html("p", { class: "muted" }, facts.filter(Boolean).join(" ")),
    html(
      "div",
      { class: "row" },
      button(
        { id: "pin", disabled },
        () => session.togglePin(selected),
        version.pinned[selected] === null ? "Pin here" : "Unpin",
      ),
      button(
        { id: "forbid", disabled },
        () => session.toggleForbidden(selected, at),
        isForbidden(version.draft, name, problem.locations[at]) ? "Allow here" : "Forbid here",
      ),
    ),
    elsewhere(session, selected),
    button(
      { id: "edit-location", class: "link", disabled },
      () => editLocation(session, at),
      `Edit ${place}`,
    ),
  ];
}

on(["layout", "selection"], (session) => {
  const { problem, selected, version, search } = session;
  byId("selection").hidden = selected === undefined;
  if (selected === undefined) return;
  const { name } = problem.facilities[selected];
  const place = version.places?.[selected];
  fill(
    byId("selection"),
    html(
      "h2",
      { class: "row" },
      place ? name : `${name} on ${placeName(problem, version.layout[selected])}`,
      button({ class: "link" }, () => session.select(undefined), "Close"),
    ),
    ...(place ? blockControls(session, selected, place) : locationControls(session, selected)),
    button(
      { id: "edit-facility", class: "link", disabled: search !== undefined },
      () => editFacility(session, selected),
      "Edit its size and flows",
    ),
  );
});
