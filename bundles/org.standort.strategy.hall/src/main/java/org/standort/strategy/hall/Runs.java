package org.standort.strategy.hall;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.standort.api.BlockSearch;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Placement;
import org.standort.kernel.hall.hopping.BasinHopping;
import org.standort.kernel.hall.rooms.Mosaic;
import org.standort.kernel.hall.rooms.MosaicWalk;
import org.standort.kernel.hall.rooms.SlicingWalk;

/**
 * One thread's annealing runs, and which walks make them up. A point of a walk's way from hot to
 * cold is a number from 0 to 1.
 */
final class Runs {
  /** From this share of the floor on, blocks have no room to slide, and a mosaic does better. */
  private static final double FULL = 0.99;

  /** Beyond so many facilities, a map and a tree must bring order first, and mosaics get slow. */
  private static final int LARGE = 40;

  /** The share of a run that goes to the walk after the tree. */
  private static final double MOSAIC_SHARE = 0.45;

  private static final double HOPPING_SHARE = 0.55;

  /** The point at which a tree begins that has a map's order to keep. */
  private static final double ORDERED = 0.2;

  /** The point at which a tree hands over, and that at which the next walk begins. */
  private static final double TREE_END = 0.77;

  private static final double AFTER_TREE = 0.42;

  /** Between these points a good layout is warmed up: the warmer, the less of it stays. */
  private static final double WARMEST = 0.2;

  private static final double COOLEST = 0.6;

  /** With springs so much harder than usual, only a valid start leads to valid layouts. */
  private static final double RIGID = 1e-3;

  /** The moves that count as one step, which so takes about as long as a hop. */
  private static final int TREE_MOVES = 100;

  private static final int MOSAIC_MOVES = 30;

  private final BlockSearch search;
  private final HallData data;
  private final RandomGenerator random;
  private final Harvest harvest;
  private final Placement start;
  private double softest;

  Runs(BlockSearch search, HallData data, Harvest harvest) {
    this.search = search;
    this.data = data;
    this.harvest = harvest;
    random = search.random();
    softest = data.fill() > FULL ? RIGID : 1;
    start = Placement.of(data, search.best());
  }

  /** A run that owes nothing to earlier ones. Where two kinds suit the hall, they take turns. */
  void fromScratch(boolean oddTurn, Cooling cooling) {
    int n = data.movable();
    if (data.movesCount() && oddTurn) {
      hop(start, WARMEST * random.nextDouble(), cooling);
    } else if (n > 1 && data.isPlain() && data.fill() > FULL) {
      double mosaic = Math.min(1, LARGE / (double) n);
      double share = mosaic * MOSAIC_SHARE;
      SlicingWalk tree = tree(1 - mosaic * (1 - TREE_END), cooling.part(1 - share));
      if (n > LARGE && tree.mend(1000 * n)) {
        harvest.offer(tree.placement(), null);
      }
      divide(tree.rooms(), 1 - mosaic * (1 - AFTER_TREE), cooling.rest(share));
    } else if (softest < 10 * RIGID) {
      hop(start, 0, cooling);
    } else if (n > LARGE || (n > 1 && data.isPlain() && !oddTurn)) {
      Placement rooms = tree(TREE_END, cooling.part(1 - HOPPING_SHARE)).placement();
      harvest.offer(rooms, null);
      hop(rooms, AFTER_TREE, cooling.rest(HOPPING_SHARE));
    } else {
      hop(Placement.scattered(data, random.nextLong()), 0, cooling);
    }
  }

  /** A run from a good layout. Now and then it lays a mosaic the other way, which no moves do. */
  void warmUp(Candidate candidate, Cooling cooling) {
    double from = random.nextDouble(WARMEST, COOLEST);
    Mosaic rooms = candidate.rooms();
    if (rooms == null) {
      hop(candidate.placement(), from, cooling);
    } else {
      divide(random.nextInt(4) == 0 ? rooms.transposed() : rooms, from, cooling);
    }
  }

  /** A tree on a little more floor than the facilities need. */
  private SlicingWalk tree(double to, Cooling cooling) {
    SlicingWalk walk = new SlicingWalk(data, Math.min(1, 1.05 * data.fill()), random.nextLong());
    boolean large = data.movable() > LARGE;
    if (large) {
      walk.order();
    } else {
      walk.shuffle();
    }
    RoomAnnealing.run(walk, TREE_MOVES, large ? ORDERED : 0, to, cooling);
    return walk;
  }

  private void divide(Mosaic first, double from, Cooling cooling) {
    MosaicWalk walk = new MosaicWalk(data, first, random.nextLong());
    RoomAnnealing.run(walk, MOSAIC_MOVES, from, 1, cooling);
    Mosaic rooms = walk.best().orElse(null);
    if (rooms != null) {
      harvest.offer(rooms.placement(), rooms);
      if (data.fill() < 1 - 1e-6) {
        harvest.finish(rooms.placement(), rooms, search.bestCost());
      }
    }
  }

  private void hop(Placement placement, double from, Cooling cooling) {
    BasinHopping hopping = new BasinHopping(data, random.nextLong());
    hopping.moveTo(placement);
    if (!hopping.meetCap()) {
      hopping.moveTo(start);
    }
    cool(hopping, from, cooling, search::bestCost);
  }

  /** Cools a walk from where it stands, with springs that are harder after runs that jammed. */
  void cool(BasinHopping hopping, double from, Cooling cooling, DoubleSupplier toBeat) {
    boolean valid = BlockAnnealing.run(data, hopping, from, softest, cooling, harvest, toBeat);
    softest = Math.max(RIGID * RIGID, Math.min(1, softest * (valid ? 2 : 0.2)));
  }
}
