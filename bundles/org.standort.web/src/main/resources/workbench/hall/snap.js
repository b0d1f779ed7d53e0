// Where a block in hand comes to rest: against walls, obstacles and clearances, or else on the grid.

/** @import { Block, Place, Size, Spot } from "../core/types.js" */
/** @typedef {"x" | "y"} Axis */

const SIDE = /** @type {const} */ ({ x: "width", y: "depth" });
const ACROSS = /** @type {const} */ ({ x: "y", y: "x" });
/** An edge draws a block to it from so many pixels away. */
const REACH_PIXELS = 9;
/** Where the hall has no grid, the finest round step of at least so many pixels serves as one. */
const STEP_PIXELS = 4;

/** @param {number} length */
const withoutNoise = (length) => Math.round(length * 1e9) / 1e9;

/**
 * @param {number} value
 * @param {number} least wins where the two cross
 * @param {number} most
 */
const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/**
 * @param {number[]} values
 * @param {number} wish
 * @param {number} reach
 */
const nearest = (values, wish, reach) =>
  values
    .filter((value) => Math.abs(value - wish) <= reach)
    .sort((a, b) => Math.abs(a - wish) - Math.abs(b - wish))
    .at(0);

/**
 * The sides nearest to this width that the size allows.
 * @param {Size} size
 * @param {number} wish
 */
export function sidesOf({ area, maxAspect = Infinity, minSide = 0, width = 0, depth = 0, rotate }, wish) {
  if (area === undefined) {
    const isTurned = rotate && Math.abs(wish - depth) < Math.abs(wish - width);
    return isTurned ? { width: depth, depth: width } : { width, depth };
  }
  // A department without limits still keeps a side that can be seen.
  const least = Math.max(minSide, Math.sqrt(area / Math.min(maxAspect, 1e4)));
  const fitting = clamp(wish, least, area / least);
  const [across, up] = [fitting, area / fitting].map((side) => Number(side.toPrecision(12)));
  return { width: across, depth: up };
}

/** What lies around one facility. Blocks are in the hall's own lengths. */
export class Surroundings {
  /**
   * @param {import("../core/session.js").Session} session
   * @param {number} facility
   * @param {number} scale pixels for a unit of length
   */
  constructor({ problem, version }, facility, scale) {
    const places = /** @type {Place[]} */ (version.places);
    this.hall = /** @type {import("../core/types.js").Hall} */ (problem.hall);
    this.size = places[facility].size;
    this.origin = places[facility].block;
    this.today = problem.facilities[facility].today;
    this.reach = REACH_PIXELS / scale;
    this.noise = 1e-7 * Math.max(this.hall.width, this.hall.depth);
    const decade = 10 ** Math.floor(Math.log10(STEP_PIXELS / scale));
    const round = [1, 5, 10].find((each) => each * decade >= STEP_PIXELS / scale) ?? 10;
    this.step = version.draft.snap ?? problem.snap ?? round * decade;
    /** Each with the gap that this facility must keep from it. */
    this.others = [
      ...this.hall.obstacles.map((obstacle) => ({ ...obstacle, gap: 0, stays: true })),
      ...places.flatMap(({ parts, size }, other) => {
        const gap = Math.max(size.clearance ?? 0, this.size.clearance ?? 0);
        return other === facility
          ? []
          : parts.map((part) => ({ ...part, gap, stays: version.pinned[other] !== null }));
      }),
    ];
    /** A block may be put on any other, which the search then moves away, but not on these. */
    this.staying = this.others.filter(({ stays }) => stays);
  }

