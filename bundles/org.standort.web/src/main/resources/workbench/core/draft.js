// Changes to drafts. Names come from files, so they are only ever an object's own keys.

/** @import { Assignment, Block, Draft, JobHead, Layout, Problem } from "./types.js" */

/**
 * @template T
 * @param {Record<string, T> | undefined} record
 * @param {string} name
 */
export const entry = (record, name) => (record && Object.hasOwn(record, name) ? record[name] : undefined);

/**
 * A copy in which the name has this value, or none.
 * @template T
 * @param {Record<string, T> | undefined} record
 * @param {string} name
 * @param {T | undefined} value
 * @returns {Record<string, T>}
 */
export function withEntry(record, name, value) {
  const others = Object.entries(record ?? {}).filter(([key]) => key !== name);
  return Object.fromEntries(value === undefined ? others : [...others, [name, value]]);
}

/**
 * The same text for the same content, whatever the order of keys.
 * @param {unknown} value
 */
const canonical = (value) =>
  JSON.stringify(value, (_, part) =>
    part && typeof part === "object" && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );

/**
 * @param {unknown} a
 * @param {unknown} b
 */
export const same = (a, b) => canonical(a) === canonical(b);

/**
 * The value, unless it is what was read.
 * @template T
 * @param {T} value
 * @param {T} asRead
 */
export const changed = (value, asRead) => (same(value, asRead) ? undefined : value);

/**
 * The layout alone of a draft, a result or an assessment, as a draft has it.
 * @param {Layout} source
 * @returns {Layout}
 */
export const layoutOf = ({ assignment, blocks }) => (blocks ? { blocks } : assignment ? { assignment } : {});

/**
 * @param {Layout} a
 * @param {Layout} b
 */
export const sameLayout = (a, b) => same(layoutOf(a), layoutOf(b));

/**
 * @param {Draft} draft
 * @param {Layout} source one without a layout stands for the first
 * @returns {Draft}
 */
export const withLayout = (draft, source) => ({ ...changesOf(draft), ...layoutOf(source) });

/**
 * A draft without its layout, and without the keys that change nothing.
 * @param {Draft} draft
 * @returns {Draft}
 */
export const changesOf = (draft) =>
  Object.fromEntries(
    Object.entries(draft).filter(
      ([key, value]) =>
        key !== "assignment" &&
        key !== "blocks" &&
        (typeof value === "number" || Object.keys(value ?? {}).length),
    ),
  );

/**
 * The changes that a run was made with.
 * @param {Problem} problem
 * @param {JobHead} run
 */
export function changesOfRun(problem, { rules: { pinned, ...draft } = {} }) {
  const pins = pinned ? problem.facilities.map(({ name }) => entry(pinned, name) ?? null) : [];
  const merged = pins.reduce((all, pin, facility) => withPin(problem, all, facility, pin), {});
  return changesOf({ ...draft, pins: { .../** @type {Draft} */ (merged).pins, ...draft.pins } });
}

/**
 * @param {Problem} problem
 * @param {number[]} layout
 * @returns {Assignment}
 */
export const assignmentOf = (problem, layout) =>
  Object.fromEntries(
    layout.map((at, facility) => [problem.facilities[facility].name, problem.locations[at]]),
  );

/**
 * @param {Problem} problem
 * @param {Draft} draft
 * @param {number} facility
 * @param {string | null} location null for no pin
 * @returns {Draft}
 */
export function withPin({ facilities, locations }, draft, facility, location) {
  const { name, pinned } = facilities[facility];
  const asRead = pinned === null ? null : locations[pinned];
  return { ...draft, pins: withEntry(draft.pins, name, location === asRead ? undefined : location) };
}

/**
 * @param {Draft} draft
 * @param {string} facility
 * @param {Block | undefined} block none for today's place
 * @returns {Draft}
 */
export const withBlock = (draft, facility, block) => ({
  ...draft,
  blocks: withEntry(draft.blocks, facility, block),
});

/**
 * @param {Problem} problem
 * @param {Draft} draft
 * @param {number} facility
 * @param {Block | null} block null to free it
 * @returns {Draft}
 */
export function withFixed({ facilities }, draft, facility, block) {
  const { name, fixed = null } = facilities[facility];
  return { ...draft, fixed: withEntry(draft.fixed, name, same(block, fixed) ? undefined : block) };
}

/**
 * @param {Draft} draft
 * @param {string} facility
 * @param {string} location
 */
export const isForbidden = (draft, facility, location) =>
  entry(draft.forbidden, facility)?.includes(location) ?? false;

/**
 * @param {Draft} draft
 * @param {string} facility
 * @param {string} location
 * @param {boolean} forbidden
 * @returns {Draft}
 */
export function withForbidden(draft, facility, location, forbidden) {
  const others = (entry(draft.forbidden, facility) ?? []).filter((at) => at !== location);
  const all = forbidden ? [...others, location] : others;
  return { ...draft, forbidden: withEntry(draft.forbidden, facility, all.length ? all : undefined) };
}

/**
 * What a facility needs, as read or as changed.
 * @param {Problem} problem
 * @param {Draft} draft
 * @param {number} facility
 */
export const needsOf = ({ facilities }, draft, facility) =>
  entry(draft.needs, facilities[facility].name) ?? facilities[facility].needs;

/**
 * @param {Problem} problem
 * @param {Draft} draft
 * @param {number} location
 */
export const offersOf = ({ locations, offers }, draft, location) =>
  entry(draft.offers, locations[location]) ?? offers[location];

/**
 * @param {Problem} problem
 * @param {Draft} draft
 * @param {number} facility
 */
export const moveCostOf = ({ facilities }, draft, facility) =>
  entry(draft.moveCosts, facilities[facility].name) ?? facilities[facility].moveCost;
