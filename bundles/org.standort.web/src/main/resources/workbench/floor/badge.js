// A label over the floor, such as the price of a move.
import { svg } from "../core/dom.js";
import { scene } from "./floor.js";

/** @import { Spot } from "../core/types.js" */

/**
 * @param {Spot} at
 * @param {string} text
 * @param {string} look
 * @param {number} size of the font
 */
export function badge({ x, y }, text, look, size) {
  const [width, height] = [text.length * size * 0.62 + size, size * 1.5];
  const inside = Math.min(Math.max(x, width / 2 + 2), (scene?.width ?? Infinity) - width / 2 - 2);
  const pill = svg("rect", { x: -width / 2, y: -height / 2, width, height, rx: height / 2 });
  return svg(
    "g",
    { class: `badge ${look}`, transform: `translate(${inside} ${Math.max(y, height / 2)})` },
    pill,
    svg("text", {}, text),
  );
}
