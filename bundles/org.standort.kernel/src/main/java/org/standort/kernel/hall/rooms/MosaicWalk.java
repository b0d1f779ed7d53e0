package org.standort.kernel.hall.rooms;

import java.util.Optional;
import org.standort.kernel.hall.base.Dice;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Mix;

/**
 * Simulated annealing's steps on a {@link Mosaic}, for a {@linkplain HallData#isPlain plain} hall.
 * They are slower than those of a {@link SlicingWalk}, and reach the layouts that no tree has.
 */
public final class MosaicWalk implements RoomWalk {
  /** The chance that a room is laid along one more neighbour. */
  private static final double LONGER = 0.4;

  /** The error of the cost, in units, for each share by which the widths are still off. */
  private static final double DOUBT = 0.3;

  /** The most units that a move is hoped to save, against the penalty that it adds. */
  private static final double HOPE = 0.5;

  private static final double ALL = Double.POSITIVE_INFINITY;
  private static final int MOST_ITERATIONS = 12;

  private enum Move {
    EXCHANGE_WITH_NEIGHBOUR(7),
    EXCHANGE_WITH_SIMILAR(5),
    STRETCH(17),
    INSERT_AT_NEIGHBOUR(34),
    INSERT_AT_PARTNER(8),
    INSERT_AT_JOG(7),
    CROSS_OVER(7);

    /** How often it is tried: more where it gains more for its time. */
    final int share;

    Move(int share) {
      this.share = share;
    }
  }

  private static final Mix<Move> MOVES = new Mix<>(Move.values(), move -> move.share);

  private final HallData data;
  private final Dice dice;
  private final double[] before = new double[2];
  private final double[] beyond = new double[2];
  private Mosaic current;
  private Mosaic trial;
  private double cost;
  private double blockCosts;
  private double misfit;
  private double bestCost = Double.POSITIVE_INFINITY;
  private final Mosaic best;

  /** A walk that begins on a copy of these rooms. */
  public MosaicWalk(HallData data, Mosaic start, long seed) {
    this.data = data;
    dice = new Dice(seed);
    current = new Mosaic(data);
    trial = new Mosaic(data);
    best = new Mosaic(data);
    trial.set(start);
    takeIfWithin(Double.POSITIVE_INFINITY, 1);
  }

  @Override
  public boolean walk(int steps, double heat, double strictness) {
    double penalty = strictness * data.heatUnit();
    for (int step = 0; step < steps; step++) {
      trial.set(current);
      int room = dice.below(data.n);
      boolean changed =
          switch (MOVES.draw(dice)) {
            case EXCHANGE_WITH_NEIGHBOUR -> exchange(room, neighbour(room, dice.below(4)));
            case EXCHANGE_WITH_SIMILAR -> exchange(room, data.similar(room, dice));
            case STRETCH -> insertAlong(room, room);
            case INSERT_AT_NEIGHBOUR -> insertAlong(room, neighbour(room, dice.below(4)));
            case INSERT_AT_PARTNER -> insertAlong(room, data.links.partner(room, dice));
            case INSERT_AT_JOG -> insertAtJog(room, neighbour(room, dice.below(4)));
            case CROSS_OVER -> crossOver(room);
          };
      if (changed) {
        takeIfWithin(
            cost + blockCosts + penalty * misfit + heat * data.heatUnit() * dice.allowance(),
            penalty);
      }
    }
    current.sortWalls(0);
    return misfit == 0;
  }

  /** The room across one of a room's walls that is nearest to a random point of it; else itself. */
  private int neighbour(int room, int side) {
    int along = 1 - side / 2;
    double[] centres = current.centre[along];
    double at = centres[room] + dice.signed() * current.length[along][room] / 2;
    int[] facing = current.wall[side ^ 1];
    int shared = current.wall[side][room];
    for (int other = 0; other < data.n; other++) {
      if (facing[other] == shared
          && 2 * Math.abs(centres[other] - at) <= current.length[along][other]) {
        return other;
      }
    }
    return room;
  }

  private boolean exchange(int a, int b) {
    trial.exchange(a, b);
    return a != b;
  }

