// The Layout view: keeps the drawing, the legend and the toolbar in step with the session.
import { oneAtATime, post } from "../core/api.js";
import { byId, control, fill, svg } from "../core/dom.js";
import { same } from "../core/draft.js";
import { on, withSession } from "../core/session.js";
import { draw, fetchScene, legendOf } from "./scene.js";

/** @import { Session } from "../core/session.js" */
/** @import { Assignment, Scene } from "../core/types.js" */

export const ZOOM_STEP = 1.5;
const MAX_ZOOM = 12;
/** A smaller window scrolls the floor, whose names would otherwise not fit. */
const LEAST = { width: 800, height: 380 };
/** How far a handle reaches beyond its mark. */
const RIM = 2;

export const floor = byId("floor");
export const overlay = svg("g", { class: "overlay" });

/** @type {Scene | undefined} */
export let scene;
/** @type {SVGElement[]} One for each location. They outlast a new drawing, and so keep the focus. */
export let tiles = [];
/** The location that the Tab key reaches. */
export let cursor = 0;
export let zoom = 1;

const drawing = svg("g", { "aria-hidden": "true" });
const tileLayer = svg("g", {});
const plan = svg(
  "svg",
  { class: "plan", role: "group", "aria-label": "Floor plan" },
  drawing,
  tileLayer,
  overlay,
);
floor.append(plan);

/** @param {number} location */
export function focusOn(location) {
  tiles[cursor]?.setAttribute("tabindex", "-1");
  cursor = location;
  tiles[cursor]?.setAttribute("tabindex", "0");
  tiles[cursor]?.focus();
}

/** @type {unknown} What the drawing was asked for with. */
let drawn;

export const showFloor = oneAtATime(async (/** @type {Session} */ session) => {
  if (floor.offsetWidth === 0) return;
  const { path, problem, version, selected } = session;
  const isNarrow = floor.offsetWidth < LEAST.width || floor.offsetHeight < LEAST.height;
  const edge = isNarrow ? 18 : 1;
  const view = {
    width: Math.max(LEAST.width, floor.offsetWidth) - edge,
    height: Math.max(LEAST.height, floor.offsetHeight) - edge,
    zoom,
    arrows: control("flow-count").value,
  };
  const body = { ...version.draft, facility: problem.facilities[selected ?? -1]?.name };
  if (same(drawn, [path, view, body])) return;
  const answer = await fetchScene(path, view, body);
  if (session.closing.signal.aborted) return;
  drawn = [path, view, body];
  show(answer);
});

/** @param {Scene} next */
function show(next) {
  const growth = next.width / (scene?.width ?? next.width);
  const [across, down] = [floor.clientWidth / 2, floor.clientHeight / 2];
  const middle = [(floor.scrollLeft + across) * growth, (floor.scrollTop + down) * growth];
  scene = next;
  drawing.replaceChildren(draw(next));
  plan.setAttribute("width", String(next.width));
  plan.setAttribute("height", String(next.height));
  if (growth !== 1) floor.scrollTo(middle[0] - across, middle[1] - down);
  if (tiles.length === 0) {
    tiles = next.marks.map((_, at) => {
      const reach = { id: `tile-${at}`, role: "button", tabindex: at === cursor ? 0 : -1 };
      return svg("rect", { class: "tile", rx: 3, "data-location": at, ...reach }, svg("title", {}));
    });
    tileLayer.replaceChildren(...tiles);
  }
  for (const title of drawing.querySelectorAll("[data-location] > title")) {
    const at = Number(title.parentElement?.getAttribute("data-location"));
    const { x, y, width, height } = next.marks[at];
    const box = {
      x: x - width / 2 - RIM,
      y: y - height / 2 - RIM,
      width: width + 2 * RIM,
      height: height + 2 * RIM,
    };
    for (const [name, value] of Object.entries(box)) tiles[at].setAttribute(name, String(value));
    tiles[at].setAttribute("aria-label", title.textContent ?? "");
    tiles[at].replaceChildren(title);
  }
  fill(byId("legend"), ...legendOf(next));
  const zoomIn = next.omitsNames ? ["Zoom in for more names."] : [];
  byId("floor-notes").textContent = [...next.notes, ...zoomIn].join(" ");
  control("zoom-out").disabled = zoom <= 1;
  control("zoom-in").disabled = zoom >= MAX_ZOOM;
}

/**
 * @param {Session} session
 * @param {number} factor
 */
export function zoomBy(session, factor) {
  zoom = zoom * factor < 1.01 ? 1 : Math.min(MAX_ZOOM, zoom * factor);
  return showFloor(session);
}

/** @param {Session} session */
async function update(session) {
  await showFloor(session);
  const chosen = session.version.layout[session.selected ?? -1];
  for (const [location, tile] of tiles.entries()) tile.classList.toggle("selected", location === chosen);
}

/** @param {Session} session */
function showToolbar({ past, future, search, startsToday, first, version }) {
  control("undo").disabled = past.length === 0 || search !== undefined;
  control("redo").disabled = future.length === 0 || search !== undefined;
  control("to-today").textContent = startsToday ? "Back to today" : "Back to start";
  control("to-today").disabled = search !== undefined || same(first.layout, version.layout);
  control("load-layout").disabled = search !== undefined;
}

/** @param {Session} session */
async function loadLayout(session) {
  const [file] = control("layout-file").files ?? [];
  const form = new FormData();
  if (file) form.append("layout", new File([await file.arrayBuffer()], file.name));
  control("layout-file").value = "";
  if (!file) return;
  /** @type {{assignment: Assignment}} */
  const { assignment } = await post(`${session.path}/layout`, form);
  await session.edit((draft) => ({ ...draft, assignment }));
}

on(["open"], ({ problem }) => {
  [zoom, cursor, scene, drawn, tiles] = [1, 0, undefined, undefined, []];
  drawing.replaceChildren();
  tileLayer.replaceChildren();
  control("flow-count").value = "40";
  byId("exchange").hidden = !problem.exchangeable;
});
on(["layout", "search"], showToolbar);
on(["layout", "selection"], update);

new ResizeObserver(withSession(update)).observe(floor, { box: "border-box" });
byId("flow-count").onchange = withSession(showFloor);
byId("zoom-in").onclick = withSession((session) => zoomBy(session, ZOOM_STEP));
byId("zoom-out").onclick = withSession((session) => zoomBy(session, 1 / ZOOM_STEP));
byId("undo").onclick = withSession((session) => session.travel("past"));
byId("redo").onclick = withSession((session) => session.travel("future"));
byId("to-today").onclick = withSession((session) =>
  session.edit((draft) => ({ ...draft, assignment: undefined })),
);
byId("load-layout").onclick = () => control("layout-file").click();
byId("layout-file").onchange = withSession(loadLayout);
