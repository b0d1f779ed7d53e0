package org.standort.kernel.hall;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.standort.kernel.hall.base.Dice;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Placement;
import org.standort.kernel.hall.finishing.Finishing;
import org.standort.kernel.hall.hopping.BasinHopping;
import org.standort.kernel.hall.rooms.SlicingWalk;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Rectangle;

/**
 * Finds layouts that keep a hall's rules, with bounded work and little regard to their cost. Each
 * thread needs its own.
 */
public final class Packer {
  /** Springs so hard that the links hardly count. */
  private static final double HARD = 1e-7;

  /**
   * The gap that the springs keep, in mean sides, so that what they leave of an overlap is none.
   */
  private static final double MARGIN = 0.002;

  private static final int ATTEMPTS = 6;

  /** Hops between two looks at the overlaps. */
  private static final int BATCH = 40;

  private final HallData data;
  private final Finishing finishing;

  /** A packer for a problem that has a hall, with a cost per distance for each ordered pair. */
  public Packer(Problem problem, Matrix weights) {
    this(new HallData(problem, weights, null));
  }

  /** A packer for a prepared problem. */
  public Packer(HallData data) {
    this.data = data;
    finishing = new Finishing(data);
  }

  /** A valid layout, the same for the same seed; near today's if there is one. */
  public Optional<List<Rectangle>> firstLayout(long seed) {
    Placement today = Placement.today(data);
    if (data.movable.length == 0) {
      return Optional.of(today).filter(Placement::isValid).map(Placement::result);
    }
    Dice dice = new Dice(seed);
    boolean staysNear = data.problem.maxMoves().isPresent() || data.problem.budget().isPresent();
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      boolean fromToday =
          staysNear ? attempt % 3 < 2 : attempt == 0 && !data.hall.current().isEmpty();
      Placement start = fromToday || data.movable.length == 1 ? today : sliced(dice, attempt);
      Optional<Placement> valid = separated(start, dice, (10 + data.n) << attempt, () -> false);
      if (valid.isPresent()) {
        return valid.map(Placement::result);
      }
    }
    return Optional.empty();
  }

  /** A valid layout that keeps much of a rough one, compacted; empty if none was found. */
  public Optional<List<Rectangle>> repair(List<Rectangle> rough, BooleanSupplier stopped) {
    Placement start = Placement.of(data, rough);
    Placement loose = start.copy();
    loose.release();
    return finished(start, stopped)
        .or(() -> data.movesCount ? Optional.empty() : finished(loose, stopped))
        .or(
            () ->
                separated(start, new Dice(0), 60 + data.n, stopped)
                    .map(valid -> finished(valid, stopped).orElse(valid)))
        .or(() -> finished(loose, stopped))
        .map(Placement::result);
  }

  private Optional<Placement> finished(Placement rough, BooleanSupplier stopped) {
    return rough.isAffordable()
        ? finishing.of(rough, Double.POSITIVE_INFINITY, stopped)
        : Optional.empty();
  }

  private Placement sliced(Dice dice, int attempt) {
    // Facilities that must be near each other need a start that is no wider than it must be.
    double share = data.ties.isEmpty() || attempt % 2 == 1 ? 1 : Math.min(1, 1.2 * data.fill());
    SlicingWalk walk = new SlicingWalk(data, share, dice.below(Integer.MAX_VALUE));
    if (attempt == 0) {
      walk.order();
    } else {
      walk.shuffle();
    }
    walk.mend((data.isPlain() ? 1000 * (50 + data.n) : 100 * data.n) << (attempt / 2));
    return walk.placement();
  }

  /** Hops around the blocks that overlap until none does, for up to ten times so many hops. */
  private Optional<Placement> separated(
      Placement start, Dice dice, int effort, BooleanSupplier stopped) {
    Optional<Placement> valid = asItIs(start);
    if (valid.isPresent() || data.movable.length == 0) {
      return valid;
    }
    BasinHopping hopping = new BasinHopping(data, dice.below(Integer.MAX_VALUE));
    hopping.capMoves(start.moves());
    hopping.moveTo(start);
    if (!hopping.meetCap()) {
      return Optional.empty();
    }
    Placement now = hopping.placement();
    double margin = MARGIN;
    double lastTried = Double.POSITIVE_INFINITY;
    int batches = 10 * Math.min(effort, 2000) / BATCH;
    for (int batch = 0; batch <= batches && !stopped.getAsBoolean(); batch++) {
      // Further facilities leave today's places only as it proves hard without.
      hopping.capMoves(start.moves() + batch / 2 + batch * batch / 30);
      hopping.soften(HARD, margin);
      double least = -margin * data.side / 2;
      int[] pressed =
          IntStream.of(data.movable)
              .filter(i -> now.intrusion(i) > (now.held[i] ? data.hall.tolerance() : least))
              .toArray();
      double deepest = IntStream.of(pressed).mapToDouble(now::intrusion).max().orElse(0);
      valid = asItIs(now);
      // Where the blocks fit exactly, springs never quite get there. In a large hall
      // the exact way takes long, so they get their chance first.
      if (valid.isEmpty()
          && batch >= data.n / 20
          && deepest < Math.min(0.03 * data.side, lastTried)) {
        lastTried = deepest > 0 ? 0.8 * deepest : Double.POSITIVE_INFINITY;
        valid = finished(now, stopped);
      }
      if (valid.isPresent()) {
        return valid.map(found -> withFewerMoves(found, start));
      }
      if (deepest <= 0) {
        margin = Math.min(2 * margin + data.hall.snap().orElse(0) / 4 / data.side, 1);
      }
      lastTried *= 1.05;
      double temperature = 0.2 * hopping.springs() / (1 + pressed.length);
      for (int hop = 0; hop < BATCH; hop++) {
        int[] among = pressed.length == 0 || dice.below(4) == 0 ? data.movable : pressed;
        hopping.step(among[dice.below(among.length)], temperature);
      }
    }
    return Optional.empty();
  }

  /** Sends back what stood on today's place at the start, and need not have left it. */
  private Placement withFewerMoves(Placement valid, Placement start) {
    Placement trial = valid.copy();
    for (int pass = 0; pass < 3; pass++) {
      for (int i : data.movable) {
        if (start.held[i] && !valid.held[i]) {
          trial.sendHome(i);
          if (trial.intrusion(i) <= data.slack) {
            valid.set(trial);
          }
          trial.set(valid);
        }
      }
    }
    return valid;
  }

  private Optional<Placement> asItIs(Placement placement) {
    return placement.isValid() ? finishing.onGrid(placement.copy()) : Optional.empty();
  }
}
