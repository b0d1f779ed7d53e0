package org.standort.format.proposal;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.standort.format.result.Figures;
import org.standort.format.result.Placements;
import org.standort.format.result.SearchOutcome;
import org.standort.format.result.Units;
import org.standort.model.Hall;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** What a business case rests on, in a manager's words. */
public final class Assumptions {
  private Assumptions() {}

  /** The day on which a proposal is written. */
  public static LocalDate date() {
    return LocalDate.now(ZoneId.systemDefault());
  }

  /** One sentence or two for each assumption. */
  public static List<String> of(BusinessCase business) {
    List<String> all = new ArrayList<>(ofCosts(business));
    if (business.whole().investment().isPresent()
        && business.stages().stream().anyMatch(Stage::parks)) {
      all.add("A facility that is parked on its way is charged for one move.");
    }
    if (business.range().isPresent()) {
      all.add(
          "The range varies the volume between each two facilities on its own, and nothing else."
              + " Volumes that rise and fall together widen it, at most to the worst case.");
    }
    if (!Placements.knowsCurrent(business.problem())) {
      all.add("No current layout was given, so there is no saving to show.");
    }
    all.add(quality(business.solution()));
    return all;
  }

  /** Those about the costs alone. */
  public static List<String> ofCosts(BusinessCase business) {
    Problem problem = business.problem();
    Units units = business.units();
    List<String> all = new ArrayList<>();
    if (!business.costs().isScoreOnly()) {
      all.add(transport(problem, units));
    }
    problem.hall().ifPresent(hall -> all.add(distances(hall)));
    if (problem.hall().isPresent() && business.whole().moves() > 0) {
      all.add("Any change of a facility's place or shape counts as one move, however small.");
    }
    if (business.whole().investment().isPresent()) {
      all.add(
          problem.horizon().isPresent()
              ? "Move costs are paid once, and all else in each %s. No interest is counted."
                  .formatted(units.period())
              : "No horizon is set, so move costs count in full against one %s's running costs."
                  .formatted(units.period()));
    } else if (business.whole().moves() > 0) {
      all.add("No move costs were given, so the moves count as free.");
    }
    if (business.costs().isMixed()) {
      all.add(
          "In choosing the layout, a point of the closeness score weighed as one unit of cost.");
    }
    return all;
  }

  private static String distances(Hall hall) {
    return "Distances run between the facilities' centres, %s, and take no detours."
        .formatted(
            hall.metric() == Hall.Metric.EUCLIDEAN
                ? "in a straight line"
                : "parallel to the walls");
  }

  private static String transport(Problem problem, Units units) {
    return "Transport is %s times %s%s."
        .formatted(
            Figures.heading("volume", units.volume()),
            Figures.heading("distance", units.distance()),
            rate(problem, units.rate()));
  }

  /** The one rate that makes the flows of the volumes, or that there are several. */
  private static String rate(Problem problem, String unit) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int from = 0; from < problem.facilities().size(); from++) {
      for (int to = 0; to < problem.facilities().size(); to++) {
        if (problem.volumes().get(from, to) != 0) {
          double rate = problem.flows().get(from, to) / problem.volumes().get(from, to);
          least = Math.min(least, rate);
          most = Math.max(most, rate);
        }
      }
    }
    if (least > most || (least == 1 && most == 1)) {
      return "";
    }
    return Figures.of(least).equals(Figures.of(most))
        ? " times a rate of " + Figures.of(least, unit)
        : " times rates from " + Figures.of(least) + " to " + Figures.of(most, unit);
  }

  private static String quality(Solution solution) {
    if (!SearchOutcome.wasSearched(solution)) {
      return SearchOutcome.source(solution);
    }
    return solution.isOptimal()
        ? "It is proven that no layout within the rules is better."
        : "This is the best layout found; a better one is not ruled out.";
  }
}
