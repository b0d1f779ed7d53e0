// A facility that has been picked up: shows what each swap would cost and break before it is put down.
import { post } from "../core/api.js";
import { byId, fill, html, svg } from "../core/dom.js";
import { services } from "../core/services.js";
import { alsoCounted, compact, number, signed, verdict } from "../core/words.js";
import { badge } from "./badge.js";
import { focusOn, overlay, scene, tiles } from "./floor.js";

/** @import { Session } from "../core/session.js" */
/** @import { Spot, Swap } from "../core/types.js" */

const MOST_LABELLED = 60;
/** A badge would hide a narrower mark's neighbours. */
const LEAST_LABELLED_WIDTH = 30;

export class Lift {
  /**
   * @param {Session} session
   * @param {number} facility
   */
  constructor(session, facility) {
    this.session = session;
    this.facility = facility;
    this.version = session.version;
    this.origin = this.version.layout[facility];
    /** @type {number | undefined} */
    this.target = undefined;
    /** @type {Spot | undefined} */
    this.pointer = undefined;
    /** @type {Map<number, Swap>} */
    this.swaps = new Map();
    /** @type {Set<number>} */
    this.asked = new Set([this.origin]);
    this.badges = svg("g", {});
    this.ghost = svg("g", { class: "ghost" });
    this.isOver = false;
    overlay.replaceChildren(this.badges, this.ghost);
    tiles[this.origin].classList.add("lifted");
    if (tiles.length <= services.limits.swaps) this.#price([...tiles.keys()]);
  }

  /** @param {number[]} candidates */
  async #price(candidates) {
    const { session, facility } = this;
    const fresh = candidates.filter((at) => !this.asked.has(at));
    for (const at of fresh) this.asked.add(at);
    const locations = fresh.filter((at) => !session.objection(facility, at));
    for (const at of fresh) tiles[at].classList.toggle("barred", !locations.includes(at));
    if (locations.length === 0) return;
    /** @type {{swaps: Swap[]}} */
    const { swaps } = await post(`${session.path}/swaps`, {
      ...this.version.draft,
      facility: session.problem.facilities[facility].name,
      locations: locations.map((at) => session.problem.locations[at]),
    });
    if (this.isOver || !scene) return;
    for (const [index, swap] of swaps.entries()) {
      const { x, y, width, height } = scene.marks[locations[index]];
      const { delta, breaches } = swap;
      this.swaps.set(locations[index], swap);
      if (breaches.length || delta === null) tiles[locations[index]].classList.add("barred");
      // On a crowded floor only the swaps that save are labelled.
      else if (tiles.length <= MOST_LABELLED || (delta < 0 && width >= LEAST_LABELLED_WIDTH)) {
        this.badges.append(badge({ x, y: y + height / 2 + 6 }, signed(delta, compact), verdict(delta), 11));
      }
    }
    this.#show();
  }

  /**
   * @param {number | undefined} target the location under the pointer or the keyboard's cursor
   * @param {Spot} [pointer]
   */
  hover(target, pointer) {
    if (this.target !== undefined) tiles[this.target].classList.remove("target");
    this.target = target === this.origin ? undefined : target;
    this.pointer = pointer;
    if (this.target !== undefined) {
      tiles[this.target].classList.add("target");
      this.#price([this.target]);
    }
    this.#show();
  }

  /** @returns {[label: string, sentence: string, look: string]} */
  #words() {
    const { target, version, session } = this;
    const { facilities, locations } = session.problem;
    const { name } = facilities[this.facility];
    if (target === undefined) return [name, `Where should ${name} go? Escape cancels.`, "muted"];
    const objection = session.objection(this.facility, target);
    if (objection) return [`${name}: not allowed`, `${objection}.`, "bad"];
    const other = facilities[version.layout.indexOf(target)];
    const action = other ? `Swap ${name} and ${other.name}` : `Move ${name} to ${locations[target]}`;
    const { delta = null, breaches = [] } = this.swaps.get(target) ?? {};
    if (delta === null) return [`${name}: …`, `${action}: …`, "muted"];
    if (breaches.length) {
      const sentence = `${action} (${signed(delta)}) breaks a rule: ${breaches.join("; ")}.`;
      return [`${name}: breaks a rule`, sentence, "bad"];
    }
    const price = `${signed(delta)}, ${alsoCounted(version) || `to a cost of ${number(version.costs.total.cost + delta)}`}`;
    return [`${name}: ${signed(delta)}`, `${action}: ${price}`, verdict(delta)];
  }

  #show() {
    const { pointer } = this;
    const [label, sentence, look] = this.#words();
    if (byId("hint").textContent !== sentence) fill(byId("hint"), html("b", { class: look }, sentence));
    fill(this.ghost, pointer && badge({ x: pointer.x, y: pointer.y - 30 }, label, look, 14));
  }

  async putDown() {
    if (this.target === undefined) return;
    focusOn(this.target);
    await this.session.move(this.facility, this.target);
  }

  /** Takes all signs of it away. */
  end() {
    this.isOver = true;
    overlay.replaceChildren();
    for (const tile of tiles) tile.classList.remove("lifted", "target", "barred");
  }
}
