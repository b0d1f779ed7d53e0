package org.standort.kernel.table;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.standort.api.ClosedForm;
import org.standort.kernel.spi.Fusion;
import org.standort.kernel.spi.Kernel;
import org.standort.kernel.spi.Passes;
import org.standort.model.Problem;

/** The kernel service. */
@Component
public final class FusingKernel implements Kernel {
  /** How many times a small cost a value may be and stay in the table; tried in this order. */
  private static final double[] ORDINARY_RANGES = {0x1p32, 0x1p24, 0x1p16};

  /** Setting huge values apart slows the search, so it must shrink the rest this many times. */
  private static final double LEAST_GAIN = 256;

  @Override
  public Fusion fuse(
      Problem problem,
      List<ClosedForm> terms,
      IntPredicate unique,
      @Nullable Passes vector,
      BooleanSupplier stopped) {
    Magnitudes all = new Magnitudes(terms, stopped);
    Magnitudes ordinary = all;
    double range = 0;
    for (int i = 0; i < ORDINARY_RANGES.length && all.isBlurredBy(ordinary.tolerance()); i++) {
      range = ORDINARY_RANGES[i];
      ordinary = new Magnitudes(all.part(range, false), stopped);
    }
    if (LEAST_GAIN * ordinary.size >= all.size) {
      return new FusedTerms(problem, all, unique, vector, stopped);
    }
    // Facilities that are alike in their ordinary values may differ in the huge ones.
    return new SplitTerms(
        new FusedTerms(problem, ordinary, facility -> true, vector, stopped),
        new Magnitudes(all.part(range, true), stopped),
        stopped);
  }
}
