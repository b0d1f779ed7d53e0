// The limits on moves, the rules of the file, and all that the planner has added or changed.
import { listChanges, ruleText } from "../core/changes.js";
import { button, byId, control, fill, html, offer } from "../core/dom.js";
import { changesOf, entry, layoutOf, same, withFixed, withPin } from "../core/draft.js";
import { on, withSession } from "../core/session.js";
import { blockText, count, heading, number, unit } from "../core/words.js";

/** @import { Change } from "../core/changes.js" */
/** @import { Session } from "../core/session.js" */
/** @import { Draft, Problem } from "../core/types.js" */

/** Each has a field with its name as the id. What the file sets can be changed, but not taken away. */
const LIMITS = /** @type {const} */ (["maxMoves", "budget", "horizon", "snap"]);

/**
 * The file's pins, fixed blocks and distance rules that still hold.
 * @param {Problem} problem
 * @param {Draft} draft
 * @returns {Change[]}
 */
const fromFile = (problem, draft) => [
  ...problem.rules
    .filter((rule) => !draft.liftedRules?.some((lifted) => same(lifted, rule)))
    .map((rule) => ({
      text: ruleText(problem, rule),
      undo: (/** @type {Draft} */ now) => ({ ...now, liftedRules: [...(now.liftedRules ?? []), rule] }),
    })),
  ...problem.facilities.flatMap(({ name, fixed }, facility) =>
    !fixed || entry(draft.fixed, name) !== undefined
      ? []
      : {
          text: `${name} is fixed: ${blockText(fixed)}`,
          undo: (/** @type {Draft} */ now) => withFixed(problem, now, facility, null),
        },
  ),
  ...problem.facilities.flatMap(({ name, pinned }, facility) =>
    problem.hall || pinned === null || entry(draft.pins, name) !== undefined
      ? []
      : {
          text: `${name} stays on ${problem.locations[pinned]}`,
          undo: (/** @type {Draft} */ now) => withPin(problem, now, facility, null),
        },
  ),
];

/**
 * @param {Session} session
 * @param {(typeof LIMITS)[number]} key
 */
function showLimit({ problem, version }, key) {
  control(key).value = String(version.draft[key] ?? problem[key] ?? "");
}

/** @param {Session} session */
function showRules(session) {
  const { problem, version, search } = session;
  const { draft } = version;
  /**
   * @param {string} action
   * @returns {(change: Change) => HTMLElement}
   */
  const line =
    (action) =>
    ({ text, undo }) =>
      html(
        "li",
        {},
        text,
        button({ class: "link", "aria-label": `${action}: ${text}` }, () => session.edit(undo), action),
      );
  const [own, read] = [listChanges(problem, draft), fromFile(problem, draft)];
  const bans = problem.facilities.reduce((sum, { forbidden }) => sum + forbidden.length, 0);
  fill(
    byId("rules"),
    own.length > 0 && html("h3", {}, "Yours"),
    html("ul", {}, ...own.map(line("Remove"))),
    read.length + bans > 0 && html("h3", {}, "From the file"),
    html("ul", {}, ...read.map(line("Lift")), bans > 0 && html("li", {}, count(bans, "forbidden placement"))),
    own.length + read.length === 0 &&
      html("p", { class: "muted" }, `Nothing is ${problem.hall ? "fixed" : "pinned"}.`),
  );
  for (const key of LIMITS) {
    if (document.activeElement !== control(key)) showLimit(session, key);
  }
  byId("reset").hidden = same(changesOf(draft), {});
  control("rule-fields").disabled = search !== undefined;
}

on(["open"], ({ problem, first }) => {
  byId("horizon-label").textContent = `Horizon (${first.costs.period}s)`;
  const names = problem.facilities.map(({ name }) => [name, name]);
  offer("rule-one", names, "");
  offer("rule-other", names, names[1]?.[0]);
  byId("rule-unit").textContent = unit(problem, "distance");
  byId("budget-label").textContent = heading(problem, "Budget", "moveCost");
  byId("snap-label").textContent = heading(problem, "Put corners on a grid of", "distance");
  byId("grid").hidden = !problem.hall;
  byId("limits").hidden = problem.facilities.every(({ current }) => current === null);
});
on(["layout"], showRules);

for (const key of LIMITS) {
  byId(key).onchange = withSession(async (session) => {
    if (!control(key).reportValidity()) return;
    const typed = control(key).value === "" ? null : Number(control(key).value);
    const asRead = session.problem[key] ?? null;
    try {
      await session.edit((draft) => ({ ...draft, [key]: typed === asRead ? null : typed }));
    } finally {
      showLimit(session, key);
    }
    if (typed === null && asRead !== null) {
      throw new Error(
        `The file sets this to ${number(asRead)}. Enter a ${key === "snap" ? "smaller" : "larger"} number to loosen it.`,
      );
    }
  });
}

byId("rule-form").onsubmit = withSession(async (session, event) => {
  event.preventDefault();
  const between = [control("rule-one").value, control("rule-other").value];
  const rule = { between, [control("rule-kind").value]: Number(control("rule-distance").value) };
  await session.edit((draft) => ({
    ...draft,
    rules: [...(draft.rules ?? []).filter((old) => !same(old, rule)), rule],
  }));
  control("rule-distance").value = "";
});

byId("reset").onclick = withSession((session) => session.edit(layoutOf));
