package org.standort.engine.jobs;

/** Tells when neither the best cost nor the bound has improved for a time. */
final class StallWatch {
  private final double seconds;
  private final long steps;
  private final boolean waitsForProofs;
  private double cost = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;
  private long reports;
  private double improvedAt;
  private long stepsAtImprovement;

  private StallWatch(double seconds, long steps, boolean waitsForProofs) {
    this.seconds = seconds;
    this.steps = steps;
    this.waitsForProofs = waitsForProofs;
  }

  /** A limit that the user has set goes by the clock alone. */
  static StallWatch given(double seconds) {
    return new StallWatch(seconds, 0, false);
  }

  /**
   * The default one takes some steps as well, or a busy machine would end a search before it has
   * begun. And it waits for a proof that still reports its bound, which may not rise until the end.
   */
  static StallWatch byDefault(double seconds, long steps) {
    return new StallWatch(seconds, steps, true);
  }

  /** Takes the search's present figures. */
  boolean hasStalled(double now, long stepsNow, double costNow, double boundNow, long reportsNow) {
    if (costNow < cost || boundNow > bound || (waitsForProofs && reportsNow > reports)) {
      cost = costNow;
      bound = boundNow;
      reports = reportsNow;
      improvedAt = now;
      stepsAtImprovement = stepsNow;
    }
    return now - improvedAt >= seconds && stepsNow - stepsAtImprovement >= steps;
  }
}
