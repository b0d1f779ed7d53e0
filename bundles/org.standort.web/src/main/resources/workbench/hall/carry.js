// A block that has been picked up: shows what the layout would cost and break before it is put down.
import { oneAtATime } from "../core/api.js";
import { byId, fill, html, svg } from "../core/dom.js";
import { same, withBlock } from "../core/draft.js";
import { alsoCounted, blockText, capital, count, signed, verdict } from "../core/words.js";
import { badge } from "../floor/badge.js";
import { overlay, showFloor, tiles } from "../floor/floor.js";
import { inPixels } from "./handles.js";
import { Surroundings, sidesOf } from "./snap.js";

/** @import { Session } from "../core/session.js" */
/** @import { Block, Spot, Version, Walls } from "../core/types.js" */

/** @type {Map<string, ["x" | "y", number]>} */
const PUSHES = new Map([
  ["arrowleft", ["x", -1]],
  ["arrowright", ["x", 1]],
  ["arrowup", ["y", 1]],
  ["arrowdown", ["y", -1]],
]);
const WIDENINGS = new Map([
  ["w", 1],
  ["n", -1],
]);

export class Carry {
  /**
   * @param {Session} session
   * @param {number} facility
   * @param {Walls} walls
   * @param {Spot} [from] the pixel at which the pointer took hold
   * @param {Spot} [corner] the corner that it holds, if not the whole block
   */
  constructor(session, facility, walls, from, corner) {
    this.session = session;
    this.facility = facility;
    this.walls = walls;
    this.from = from;
    this.corner = corner;
    this.name = session.problem.facilities[facility].name;
    this.version = session.version;
    this.around = new Surroundings(session, facility, walls.scale);
    this.objection = session.isFixed(facility) ? `${this.name} is fixed. Free it to move it.` : "";
    this.block = this.around.origin;
    /** @type {Version} The last price, which may be a step behind the block. */
    this.priced = this.version;
    this.isOver = false;
    this.ghost = svg("g", {});
    overlay.replaceChildren(this.ghost);
    tiles[facility].classList.toggle("lifted", !this.objection);
    this.#show();
  }

  /** @param {Spot} pointer */
  drag(pointer) {
    const { from = pointer, walls, around, corner } = this;
    const pull = { x: (pointer.x - from.x) / walls.scale, y: (from.y - pointer.y) / walls.scale };
    const { x, y, width, depth } = around.origin;
    const sides = sidesOf(around.size, this.block.width);
    const held = { x: x + pull.x + (width - sides.width) / 2, y: y + pull.y + (depth - sides.depth) / 2 };
    this.#hold(corner ? around.reshaped(corner, pull) : around.rest({ ...held, ...sides }));
  }

  /**
   * @param {string} key
   * @param {boolean} isShifted
   * @returns {boolean} whether the key has a meaning for a block
   */
  steer(key, isShifted) {
    const { around, block, name } = this;
    const [push, widening] = [PUSHES.get(key), WIDENINGS.get(key)];
    if (push) {
      this.#hold(around.pushed({ ...block, ...sidesOf(around.size, block.width) }, ...push, isShifted));
    } else if (widening) {
      if (around.size.area === undefined) this.#tell(`${name} has fixed sides.`, "bad");
      else this.#hold(around.widened(block, widening));
    } else if (key === "t") {
      if (around.size.rotate === false) this.#tell(`${name} may not be turned.`, "bad");
      else this.#hold(around.turned(block));
    } else {
      return false;
    }
    return true;
  }

  /** @param {Block} block */
  #hold(block) {
    if (this.objection || same(block, this.block)) return;
    this.block = block;
    this.#show();
    this.#price();
  }

  #price = oneAtATime(async () => {
    if (this.isOver) return;
    const priced = await this.session.assessed(withBlock(this.version.draft, this.name, this.block));
    if (this.isOver) return;
    this.priced = priced;
    this.session.tryOut(priced);
    this.#show();
  });

  /** @returns {[label: string, sentence: string, look: string, breaks?: boolean]} */
  #words() {
    const { name, priced, version } = this;
    if (this.objection) return ["Fixed", this.objection, "bad"];
    const where = `${name}, ${blockText(this.block)}`;
    if (priced === version) {
      const keys = "Arrows move it, with Shift to the next edge. Enter puts it down.";
      return [name, `${where}. ${this.from ? "T turns it." : keys} Escape cancels.`, "muted"];
    }
    const delta = priced.costs.total.cost - version.costs.total.cost;
    const price = `${where}: ${signed(delta)}${alsoCounted(priced) && `, ${alsoCounted(priced)}`}.`;
    const fresh = priced.breaches.filter((breach) => !version.breaches.includes(breach));
    if (fresh.length) {
      const first = `${capital(fresh[0])}${fresh.length > 1 ? `; and ${fresh.length - 1} more` : ""}.`;
      return [`${signed(delta)}, breaks a rule`, `${price} ${first}`, "bad", true];
    }
    const { length } = priced.breaches;
    const left = length ? ` The layout still breaks ${count(length, "rule")}.` : "";
    return [signed(delta), price + left, verdict(delta)];
  }

  /**
   * @param {string} sentence
   * @param {string} look
   */
  #tell(sentence, look) {
    if (byId("hint").textContent !== sentence) fill(byId("hint"), html("b", { class: look }, sentence));
  }

  #show() {
    const [label, sentence, look, breaks] = this.#words();
    const box = inPixels(this.walls, this.block);
    const rim = (this.around.size.clearance ?? 0) * this.walls.scale;
    const clear = {
      x: box.x - rim,
      y: box.y - rim,
      width: box.width + 2 * rim,
      height: box.height + 2 * rim,
    };
    this.#tell(sentence, look);
    fill(
      this.ghost,
      rim > 0 && svg("rect", { class: "clearance", ...clear }),
      svg("rect", { class: breaks ? "held bad" : "held", ...box }),
      svg("g", { class: "ghost" }, badge({ x: box.x + box.width / 2, y: box.y - 16 }, label, look, 14)),
    );
    if (!this.from) this.ghost.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /** It stays in view until the floor is drawn anew. */
  async putDown() {
    const { session, name, block, ghost } = this;
    if (same(block, this.around.origin)) return;
    const trace = ghost.cloneNode(true);
    overlay.after(svg("g", { class: "overlay" }, trace));
    try {
      await session.edit((draft) => withBlock(draft, name, block));
      await showFloor(session);
    } finally {
      trace.parentElement?.remove();
    }
  }

  /** Takes all signs of it away. */
  end() {
    this.isOver = true;
    overlay.replaceChildren();
    tiles[this.facility]?.classList.remove("lifted");
    this.session.tryOut(undefined);
  }
}
