// The pointer and the keys on the floor.
import { byId } from "../core/dom.js";
import { on, withSession } from "../core/session.js";
import { Carry } from "../hall/carry.js";
import { cursor, facilityOn, floor, focusOn, marks, scene } from "./floor.js";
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
const HINTS = {
  locations: {
    pointer: "Drag a facility onto another to see what the swap would cost. Click one to pin or edit it.",
    keys: "Arrows choose, Enter picks up and puts down, P pins, F forbids.",
  },
  hall: {
    pointer: "Drag a block to see what it would cost elsewhere. Click one to turn, reshape or fix it.",
    keys: "Arrows choose, Enter picks up and puts down, T turns, W widens, N narrows, F fixes and frees.",
  },
};

let hints = HINTS.locations;
/** @type {Lift | Carry | undefined} */
let held;
/** @type {{at: Spot, facility: number, corner?: Spot} | undefined} */
let press;

function cancel(hint = hints.pointer) {
  held?.end();
  [held, press] = [undefined, undefined];
  byId("hint").textContent = hint;
}

function putDown() {
  const was = held;
  cancel();
  was?.putDown();
}

/**
 * @param {Session} session
 * @param {number} facility
 */
const pickUp = (session, facility) =>
  scene?.walls
    ? new Carry(session, facility, scene.walls, press?.at, press?.corner)
    : new Lift(session, facility);

/** @param {PointerEvent} event Of blocks that overlap, the smallest is meant. */
function tileAt({ clientX, clientY }) {
  const all = marks();
  return document
    .elementsFromPoint(clientX, clientY)
    .flatMap((element) => (element.matches(".tile") ? Number(element.getAttribute("data-tile")) : []))
    .sort((a, b) => all[a].width * all[a].height - all[b].width * all[b].height)
    .at(0);
}

/** @param {PointerEvent} event */
function pixelAt({ clientX, clientY }) {
  const { left, top } = floor.getBoundingClientRect();
  return { x: clientX - left + floor.scrollLeft, y: clientY - top + floor.scrollTop };
}

/**
 * The tile that an arrow key leads to; the same one at the edge.
 * @param {Spot[]} centres
 * @param {number} from
 * @param {Spot} direction
 */
function neighbour(centres, from, direction) {
  let best = { tile: from, effort: Infinity };
  for (const [tile, { x, y }] of centres.entries()) {
    const [dx, dy] = [x - centres[from].x, y - centres[from].y];
    const ahead = dx * direction.x + dy * direction.y;
    const effort = ahead + 2 * Math.abs(dx * direction.y - dy * direction.x);
    if (ahead > 1 && effort < best.effort) best = { tile, effort };
  }
  return best.tile;
}

floor.onpointerdown = withSession((session, /** @type {PointerEvent} */ event) => {
  if (event.button !== 0 || event.target === floor) return;
  cancel();
  const grip = /** @type {Element} */ (event.target).getAttribute("data-corner");
  const [x = 0, y = 0] = grip?.split(" ").map(Number) ?? [];
  const tile = grip ? session.selected : tileAt(event);
  const facility = facilityOn(session, tile);
  session.select(facility);
  if (tile !== undefined) focusOn(tile);
  if (facility === undefined || session.search) return;
  press = { at: pixelAt(event), facility, corner: grip ? { x, y } : undefined };
  floor.setPointerCapture(event.pointerId);
});

floor.onpointermove = withSession((session, /** @type {PointerEvent} */ event) => {
  const pointer = pixelAt(event);
  if (!press || (!held && Math.hypot(pointer.x - press.at.x, pointer.y - press.at.y) < DRAG_PIXELS)) return;
  held ??= pickUp(session, press.facility);
  if (held instanceof Carry) held.drag(pointer);
  else held.hover(tileAt(event), pointer);
});

// Left to itself, the browser would move the focus to whatever lies on top, or off the floor.
floor.onmousedown = (event) => {
  if (press) event.preventDefault();
};
floor.onpointerup = putDown;
floor.onpointercancel = () => cancel();

/**
 * The keys for the block in hand, or else for that under the cursor, which they pick up.
 * @param {Session} session
 * @param {string} key
 * @param {boolean} isShifted
 */
function pressBlockKey(session, key, isShifted) {
  if (key === "f") {
    putDown();
    session.toggleFixed(cursor);
    return true;
  }
  if (!held && !session.search && ["t", "w", "n"].includes(key)) {
    session.select(cursor);
    held = pickUp(session, cursor);
  }
  return held instanceof Carry && held.steer(key, isShifted);
}

/**
 * @param {Session} session
 * @param {string} key
 */
function pressLocationKey(session, key) {
  const facility = facilityOn(session, cursor);
  if (facility === undefined) return false;
  if (key === "p" && !held) session.togglePin(facility);
  // With a facility in hand, F forbids it the location under the cursor.
  else if (key === "f") session.toggleForbidden(held?.facility ?? facility, cursor);
  else return false;
  return true;
}

/**
 * @param {Session} session
 * @param {string} key
 * @param {boolean} isShifted
 * @returns {boolean} whether the key has a meaning here
 */
function pressKey(session, key, isShifted) {
  if (session.problem.hall ? pressBlockKey(session, key, isShifted) : pressLocationKey(session, key))
    return true;
  const direction = ARROWS.get(key);
  const facility = facilityOn(session, cursor);
  if (direction && scene) {
    focusOn(neighbour(marks(), cursor, direction));
    if (!held) session.select(facilityOn(session, cursor));
  } else if (key === "escape") {
    if (!held) session.select(undefined);
    cancel(hints.keys);
  } else if (key === "enter" || key === " ") {
    if (held) putDown();
    else if (facility !== undefined && !session.search) {
      session.select(facility);
      held = pickUp(session, facility);
    }
  } else {
    return false;
  }
  if (held instanceof Lift) held.hover(cursor);
  return true;
}

floor.onkeydown = withSession((session, /** @type {KeyboardEvent} */ event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (pressKey(session, event.key.toLowerCase(), event.shiftKey)) event.preventDefault();
});

floor.addEventListener("focusin", () => {
  if (!held && floor.querySelector(":focus-visible")) byId("hint").textContent = hints.keys;
});
floor.addEventListener("focusout", ({ relatedTarget }) => {
  if (held && !press && !floor.contains(/** @type {Node | null} */ (relatedTarget))) cancel();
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

on(["open"], ({ problem }) => {
  hints = problem.hall ? HINTS.hall : HINTS.locations;
});
on(["layout"], ({ search }) => cancel(search ? "The floor shows the best layout so far." : hints.pointer));
