package org.standort.strategy.hall;

import java.util.function.DoubleSupplier;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.hopping.BasinHopping;

/**
 * Cools a {@link BasinHopping} while its springs harden. Soft springs let blocks squeeze past each
 * other; where the layout then proves too tight to be valid, they harden sooner.
 */
final class BlockAnnealing {
  /** The temperature at the start and at the end. */
  private static final double HOT = 0.5;

  private static final double COLD = 0.01;

  /** How deep blocks press into each other at the start and at the end, in mean sides. */
  private static final double SOFT = 0.11;

  private static final double HARD = 0.0016;

  /** The gap that makes up for that depth, as its multiple: more is safer, less is tighter. */
  private static final double MARGIN = 1.15;

  /** An overlap of so many depths shows a jam. */
  private static final double TOO_DEEP = 1.25;

  /** What a jam leaves of the softness. */
  private static final double HARDER = 0.62;

  /** Hotter layouts than at this share of the way are not worth finishing. */
  private static final double RIPE = 0.32;

  private static final int STAGES = 30;

  private BlockAnnealing() {}

  /**
   * Runs from where the walk stands.
   *
   * @param skipped the share of the way from hot to cold that is left out, to keep more of the
   *     start
   * @param softest the share of the usual softness with which to begin
   * @return whether it came to a valid layout
   */
  static boolean run(
      HallData data,
      BasinHopping hopping,
      double skipped,
      double softest,
      Cooling cooling,
      Harvest harvest,
      DoubleSupplier toBeat) {
    // This keeps finishing to a small part of the time.
    double hopsPerFinish = data.movable() * (4 + data.movable() / 10.0);
    double hardening = softest;
    boolean anyValid = false;
    long finished = 0;
    for (double done = 0; ; ) {
      double cold = skipped + (1 - skipped) * done;
      double softness = Cooling.between(SOFT, HARD, cold);
      double depth = hardening * softness;
      hopping.soften(
          depth / data.pressure(), MARGIN * depth / StrictMath.pow(data.pressure(), 0.3));
      double heat = Cooling.between(HOT, COLD, cold);
      double stageEnd = Math.min(1, done + 1.0 / STAGES);
      while (done < stageEnd) {
        hopping.step(heat);
        cooling.countStep();
        done = cooling.done();
      }
      if (hopping.placement().deepestOverlap() > TOO_DEEP * softness) {
        hardening *= HARDER;
      }
      if (done == 1 || (cold > RIPE && cooling.made() - finished > hopsPerFinish)) {
        finished = cooling.made();
        boolean valid = harvest.finish(hopping.lowest(), null, toBeat.getAsDouble());
        anyValid |= valid;
        hardening *= valid ? 1 : HARDER;
        if (done == 1) {
          return anyValid;
        }
      }
    }
  }
}
