// What can be taken hold of on the drawing of a hall: each block, and the corners of the selected one.
import { svg } from "../core/dom.js";

/** @import { Session } from "../core/session.js" */
/** @import { Block, Walls } from "../core/types.js" */

const GRIP_PIXELS = 10;

/**
 * A block in the drawing's pixels, where y runs down.
 * @param {Walls} walls
 * @param {Block} block
 */
export const inPixels = ({ left, bottom, scale }, { x, y, width, depth }) => ({
  x: left + x * scale,
  y: bottom - (y + depth) * scale,
  width: width * scale,
  height: depth * scale,
});

/**
 * @param {Walls} walls
 * @param {Block[]} parts
 */
export const outline = (walls, parts) =>
  parts
    .map((part) => inPixels(walls, part))
    .map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`)
    .join("");

/**
 * The corners by which the selected department is reshaped.
 * @param {Session} session
 * @param {Walls} walls
 */
export function grips(session, walls) {
  const { selected = -1, version, search } = session;
  const place = version.places?.[selected];
  if (search || place?.size.area === undefined || place.parts.length > 1 || session.isFixed(selected))
    return [];
  const { x, y, width, height } = inPixels(walls, place.block);
  const side = Math.min(GRIP_PIXELS, width / 2, height / 2);
  return [-1, 1].flatMap((across) =>
    [-1, 1].map((up) =>
      svg("rect", {
        class: `grip ${across === up ? "rising" : "falling"}`,
        "data-corner": `${across} ${up}`,
        x: x + (across > 0 ? width : 0) - side / 2,
        y: y + (up > 0 ? 0 : height) - side / 2,
        width: side,
        height: side,
      }),
    ),
  );
}
