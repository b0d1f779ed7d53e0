package org.standort.strategy.hall;

import java.util.function.DoubleSupplier;
import org.standort.kernel.hall.BasinHopping;
import org.standort.kernel.hall.HallData;
import org.standort.kernel.hall.T;

/**
 * Cools a {@link BasinHopping} while its springs harden. Soft springs let blocks squeeze past each
 * other; where the layout then proves too tight to be valid, they harden sooner.
 */
final class BlockAnnealing {
  private static final int STAGES = 30;

  private BlockAnnealing() {}

  /**
   * Runs from where the walk stands.
   *
   * @param skipped the share of the way from hot to cold that is left out, to keep more of the
   *     start
   */
  static void run(
      HallData data,
      BasinHopping hopping,
      double skipped,
      Cooling cooling,
      Harvest harvest,
      DoubleSupplier toBeat) {
    // Finishing costs about as much as a fifth of so many hops.
    double hopsPerFinish = data.movable() * (4 + data.movable() / 10.0);
    double hardening = 1;
    long finished = 0;
    for (double done = 0; ; ) {
      double cold = skipped + (1 - skipped) * done;
      double softness =
          hardening * Cooling.between(T.s0, T.s1, cold) / Math.pow(data.pressure(), T.px);
      hopping.soften(softness, T.mg * softness * Math.pow(data.pressure(), T.px2));
      double heat = Cooling.between(T.t0, T.t1, cold);
      double stageEnd = Math.min(1, done + 1.0 / STAGES);
      while (done < stageEnd) {
        hopping.step(heat);
        cooling.countStep();
        done = cooling.done();
      }
      if (hopping.placement().deepestOverlap() > T.deep * Cooling.between(T.s0, T.s1, cold)) {
        hardening *= T.harden;
      }
      if (done == 1 || (cold > T.from && cooling.made() - finished > hopsPerFinish)) {
        finished = cooling.made();
        boolean valid = harvest.finish(hopping.lowest(), null, toBeat.getAsDouble());
        if (T.p0 > 0)
          System.out.printf(
              "cold %.2f soft %.4f valid %b cost %.0f E %.0f moves %d%n",
              cold,
              softness,
              valid,
              hopping.lowest().cost(),
              hopping.energy(),
              hopping.lowest().moves());
        hardening *= valid ? 1 : T.harden;
        if (done == 1) {
          return;
        }
      }
    }
  }
}