  /** @param {number} length */
  #onGrid(length) {
    return withoutNoise(Math.round(length / this.step) * this.step);
  }

  /**
   * The coordinates at which the block, sliding along an axis, just touches something and covers nothing.
   * @param {Block} block
   * @param {Axis} axis
   * @param {number} slack by how much it may graze what it passes
   */
  #stops(block, axis, slack = this.noise, others = this.others) {
    const [side, across] = [SIDE[axis], ACROSS[axis]];
    const end = this.hall[side] - block[side];
    const barred = others
      .filter(
        (other) =>
          other[across] - other.gap + slack < block[across] + block[SIDE[across]] &&
          other[across] + other[SIDE[across]] + other.gap - slack > block[across],
      )
      .map((other) => [other[axis] - other.gap - block[side], other[axis] + other[side] + other.gap]);
    return [0, end, ...barred.flat()]
      .filter((at) => at > -this.noise && at < end + this.noise)
      .filter((at) => !barred.some(([from, to]) => at > from + this.noise && at < to - this.noise))
      .map(withoutNoise);
  }

  /**
   * The coordinates at which a side of the block lines up with that of a block nearby.
   * @param {Block} block
   * @param {Axis} axis
   */
  #alignments(block, axis) {
    const [side, across] = [SIDE[axis], ACROSS[axis]];
    return this.others
      .filter((other) => {
        const beyond = other[across] - block[across] - block[SIDE[across]];
        const before = block[across] - other[across] - other[SIDE[across]];
        return Math.abs(Math.max(beyond, before) - other.gap) <= this.reach;
      })
      .flatMap((other) => [other[axis], other[axis] + other[side] - block[side]]);
  }

  /**
   * @param {Block} block
   * @returns {Block}
   */
  inside(block) {
    const x = withoutNoise(clamp(block.x, 0, this.hall.width - block.width));
    return { ...block, x, y: withoutNoise(clamp(block.y, 0, this.hall.depth - block.depth)) };
  }

  /**
   * Where a block that is held here would rest. Today's place draws it too, since that is no move.
   * @param {Block} wish
   */
  rest(wish) {
    const held = this.inside(wish);
    const home = [this.today, this.origin].find(
      (place) =>
        place &&
        Math.abs(place.width - held.width) + Math.abs(place.depth - held.depth) <= this.noise &&
        Math.hypot(place.x - wish.x, place.y - wish.y) <= this.reach,
    );
    if (home) return home;
    const block = { ...held };
    // Each axis settles what is in the way on the other, so a rough round comes before the exact one.
    for (const slack of [this.reach, this.noise]) {
      for (const axis of /** @type {const} */ (["x", "y"])) {
        block[axis] =
          nearest(this.#stops(block, axis, slack), held[axis], this.reach) ??
          nearest(this.#stops(block, axis, slack, this.staying), held[axis], this.reach) ??
          nearest(this.#alignments(block, axis), held[axis], this.reach / 2) ??
          this.#onGrid(held[axis]);
      }
    }
    return this.inside(block);
  }

  /**
   * The block one step on, or as far as the next stop.
   * @param {Block} block
   * @param {Axis} axis
   * @param {number} sign
   * @param {boolean} isLeap whether to pass over the grid
   */
  pushed(block, axis, sign, isLeap) {
    const from = block[axis];
    const steps = isLeap ? [] : [this.#onGrid(from), this.#onGrid(from + sign * this.step)];
    const homes = [this.today, this.origin].flatMap((place) => place?.[axis] ?? []);
    const ahead = [
      ...steps,
      ...homes,
      ...this.#stops(block, axis),
      ...this.#stops(block, axis, this.noise, this.staying),
    ].filter((at) => sign * (at - from) > this.noise);
    return this.inside({ ...block, [axis]: nearest(ahead, from, Infinity) ?? sign * Infinity });
  }

  /**
   * The block turned about its centre.
   * @param {Block} block
   */
  turned({ x, y, width, depth }) {
    const shift = (width - depth) / 2;
    return this.rest({ x: x + shift, y: y - shift, ...sidesOf(this.size, depth) });
  }

  /**
   * A department one step wider or narrower.
   * @param {Block} block
   * @param {number} sign
   */
  widened(block, sign) {
    return this.inside({ ...block, ...sidesOf(this.size, this.#onGrid(block.width + sign * this.step)) });
  }

  /**
   * The department with one corner pulled, and the opposite one kept. The side that is pulled further
   * follows the pointer, and the other keeps the area.
   * @param {Spot} corner 1 for right or top, and -1 for left or bottom
   * @param {Spot} pull
   */
  reshaped(corner, pull) {
    const { origin, size } = this;
    const area = size.area ?? 0;
    /** @param {Axis} axis */
    const anchor = (axis) => origin[axis] + (corner[axis] > 0 ? 0 : origin[SIDE[axis]]);
    /** @type {(axis: Axis, length: number) => number} */
    const widthFor = (axis, length) => (axis === "x" ? length : area / length);
    /** @param {number} width */
    const shaped = (width) => {
      const sides = sidesOf(size, width);
      const x = withoutNoise(anchor("x") - (corner.x > 0 ? 0 : sides.width));
      return { x, y: withoutNoise(anchor("y") - (corner.y > 0 ? 0 : sides.depth)), ...sides };
    };
    const lead = Math.abs(pull.x) >= Math.abs(pull.y) ? "x" : "y";
    const length = Math.max(this.step, origin[SIDE[lead]] + corner[lead] * pull[lead]);
    const held = shaped(widthFor(lead, length));
    const touching = /** @type {Axis[]} */ ([lead, ACROSS[lead]]).flatMap((axis) => {
      const lengths = this.#stops({ ...held, [SIDE[axis]]: 0 }, axis, this.reach)
        .map((at) => corner[axis] * (at - anchor(axis)))
        .filter((each) => each > this.noise);
      const found = nearest(lengths, held[SIDE[axis]], this.reach);
      return found === undefined ? [] : widthFor(axis, found);
    });
    return shaped(touching.at(0) ?? widthFor(lead, this.#onGrid(length)));
  }
}
