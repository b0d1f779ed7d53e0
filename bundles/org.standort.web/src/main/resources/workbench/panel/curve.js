// The saving against the moves. Choosing a point puts its layout on the floor.
import { get, oneAtATime } from "../core/api.js";
import { byId, fill, html, svg } from "../core/dom.js";
import { assignmentOf, same, withLayout } from "../core/draft.js";
import { on } from "../core/session.js";
import { compact, count, rounded } from "../core/words.js";

/** @import { Session } from "../core/session.js" */
/** @import { CurvePoint, Version } from "../core/types.js" */

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [300, 130, 44, 10, 10, 22];
/** So many digits and gaps fit along the axis. */
const AXIS_DIGITS = 30;

/** @type {{run?: string, points: CurvePoint[]}} */
let curve = { points: [] };

/**
 * @param {CurvePoint} point
 * @param {Version} version
 */
const isOnFloor = ({ blocks, layout }, version) => same(blocks ?? layout, version.blocks ?? version.layout);

/**
 * Whether the layout on the floor is a point of its run's curve, at the cost that it has there.
 * @param {Session} session
 */
export const isOnCurve = ({ run, version }) =>
  curve.run === run?.id &&
  curve.points.some((point) => same(point.terms, version.terms) && isOnFloor(point, version));

/** @param {CurvePoint} point */
function describe({ moves, judged: { saving = 0 }, share, investment, payback }) {
  if (moves === 0) return "No move: today's layout";
  const isLast = moves === curve.points.at(-1)?.moves;
  const gain = `${count(moves, "move")}: ${saving < 0 ? "costs" : "saves"} ${rounded(Math.abs(saving))}`;
  const parts = [
    share && !isLast && `${share} of the whole saving`,
    investment && `for ${investment}`,
    payback && `payback ${payback}`,
  ];
  return [gain, ...parts].filter(Boolean).join(", ");
}

/** @param {Session} session */
function plot(session) {
  const { points } = curve;
  const savings = points.map(({ judged }) => judged.saving ?? 0);
  const [low, high] = [Math.min(0, ...savings), Math.max(0, ...savings)];
  const most = points[points.length - 1].moves;
  const xs = points.map(({ moves }) => LEFT + 8 + ((WIDTH - LEFT - RIGHT - 8) * moves) / most);
  /** @param {number} saving */
  const y = (saving) => TOP + ((HEIGHT - TOP - BOTTOM) * (high - saving)) / (high - low || 1);
  const chosen = points.findIndex((point) => isOnFloor(point, session.version));
  const caption = html("p", { id: "curve-point", class: "muted" });
  /** @param {number} index */
  const tell = (index) =>
    fill(caption, points[index] ? describe(points[index]) : "Choose a point to put its layout on the floor.");
  /** @param {number} index */
  const choose = (index) => {
    const { blocks, layout } = points[index];
    return session.edit((draft) =>
      withLayout(draft, blocks ? { blocks } : { assignment: assignmentOf(session.problem, layout) }),
    );
  };
  const dots = points.map((point, index) => {
    const [from, to] = [
      (xs[index - 1] ?? xs[index] - 16) + xs[index],
      xs[index] + (xs[index + 1] ?? xs[index] + 16),
    ];
    const reach = {
      id: `point-${point.moves}`,
      role: "button",
      tabindex: index === Math.max(0, chosen) ? 0 : -1,
    };
    const dot = svg(
      "g",
      { class: "point", "aria-pressed": String(index === chosen), "aria-label": describe(point), ...reach },
      svg("rect", { x: from / 2, y: 0, width: (to - from) / 2, height: HEIGHT - BOTTOM + 6 }),
      svg("circle", {
        cx: xs[index],
        cy: y(savings[index]),
        r: index === chosen ? 5.5 : Math.min(3.5, 100 / points.length),
      }),
    );
    dot.onclick = () => choose(index);
    dot.onpointerenter = dot.onfocus = () => tell(index);
    dot.onpointerleave = dot.onblur = () => tell(chosen);
    dot.onkeydown = (event) => {
      if (event.key === "Enter" || event.key === " ") choose(index);
      else if (event.key === "ArrowLeft") dots[index - 1]?.focus();
      else if (event.key === "ArrowRight") dots[index + 1]?.focus();
      else return;
      event.preventDefault();
    };
    return dot;
  });
  const step =
    [1, 2, 5, 10, 20, 50, 100, 200, 500].find(
      (each) => (most / each) * (1 + String(most).length) <= AXIS_DIGITS,
    ) ?? most;
  const ticks = Array.from({ length: Math.floor(most / step) + 1 }, (_, at) =>
    svg(
      "text",
      {
        x: LEFT + 8 + ((WIDTH - LEFT - RIGHT - 8) * at * step) / most,
        y: HEIGHT - 4,
        "text-anchor": "middle",
      },
      String(at * step),
    ),
  );
  tell(chosen);
  return [
    svg(
      "svg",
      { class: "chart", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "group" },
      ...[...new Set([low, high])].flatMap((saving) => [
        svg("line", { x1: LEFT, y1: y(saving), x2: WIDTH, y2: y(saving) }),
        svg("text", { x: LEFT - 4, y: y(saving) + 4, "text-anchor": "end" }, compact(saving)),
      ]),
      svg("text", { x: 0, y: HEIGHT - 4 }, "moves"),
      ...ticks,
      svg("path", { d: `M${xs.map((x, at) => `${x} ${y(savings[at])}`).join("L")}` }),
      ...dots,
    ),
    caption,
  ];
}

const show = oneAtATime(async (/** @type {Session} */ session) => {
  const run = session.search ? undefined : session.run;
  if (run && run.id !== curve.run) {
    /** @type {{points: CurvePoint[]}} */
    const { points } = await get(`/jobs/${run.id}/tradeoff`);
    curve = { run: run.id, points };
  }
  byId("curve").hidden = !run || curve.points.length < 2;
  if (byId("curve").hidden) return;
  const what = session.version.costs.running ? "Saving" : "Gain in closeness";
  fill(byId("curve"), html("h2", {}, `${what} for each number of moves`), ...plot(session));
});

on(["layout", "search"], show);
