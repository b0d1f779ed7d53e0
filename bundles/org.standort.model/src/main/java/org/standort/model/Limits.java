package org.standort.model;

/** Compares a value with a limit so that binary noise breaks no rule: 0.1 + 0.2 is within 0.3. */
final class Limits {
  private static final double NOISE = 1e-13;

  private Limits() {}

  static boolean exceeds(double value, double limit) {
    return value > limit + NOISE * Math.abs(limit);
  }
}
