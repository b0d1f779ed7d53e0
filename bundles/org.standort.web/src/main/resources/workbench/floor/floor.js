// The Layout view: keeps the drawing, the legend and the toolbar in step with the session.
import { oneAtATime, post } from "../core/api.js";
import { byId, control, fill, svg } from "../core/dom.js";
import { same, sameLayout, withLayout } from "../core/draft.js";
import { on, withSession } from "../core/session.js";
import { grips, outline } from "../hall/handles.js";
import { draw, fetchScene, legendOf } from "./scene.js";

/** @import { Session } from "../core/session.js" */
/** @import { Layout, Scene, Version } from "../core/types.js" */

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
/** @type {SVGElement[]} One for each location, or in a hall each facility. They outlast a new drawing, and so keep the focus. */
export let tiles = [];
/** The tile that the Tab key reaches. */
export let cursor = 0;
export let zoom = 1;

const drawing = svg("g", { "aria-hidden": "true" });
const tileLayer = svg("g", {});
const gripLayer = svg("g", {});
const plan = svg(
  "svg",
  { class: "plan", role: "group", "aria-label": "Floor plan" },
  drawing,
  tileLayer,
  gripLayer,
  overlay,
);
floor.append(plan);

/**
 * @param {Session} session
 * @param {number} facility
 */
export const tileOf = ({ problem, version }, facility) =>
  problem.hall ? facility : version.layout[facility];

/**
 * @param {Session} session
 * @param {number | undefined} tile
 */
export function facilityOn({ problem, version }, tile = -1) {
  const facility = problem.hall ? tile : version.layout.indexOf(tile);
  return facility < 0 ? undefined : facility;
}

/** The centre and size of each tile. */
export const marks = () =>
  scene?.walls ? scene.layout.flatMap((at) => scene?.marks[at] ?? []) : (scene?.marks ?? []);

/** @param {number} tile */
export function focusOn(tile) {
  tiles[cursor]?.setAttribute("tabindex", "-1");
  cursor = tile;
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
  show(answer, version);
});

/**
 * @param {Scene} next
 * @param {Version} version that it shows
 */
function show(next, { places }) {
  const growth = next.width / (scene?.width ?? next.width);
  const [across, down] = [floor.clientWidth / 2, floor.clientHeight / 2];
  const middle = [(floor.scrollLeft + across) * growth, (floor.scrollTop + down) * growth];
  scene = next;
  drawing.replaceChildren(draw(next));
  plan.setAttribute("width", String(next.width));
  plan.setAttribute("height", String(next.height));
  if (growth !== 1) floor.scrollTo(middle[0] - across, middle[1] - down);
  if (tiles.length === 0) {
    tiles = marks().map((_, at) => {
      const reach = { id: `tile-${at}`, role: "button", tabindex: at === cursor ? 0 : -1 };
      return svg(
        places ? "path" : "rect",
        { class: "tile", rx: 3, "data-tile": at, ...reach },
        svg("title", {}),
      );
    });
    tileLayer.replaceChildren(...tiles);
  }
  for (const title of drawing.querySelectorAll("[data-location] > title")) {
    const location = Number(title.parentElement?.getAttribute("data-location"));
    const at = places ? next.layout.indexOf(location) : location;
    if (at < 0) continue;
    const { x, y, width, height } = next.marks[location];
    const box = {
      x: x - width / 2 - RIM,
      y: y - height / 2 - RIM,
      width: width + 2 * RIM,
      height: height + 2 * RIM,
    };
    const shape = places && next.walls ? { d: outline(next.walls, places[at].parts) } : box;
    for (const [name, value] of Object.entries(shape)) tiles[at].setAttribute(name, String(value));
    tiles[at].classList.toggle("pieced", places !== undefined && places[at].parts.length > 1);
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
  return update(session);
}

/** @param {Session} session */
async function update(session) {
  await showFloor(session);
  const chosen = tileOf(session, session.selected ?? -1);
  for (const [at, tile] of tiles.entries()) tile.classList.toggle("selected", at === chosen);
  fill(gripLayer, ...(scene?.walls ? grips(session, scene.walls) : []));
}

/** @param {Session} session */
function showToolbar({ past, future, search, startsToday, first, version }) {
  control("undo").disabled = past.length === 0 || search !== undefined;
  control("redo").disabled = future.length === 0 || search !== undefined;
  control("to-today").textContent = startsToday ? "Back to today" : "Back to start";
  control("to-today").disabled = search !== undefined || sameLayout(first, version);
  control("load-layout").disabled = search !== undefined;
}

/** @param {Session} session */
async function loadLayout(session) {
  const [file] = control("layout-file").files ?? [];
  const form = new FormData();
  if (file) form.append("layout", new File([await file.arrayBuffer()], file.name));
  control("layout-file").value = "";
  if (!file) return;
  /** @type {Layout} */
  const layout = await post(`${session.path}/layout`, form);
  await session.edit((draft) => withLayout(draft, layout));
}

on(["open"], ({ problem }) => {
  [zoom, cursor, scene, drawn, tiles] = [1, 0, undefined, undefined, []];
  drawing.replaceChildren();
  tileLayer.replaceChildren();
  gripLayer.replaceChildren();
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
byId("to-today").onclick = withSession((session) => session.edit((draft) => withLayout(draft, {})));
byId("load-layout").onclick = () => control("layout-file").click();
byId("layout-file").onchange = withSession(loadLayout);
