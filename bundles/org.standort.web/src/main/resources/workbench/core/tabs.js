// Which view is showing. A view that is hidden draws nothing.
import { byId } from "./dom.js";
import { on, withSession } from "./session.js";

/** @import { Session, Topic } from "./session.js" */

const NAMES = ["layout", "moves", "data", "runs"];
const STEPS = new Map([
  ["ArrowLeft", NAMES.length - 1],
  ["ArrowRight", 1],
]);

/** @type {Map<string, (session: Session) => unknown>} */
const views = new Map();

/**
 * Has a view drawn when it is chosen, and when one of the topics changes while it shows.
 * @param {string} name
 * @param {Topic[]} topics
 * @param {(session: Session) => unknown} draw
 */
export function view(name, topics, draw) {
  views.set(name, draw);
  on(topics, (session) => byId(name).hidden || session.search || draw(session));
}

/**
 * @param {Session} session
 * @param {string} chosen
 */
export function showTab(session, chosen) {
  for (const name of NAMES) {
    byId(name).hidden = name !== chosen;
    byId(`tab-${name}`).setAttribute("aria-selected", String(name === chosen));
    byId(`tab-${name}`).tabIndex = name === chosen ? 0 : -1;
  }
  views.get(chosen)?.(session);
}

for (const [index, name] of NAMES.entries()) {
  byId(`tab-${name}`).onclick = withSession((session) => showTab(session, name));
  byId(`tab-${name}`).onkeydown = ({ key }) => {
    const step = STEPS.get(key);
    if (step === undefined) return;
    const tab = byId(`tab-${NAMES[(index + step) % NAMES.length]}`);
    tab.focus();
    tab.click();
  };
}
