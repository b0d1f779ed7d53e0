// Finds a facility or a location by its name, and brings it into view.
import { byId, control, fill, html } from "../core/dom.js";
import { on, withSession } from "../core/session.js";
import { facilityOn, focusOn, scene, showFloor, tileOf, tiles, ZOOM_STEP, zoom, zoomBy } from "./floor.js";

/** @import { Session } from "../core/session.js" */

/** Zooming in for names stops when about this many locations are in view. */
const IN_VIEW = 40;

/** @param {Session} session */
async function find(session) {
  const { problem } = session;
  const typed = control("find").value.trim();
  if (!typed) return;
  const names = [...problem.facilities.map(({ name }) => name), ...(problem.hall ? [] : problem.locations)];
  const lower = names.map((name) => name.toLowerCase());
  const index = [
    names.indexOf(typed),
    lower.indexOf(typed.toLowerCase()),
    lower.findIndex((name) => name.includes(typed.toLowerCase())),
  ].find((at) => at >= 0);
  if (index === undefined) {
    byId("hint").textContent = `No facility ${problem.hall ? "" : "or location "}is called “${typed}”.`;
    return;
  }
  const { length } = problem.facilities;
  const tile = index < length ? tileOf(session, index) : index - length;
  session.select(facilityOn(session, tile));
  await showFloor(session);
  while (scene?.omitsNames && zoom ** 2 < tiles.length / IN_VIEW) await zoomBy(session, ZOOM_STEP);
  focusOn(tile);
  tiles[tile].scrollIntoView({ block: "center", inline: "center" });
}

on(["open"], ({ problem }) => {
  control("find").value = "";
  fill(byId("facility-names"), ...problem.facilities.map(({ name }) => html("option", { value: name })));
});
byId("find").onchange = withSession(find);
byId("find").onkeyup = withSession(
  (session, /** @type {KeyboardEvent} */ { key }) => key === "Enter" && find(session),
);
