package org.standort.format.common;

import java.util.Optional;
import org.standort.format.result.Figures;
import org.standort.format.result.Percent;
import org.standort.format.result.Placements;
import org.standort.model.Problem;

/** Short ways to the package {@code result}, for the drawings. */
public final class Findings {
  private Findings() {}

  /** See {@link Placements#knowsCurrent}. */
  public static boolean knowsCurrent(Problem problem) {
    return Placements.knowsCurrent(problem);
  }

  /** See {@link Figures#difference}. */
  public static double difference(double from, double less) {
    return Figures.difference(from, less);
  }

  /** See {@link Percent#of}. */
  public static Optional<String> percent(double part, double whole) {
    return Percent.of(part, whole).map(Percent::toString);
  }

  /** See {@link Figures#count}. */
  public static String count(long number, String one, String many) {
    return Figures.count(number, one, many);
  }
}