  /** Moves a room to a wall of the target, along it and perhaps its neighbours on that wall. */
  private boolean insertAlong(int room, int target) {
    int side = dice.below(4);
    int axis = side / 2;
    int lowest = target;
    int highest = target;
    for (int more = room == target ? 1 : 0; more > 0 || dice.uniform() < LONGER; more--) {
      if (dice.flip()) {
        lowest = nextAlong(lowest, side, 0);
      } else {
        highest = nextAlong(highest, side, 1);
      }
    }
    if (lowest == room && highest == room) {
      return false;
    }
    double[] across = current.centre[1 - axis];
    range(side % 2 == 1 ? before : beyond, across[lowest], across[highest]);
    range(side % 2 == 1 ? beyond : before, -ALL, ALL);
    trial.open(
        axis,
        current.wall[side][target],
        across,
        before,
        beyond,
        current.wall[2 - 2 * axis][lowest],
        current.wall[3 - 2 * axis][highest]);
    double[] lengths = current.length[1 - axis];
    double span = across[highest] - across[lowest] + (lengths[highest] + lengths[lowest]) / 2;
    return moveIn(room, axis == 0 ? data.area[room] / span : span);
  }

  /** The next room on the same side of the same wall, downwards (0) or upwards; else this one. */
  private int nextAlong(int room, int side, int direction) {
    int end = 2 - side / 2 * 2 + direction;
    for (int other = 0; other < data.n; other++) {
      if (current.wall[side][other] == current.wall[side][room]
          && current.wall[end ^ 1][other] == current.wall[end][room]) {
        return other;
      }
    }
    return room;
  }

  /** Makes a room the middle of a pinwheel, where the target meets a neighbour. */
  private boolean insertAtJog(int room, int target) {
    return jog(target, dice.below(2)) && moveIn(room, Math.sqrt(data.area[room]));
  }

  /** Where two walls nearly cross, lets the other one run through. */
  private boolean crossOver(int room) {
    int axis = dice.below(2);
    return jog(room, axis) && trial.close(1 - axis);
  }

  /** Breaks the wall beyond a room, and sets its two ends off by the stand-in. */
  private boolean jog(int room, int axis) {
    int other = neighbour(room, 2 * axis + 1);
    if (other == room) {
      return false;
    }
    double[] across = current.centre[1 - axis];
    boolean nearHalfAbove = dice.flip();
    range(before, nearHalfAbove ? across[room] : -ALL, nearHalfAbove ? ALL : across[room]);
    range(beyond, nearHalfAbove ? -ALL : across[other], nearHalfAbove ? across[other] : ALL);
    trial.open(
        axis,
        current.wall[2 * axis + 1][room],
        across,
        before,
        beyond,
        current.wall[2 - 2 * axis][nearHalfAbove ? room : other],
        current.wall[3 - 2 * axis][nearHalfAbove ? other : room]);
    return true;
  }

  private static void range(double[] range, double from, double to) {
    range[0] = from;
    range[1] = to;
  }

  private boolean moveIn(int room, double width) {
    trial.takeStandIn(room, width);
    int axis = dice.below(2);
    return trial.close(axis) || trial.close(1 - axis);
  }

  /** Solves the trial, no further than it takes to see that it is above the limit, and takes it. */
  private void takeIfWithin(double limit, double penalty) {
    double hopedBlockCosts = data.blockCosts == null ? 0 : blockCosts - data.unit();
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double off = trial.improve();
      double doubt = off * data.unit() * DOUBT;
      double nextMisfit = trial.misfit();
      double allowed =
          limit - penalty * nextMisfit * (1 - Math.min(off, 1) / 2) + doubt - hopedBlockCosts;
      double nextCost =
          allowed < cost - HOPE * data.unit()
              ? ALL
              : data.links.cost(trial.centre[0], trial.centre[1]);
      if (!(nextCost <= allowed)) {
        return;
      }
      boolean mayBeBest =
          nextMisfit < 1e-3 && nextCost + hopedBlockCosts < bestCost + 1e-3 * data.unit();
      if (off < (mayBeBest ? 1e-6 : 1e-2)) {
        double nextBlockCosts =
            data.blockCosts == null ? 0 : data.blockCosts.applyAsDouble(trial.placement().blocks());
        if (nextCost + nextBlockCosts - hopedBlockCosts > allowed) {
          return;
        }
        blockCosts = nextBlockCosts;
        Mosaic kept = current;
        current = trial;
        trial = kept;
        cost = nextCost;
        misfit = nextMisfit;
        if (mayBeBest && misfit == 0 && cost + blockCosts < bestCost - 1e-9 * data.unit()) {
          bestCost = cost + blockCosts;
          best.set(current);
        }
        return;
      }
    }
  }

  /** The best rooms in which all facilities fit, if there were any. Later steps change them. */
  public Optional<Mosaic> best() {
    if (bestCost == ALL) {
      return Optional.empty();
    }
    best.improve();
    return Optional.of(best);
  }
}
