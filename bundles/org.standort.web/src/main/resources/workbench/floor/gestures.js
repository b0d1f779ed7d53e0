// The pointer and the keys on the floor.
import { byId } from "../core/dom.js";
import { on, withSession } from "../core/session.js";
import { cursor, floor, focusOn, scene } from "./floor.js";
import { Lift } from "./lift.js";

/** @import { Session } from "../core/session.js" */
/** @import { Spot } from "../core/types.js" */

/** A press that moves fewer pixels is a click. */
const DRAG_PIXELS = 5;
const ARROWS = new Map([
  ["arrowleft", { x: -1, y: 0 }],
  ["arrowright", { x: 1, y: 0 }],
  ["arrowup", { x: 0, y: -1 }],
  ["arrowdown", { x: 0, y: 1 }],
]);
const POINTER_HINT =
  "Drag a facility onto another to see what the swap would cost. Click one to pin or edit it.";
const KEYS_HINT = "Arrows choose, Enter picks up and puts down, P pins, F forbids.";

/** @type {Lift | undefined} */
let lift;
/** @type {{x: number, y: number, facility: number} | undefined} */
let press;

function cancel(hint = POINTER_HINT) {
  lift?.end();
  [lift, press] = [undefined, undefined];
  byId("hint").textContent = hint;
}

/** @param {Session} session */
function putDown(session) {
  const { facility, target } = lift ?? {};
  cancel();
  if (facility === undefined || target === undefined) return;
  focusOn(target);
  session.move(facility, target);
}

/**
 * @param {Session} session
 * @param {number | undefined} location
 */
function facilityAt(session, location) {
  const facility = session.version.layout.indexOf(location ?? -1);
  return facility < 0 ? undefined : facility;
}

/** @param {PointerEvent} event */
function locationAt({ clientX, clientY }) {
  const tile = document.elementFromPoint(clientX, clientY)?.closest("#floor [data-location]");
  return tile ? Number(tile.getAttribute("data-location")) : undefined;
}

/**
 * The location that an arrow key leads to; the same one at the edge.
 * @param {Spot[]} centres
 * @param {number} from
 * @param {Spot} direction
 */
function neighbour(centres, from, direction) {
  let best = { location: from, effort: Infinity };
  for (const [location, { x, y }] of centres.entries()) {
    const [dx, dy] = [x - centres[from].x, y - centres[from].y];
    const ahead = dx * direction.x + dy * direction.y;
    const effort = ahead + 2 * Math.abs(dx * direction.y - dy * direction.x);
    if (ahead > 1 && effort < best.effort) best = { location, effort };
  }
  return best.location;
}

floor.onpointerdown = withSession((session, /** @type {PointerEvent} */ event) => {
  if (event.button !== 0 || event.target === floor) return;
  cancel();
  const location = locationAt(event);
  const facility = facilityAt(session, location);
  session.select(facility);
  if (location !== undefined) focusOn(location);
  if (facility === undefined || session.search) return;
  press = { x: event.clientX, y: event.clientY, facility };
  floor.setPointerCapture(event.pointerId);
});

floor.onpointermove = withSession((session, /** @type {PointerEvent} */ event) => {
  if (!press || (!lift && Math.hypot(event.clientX - press.x, event.clientY - press.y) < DRAG_PIXELS)) return;
  lift ??= new Lift(session, press.facility);
  const { left, top } = floor.getBoundingClientRect();
  lift.hover(locationAt(event), {
    x: event.clientX - left + floor.scrollLeft,
    y: event.clientY - top + floor.scrollTop,
  });
});

floor.onpointerup = withSession(putDown);
floor.onpointercancel = () => cancel();

/**
 * @param {Session} session
 * @param {string} key
 * @returns {boolean} whether the key has a meaning here
 */
function pressKey(session, key) {
  const direction = ARROWS.get(key);
  const facility = facilityAt(session, cursor);
  if (direction && scene) {
    focusOn(neighbour(scene.marks, cursor, direction));
    if (lift) lift.hover(cursor);
    else session.select(facilityAt(session, cursor));
  } else if (key === "escape") {
    if (!lift) session.select(undefined);
    cancel(KEYS_HINT);
  } else if (key === "enter" || key === " ") {
    if (lift) putDown(session);
    else if (facility !== undefined && !session.search) {
      session.select(facility);
      lift = new Lift(session, facility);
      lift.hover(cursor);
    }
  } else if (key === "p" && facility !== undefined && !lift) {
    session.togglePin(facility);
  } else if (key === "f" && facility !== undefined) {
    // With a facility in hand, F forbids it the location under the cursor.
    session.toggleForbidden(lift?.facility ?? facility, cursor);
  } else {
    return false;
  }
  return true;
}

floor.onkeydown = withSession((session, /** @type {KeyboardEvent} */ event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (pressKey(session, event.key.toLowerCase())) event.preventDefault();
});

floor.addEventListener("focusin", () => {
  if (!lift && floor.querySelector(":focus-visible")) byId("hint").textContent = KEYS_HINT;
});

addEventListener(
  "keydown",
  withSession((session, /** @type {KeyboardEvent} */ event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.target instanceof HTMLInputElement) return;
    if (key !== "z" && key !== "y") return;
    event.preventDefault();
    session.travel(key === "y" || event.shiftKey ? "future" : "past");
  }),
);

on(["layout"], ({ search }) => cancel(search ? "The floor shows the best layout so far." : POINTER_HINT));
