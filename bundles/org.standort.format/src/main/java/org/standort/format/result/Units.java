package org.standort.format.result;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.Space.Measure;
import org.standort.model.text.StatedUnits;

/**
 * The units in which a result is shown; each is empty where the problem does not tell.
 *
 * @param running that of the running costs, such as {@code EUR/week}
 * @param move that of the move costs
 * @param volume that of the volumes; with the rate, where the problem has only their product
 * @param distance that of the distances
 * @param rate that of the transport rate
 * @param period the time in which running costs arise, such as {@code week}, or else {@code period}
 * @param oneOffMoves whether the units show that move costs are paid once
 */
public record Units(
    String running,
    String move,
    String volume,
    String distance,
    String rate,
    String period,
    boolean oneOffMoves) {
  private static final Set<String> NO_RUNNING_MONEY =
      Set.of(Problem.TRANSPORT, Problem.RELATIONSHIPS, Problem.RELOCATION);

  /** The units of a solution's problem. */
  public static Units of(Solution solution) {
    Problem problem = solution.problem();
    boolean rated = !problem.volumes().equals(problem.flows());
    StatedUnits stated = new StatedUnits(problem.attributes(), rated);
    boolean isEffort =
        NO_RUNNING_MONEY.containsAll(solution.costs().terms().keySet())
            && (problem.terms().contains(Problem.RELOCATION)
                || !problem.attributes().containsKey("unit.cost"));
    return new Units(
        stated.transportEffort().filter(unit -> isEffort).orElseGet(stated::runningCost),
        stated.moveCost(problem.horizon().isPresent()),
        rated ? stated.volume() : problem.attributes().getOrDefault("unit.flow", "").strip(),
        problem.attributes().getOrDefault("unit.distance", "").strip(),
        stated.rate(),
        stated.period().orElse("period"),
        stated.showsOneOffMoves());
  }

  /** The unit of a size or a load. */
  public static String ofMeasure(Problem problem, Measure measure) {
    Map<String, String> stated = problem.attributes();
    String distance = stated.getOrDefault("unit.distance", "").strip();
    if (measure == Measure.AREA && problem.hall().isPresent() && !distance.isEmpty()) {
      return distance + "²";
    }
    return measure == Measure.WIDTH || measure == Measure.DEPTH
        ? stated.getOrDefault("unit.width", stated.getOrDefault("unit.distance", ""))
        : stated.getOrDefault("unit." + measure.label(), "");
  }

  /** A time, such as {@code 1 week} or {@code 130 weeks (2.5 years)}. */
  public String duration(double periods) {
    String number = tenths(periods);
    double years = periods / (period.equals("week") ? 52 : period.equals("month") ? 12 : periods);
    return number
        + " "
        + (number.equals("1") ? period : period + "s")
        + (years >= 1.5 ? " (" + tenths(years) + " years)" : "");
  }

  /** A number of periods, to one decimal. */
  public static String tenths(double value) {
    return value > 0 && value < 0.05
        ? "under 0.1"
        : String.format(Locale.ROOT, "%,.1f", value).replaceFirst("\\.0$", "");
  }
}
