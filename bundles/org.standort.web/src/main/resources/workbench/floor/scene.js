// Fetches the floor as the server lays it out, and builds its shapes.
import { post } from "../core/api.js";
import { html, svg } from "../core/dom.js";

/** @import { Picture, Scene, Shape } from "../core/types.js" */

/**
 * @param {Shape} shape
 * @returns {SVGElement}
 */
const build = ({ tag, attributes, text, children = [] }) =>
  svg(/** @type {keyof SVGElementTagNameMap} */ (tag), attributes, text, ...children.map(build));

/** @param {Picture & {font?: string}} picture */
export const draw = ({ width, height, shapes, font }) =>
  svg("svg", { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": font }, ...shapes.map(build));

/** @param {Scene} scene */
export const legendOf = ({ legend }) => legend.map((key) => html("span", {}, draw(key), key.caption));

/**
 * @param {string} path of the problem
 * @param {Record<string, string | number>} view
 * @param {object} body
 * @returns {Promise<Scene>}
 */
export function fetchScene(path, view, body) {
  const query = new URLSearchParams(Object.entries(view).map(([name, value]) => [name, String(value)]));
  return post(`${path}/scene?${query}`, body);
}
