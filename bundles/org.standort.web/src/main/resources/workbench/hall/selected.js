// The selected block: its place in figures, and the buttons that turn and fix it.
import { sizeText } from "../core/changes.js";
import { button, html } from "../core/dom.js";
import { withBlock } from "../core/draft.js";
import { heading } from "../core/words.js";
import { scene } from "../floor/floor.js";
import { Surroundings, sidesOf } from "./snap.js";

/** @import { Session } from "../core/session.js" */
/** @import { Block, Place } from "../core/types.js" */

const FIELDS = /** @type {const} */ ([
  ["x", "X"],
  ["y", "Y"],
  ["width", "Width"],
  ["depth", "Depth"],
]);

/**
 * @param {Session} session
 * @param {number} facility
 * @param {Place} place
 */
export function blockControls(session, facility, { block, size, moved, parts }) {
  const { problem, version, search } = session;
  const { name, current } = problem.facilities[facility];
  const isStill = search !== undefined || session.isFixed(facility);
  /** @param {(now: Block) => Block | undefined} change none for today's place */
  const put = (change) =>
    session.edit((draft) =>
      withBlock(draft, name, change(session.version.places?.[facility].block ?? block)),
    );
  const fields = FIELDS.map(([key, label]) => {
    const isSide = key === "width" || key === "depth";
    const input = html("input", {
      id: `block-${key}`,
      type: "number",
      step: "any",
      required: true,
      value: Number(block[key].toFixed(3)),
      disabled: isStill || (isSide && size.area === undefined),
    });
    input.onchange = () => {
      const typed = input.valueAsNumber;
      const width = key === "depth" ? (size.area ?? 0) / typed : typed;
      if (input.reportValidity())
        put((now) => ({ ...now, ...(isSide ? sidesOf(size, width) : { [key]: typed }) }));
    };
    return html("label", {}, heading(problem, label, "distance"), input);
  });
  const turn = () => put((now) => new Surroundings(session, facility, scene?.walls?.scale ?? 1).turned(now));
  const facts = [
    `It needs ${sizeText(problem, size)}.`,
    parts.length > 1 && "Its place is no rectangle; moving it makes it one.",
    moved && current !== null && `Today it is ${problem.locations[current]}.`,
  ];
  return [
    html("p", { class: "muted" }, facts.filter(Boolean).join(" ")),
    parts.length === 1 && html("div", { id: "block-fields", class: "fields" }, ...fields),
    html(
      "div",
      { class: "row" },
      button({ id: "turn", title: "T", disabled: isStill || size.rotate === false }, turn, "Turn"),
      button(
        { id: "fix", title: "F", disabled: search !== undefined },
        () => session.toggleFixed(facility),
        version.pinned[facility] === null ? "Fix here" : "Free",
      ),
      moved && button({ id: "block-today", disabled: isStill }, () => put(() => undefined), "As today"),
    ),
  ];
}
