// The editor's fields for the size of a department or a machine.
import { html, numberField } from "../core/dom.js";
import { changed, same, withBlock, withEntry, withFixed } from "../core/draft.js";
import { heading } from "../core/words.js";
import { sidesOf } from "./snap.js";

/** @import { Session } from "../core/session.js" */
/** @import { Draft, Place, Size } from "../core/types.js" */

/** Each with its label and the kind of its unit. */
const MACHINE_FIELDS = /** @type {const} */ ([
  ["width", "Width", "distance"],
  ["depth", "Depth", "distance"],
  ["clearance", "Clearance", "distance"],
]);
const DEPARTMENT_FIELDS = /** @type {const} */ ([
  ["area", "Area", "area"],
  ["maxAspect", "Max aspect", ""],
  ["minSide", "Min side", "distance"],
  ["clearance", "Clearance", "distance"],
]);

/**
 * A new area or new sides also go to the block, which keeps its lower left corner.
 * @param {Session} session
 * @param {number} facility
 * @param {Place} place
 */
export function sizeFields(session, facility, { size, block }) {
  const { problem } = session;
  const { name, size: asRead } = problem.facilities[facility];
  const isMachine = size.area === undefined;
  const shown = isMachine ? MACHINE_FIELDS : DEPARTMENT_FIELDS;
  const inputs = shown.map(([key]) => numberField(size[key], { id: `edit-${key}` }));
  for (const input of inputs.slice(0, isMachine ? 2 : 1)) input.required = true;
  const turns = html(
    "select",
    { id: "edit-rotate" },
    html("option", {}, "yes"),
    html("option", { selected: !size.rotate }, "no"),
  );
  const labels = shown.map(([, label, unit], at) =>
    html("label", {}, heading(problem, label, unit), inputs[at]),
  );
  /** @param {Draft} draft */
  const apply = (draft) => {
    /** @type {Size} */
    const typed = Object.fromEntries([
      ...shown.flatMap(([key], at) => (inputs[at].value === "" ? [] : [[key, Number(inputs[at].value)]])),
      ...(isMachine ? [["rotate", turns.value === "yes"]] : []),
    ]);
    const sized = { ...draft, sizes: withEntry(draft.sizes, name, changed(typed, asRead)) };
    if (same([typed.area, typed.width, typed.depth], [size.area, size.width, size.depth])) return sized;
    const isTurned = sidesOf(size, block.width).width !== size.width;
    const fitted = { ...block, ...sidesOf(typed, (isTurned ? typed.depth : typed.width) ?? block.width) };
    return withBlock(
      session.isFixed(facility) ? withFixed(problem, sized, facility, fitted) : sized,
      name,
      fitted,
    );
  };
  return { labels: isMachine ? [...labels, html("label", {}, "May turn", turns)] : labels, apply };
}
