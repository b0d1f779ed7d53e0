package org.standort.kernel.hall.finishing;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.standort.kernel.hall.base.Dice;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Placement;

/** Turns a rough placement into one that can be reported: compacted, valid and on its grid. */
public final class Finishing {
  /** Tries at putting sides on the grid, each in O(n^2). */
  private static final int SNAP_TRIES = 4;

  private final HallData data;
  private final Compaction compaction;
  private final Dice dice = new Dice(0);

  /** One thread's means of finishing. */
  public Finishing(HallData data) {
    this.data = data;
    compaction = new Compaction(data);
  }

  /**
   * The valid placement; empty if the arrangement has none, or the search was stopped.
   *
   * @param toBeat only a placement that costs less than this is worked out to the last digits
   */
  public Optional<Placement> of(Placement rough, double toBeat, BooleanSupplier stopped) {
    if (data.hall.snap().isPresent()) {
      return snapped(rough, data.hall.snap().getAsDouble(), stopped);
    }
    return compaction
        .of(rough, toBeat, 0, stopped)
        .map(valid -> valid.cost() < toBeat ? tidied(valid) : valid);
  }

  /** A placement that is valid already, on the hall's grid if it has one. */
  public Optional<Placement> onGrid(Placement valid) {
    if (data.hall.snap().isEmpty()) {
      return Optional.of(valid);
    }
    Snapping snapping = new Snapping(valid, data.hall.snap().getAsDouble());
    Optional<Placement> snapped = Optional.empty();
    for (int attempt = 0; attempt < SNAP_TRIES && snapped.isEmpty(); attempt++) {
      snapped = snapping.cornersAndSides(dice, attempt == 0);
    }
    return snapped.or(snapping::corners);
  }

  /** With a whole step between all blocks, rounding each corner down cannot fail. */
  private Optional<Placement> snapped(Placement rough, double step, BooleanSupplier stopped) {
    for (double share : new double[] {0, 0.5, 1}) {
      Optional<Placement> valid =
          compaction.of(rough, Double.POSITIVE_INFINITY, share * step, stopped);
      Optional<Placement> snapped = valid.flatMap(this::onGrid);
      if (valid.isEmpty() || snapped.isPresent()) {
        return snapped;
      }
    }
    return Optional.empty();
  }

  /** With the roundest numbers that cost nothing, as where machines are free to shift together. */
  private Placement tidied(Placement valid) {
    double most = valid.cost() + 1e-8 * data.unit();
    Predicate<Placement> costsNoMore = round -> round.cost() <= most;
    double coarsest = Math.pow(10, Math.floor(Math.log10(data.side)));
    for (double share : new double[] {1, 0.5, 0.1, 0.01}) {
      Snapping snapping = new Snapping(valid, share * coarsest);
      Optional<Placement> round =
          snapping
              .cornersAndSides(dice, true)
              .filter(costsNoMore)
              .or(() -> snapping.corners().filter(costsNoMore));
      if (round.isPresent()) {
        return round.get();
      }
    }
    return valid;
  }
}
