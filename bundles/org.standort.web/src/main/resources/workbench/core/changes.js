// What a draft changes, in words, each with the way to take it back.
import { withEntry, withForbidden } from "./draft.js";
import { blockText, count, listed, number, quantity } from "./words.js";

/** @import { Draft, Problem, Rule, Size, Space } from "./types.js" */
/** @typedef {{text: string, undo: (draft: Draft) => Draft}} Change */

/** A space's measures, each with the kind of its unit. */
export const MEASURES = /** @type {const} */ ([
  ["area", "area"],
  ["width", "distance"],
  ["depth", "distance"],
  ["height", "height"],
  ["load", "load"],
]);

/**
 * @param {Problem} problem
 * @param {Space} space
 */
export const spaceText = (problem, space) =>
  [
    ...MEASURES.flatMap(([name, unit]) => {
      const value = space[name];
      return value === undefined ? [] : [`${name} ${quantity(problem, value, unit)}`];
    }),
    ...(space.features ?? []),
  ].join(", ");

/**
 * @param {Problem} problem
 * @param {Size} size
 */
export function sizeText(problem, { area, maxAspect, minSide, width = 0, depth = 0, rotate, clearance }) {
  const sides = `${number(width)} x ${quantity(problem, depth, "distance")}${rotate === false ? " (not turned)" : ""}`;
  return listed([
    area ? `an area of ${quantity(problem, area, "area")}` : sides,
    maxAspect && `an aspect of at most ${number(maxAspect)}`,
    minSide && `sides of at least ${quantity(problem, minSide, "distance")}`,
    clearance && `a clearance of ${quantity(problem, clearance, "distance")}`,
  ]);
}

/**
 * @param {Problem} problem
 * @param {Rule} rule
 */
export function ruleText(problem, { between: [one, other], atLeast, atMost }) {
  const limits = [
    atLeast !== undefined && `at least ${quantity(problem, atLeast, "distance")}`,
    atMost !== undefined && `at most ${quantity(problem, atMost, "distance")}`,
  ];
  return `${one} ${limits.filter(Boolean).join(" and ")} from ${other}`;
}

/**
 * The cap on moves, the budget, the horizon and the grid.
 * @param {Problem} problem
 * @param {Draft} draft
 */
export const limitTexts = (problem, { maxMoves, budget, horizon, snap }) => [
  ...(maxMoves === undefined ? [] : [`At most ${count(maxMoves, "move")}`]),
  ...(budget === undefined ? [] : [`A budget of ${quantity(problem, budget, "moveCost")}`]),
  ...(horizon === undefined ? [] : [`A horizon of ${number(horizon)}`]),
  ...(snap === undefined ? [] : [`A grid of ${quantity(problem, snap, "distance")}`]),
];

/**
 * All changes but those of {@link limitTexts}.
 * @param {Problem} problem
 * @param {Draft} draft
 * @returns {Change[]}
 */
export function listChanges(problem, draft) {
  /**
   * @template {"pins" | "fixed" | "sizes" | "needs" | "offers" | "moveCosts"} K
   * @param {K} key
   * @param {(name: string, value: NonNullable<Draft[K]>[string]) => string} text
   * @returns {Change[]}
   */
  const members = (key, text) =>
    Object.entries(draft[key] ?? {}).map(([name, value]) => ({
      text: text(name, /** @type {NonNullable<Draft[K]>[string]} */ (value)),
      undo: (now) => ({
        ...now,
        [key]: withEntry(/** @type {Record<string, unknown>} */ (now[key]), name, undefined),
      }),
    }));
  /**
   * @template {"rules" | "liftedRules" | "flows"} K
   * @param {K} key
   * @param {(item: NonNullable<Draft[K]>[number]) => string} text
   * @returns {Change[]}
   */
  const items = (key, text) =>
    (draft[key] ?? []).map((item) => ({
      text: text(item),
      undo: (now) => ({ ...now, [key]: now[key]?.filter((other) => other !== item) }),
    }));
  const bans = Object.entries(draft.forbidden ?? {}).flatMap(([name, locations]) =>
    locations.map((at) => ({
      text: `${name} not on ${at}`,
      undo: (/** @type {Draft} */ now) => withForbidden(now, name, at, false),
    })),
  );
  return [
    ...members("pins", (name, at) => (at === null ? `${name} is not pinned` : `${name} stays on ${at}`)),
    ...members("fixed", (name, block) =>
      block ? `${name} is fixed: ${blockText(block)}` : `${name} is not fixed`,
    ),
    ...members("sizes", (name, size) => `${name} needs ${sizeText(problem, size)}`),
    ...bans,
    ...items("rules", (rule) => ruleText(problem, rule)),
    ...items("liftedRules", (rule) => `Lifted: ${ruleText(problem, rule)}`),
    ...members("needs", (name, space) => `${name} needs ${spaceText(problem, space) || "nothing"}`),
    ...members("offers", (name, space) => `${name} has ${spaceText(problem, space) || "no stated size"}`),
    ...members("moveCosts", (name, cost) => `Moving ${name} costs ${quantity(problem, cost, "moveCost")}`),
    ...items(
      "flows",
      ({ from, to, volume }) => `${from} sends ${quantity(problem, volume, "flow")} to ${to}`,
    ),
  ];
}
