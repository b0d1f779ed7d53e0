package org.standort.kernel.hall.base;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random numbers for inner loops, where a bounded draw must not cost a division. */
public final class Dice {
  /** Evenly spaced quantiles of the exponential distribution. */
  private static final double[] ALLOWANCES =
      IntStream.range(0, 1024).mapToDouble(k -> -StrictMath.log((k + 0.5) / 1024)).toArray();

  private final SplittableRandom random;

  public Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  public int below(int bound) {
    return (int) (((random.nextLong() >>> 32) * bound) >>> 32);
  }

  public double uniform() {
    return (random.nextLong() >>> 11) * 0x1p-53;
  }

  /** Uniform between -1 and 1. */
  public double signed() {
    return 2 * uniform() - 1;
  }

  public boolean flip() {
    return random.nextLong() < 0;
  }

  /** By how many temperatures the Metropolis rule lets the cost rise this time. */
  public double allowance() {
    return ALLOWANCES[(int) (random.nextLong() >>> 54)];
  }
}
