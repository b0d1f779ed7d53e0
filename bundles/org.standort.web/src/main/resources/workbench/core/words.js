// Numbers and phrases as the planner reads them.

const cents = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
const digits = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });
const short = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
const series = new Intl.ListFormat("en-GB");
const moment = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** @param {number} value */
export const number = (value) => (Math.abs(value) < 10 ? digits : cents).format(value);

/**
 * Where room is short: the cents of large amounts decide nothing.
 * @param {number} value
 */
export const rounded = (value) => number(Math.abs(value) >= 10_000 ? Math.round(value) : value);

/** @param {number} value */
export const compact = (value) => short.format(value);

/**
 * @param {number} value
 * @param {(value: number) => string} format
 */
export const signed = (value, format = number) =>
  `${value > 0 ? "+" : value < 0 ? "−" : ""}${format(Math.abs(value))}`;

/**
 * The class that colours a change of cost.
 * @param {number | null} change
 */
export const verdict = (change) => (!change ? "muted" : change < 0 ? "good" : "bad");

/**
 * What a change of the whole cost includes beside the running cost; empty if nothing.
 * @param {import("./types.js").Assessment} priced
 */
export function alsoCounted({ terms, costs }) {
  const also = listed([Object.hasOwn(terms, "relocation") && "move costs", costs.score && "closeness"]);
  return also && `counting ${also}`;
}

/** @param {unknown[]} parts those that are no text are left out */
export const listed = (parts) => series.format(parts.filter((part) => typeof part === "string"));

/** @param {string} instant */
export const when = (instant) => moment.format(new Date(instant));

/**
 * @param {number} amount
 * @param {string} one
 * @param {string} many
 */
export const count = (amount, one, many = `${one}s`) => `${number(amount)} ${amount === 1 ? one : many}`;

/** @param {string} text */
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @param {import("./types.js").ProblemLine} problem */
export function size({ facilityCount, locationCount, hall }) {
  const room = hall
    ? `in a hall of ${number(hall.width)} x ${number(hall.depth)}`
    : `on ${count(locationCount, "location")}`;
  return `${count(facilityCount, "facility", "facilities")} ${room}`;
}

/** @param {import("./types.js").Block} block */
export function blockText({ x, y, width, depth }) {
  const [across, up, left, bottom] = [width, depth, x, y].map((length) =>
    (Math.abs(length) < 1 ? short : cents).format(length),
  );
  return `${across} x ${up} at (${left}, ${bottom})`;
}

/**
 * A bare number could be taken for a facility's, so it gets a sign.
 * @param {import("./types.js").Problem} problem
 * @param {number} location
 */
export const placeName = ({ locations }, location) => locations[location].replace(/^\d+$/, "#$&");

/**
 * @param {import("./types.js").Problem} problem
 * @param {string} kind such as "distance"
 */
export const unit = ({ units }, kind) => units[kind] ?? "";

/**
 * @param {import("./types.js").Problem} problem
 * @param {number} value
 * @param {string} kind of unit
 */
export const quantity = (problem, value, kind) => `${number(value)} ${unit(problem, kind)}`.trim();

/**
 * @param {import("./types.js").Problem} problem
 * @param {string} text
 * @param {string} kind of unit, which follows in brackets
 */
export const heading = (problem, text, kind) =>
  unit(problem, kind) ? `${text} (${unit(problem, kind)})` : text;
