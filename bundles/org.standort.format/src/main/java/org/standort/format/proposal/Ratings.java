package org.standort.format.proposal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.standort.format.result.Flow;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Sum;

/**
 * Which closeness ratings a layout meets, by {@link #CRITERION}. Its neighbours are those of the
 * relative neighbourhood graph, which needs no threshold and on a grid joins the cells that share a
 * side.
 *
 * @param pairs the rated pairs, the strongest first
 * @param isComplete false if weaker pairs are left out
 */
public record Ratings(List<Pair> pairs, boolean isComplete) {
  /** When a rating counts as met. */
  public static final String CRITERION =
      "A wish to be close is met where the two are neighbours: no third location is nearer to both"
          + " than they are to each other. A wish to be apart is met where they are not.";

  /** Each pair takes a pass over the locations. */
  private static final int MAX_PAIRS = 500;

  /**
   * How a pair stands in a layout.
   *
   * @param distance the mean of the two ways between them
   * @param met whether that meets the rating
   */
  public record Outcome(double distance, boolean met) {}

  /**
   * A rated pair.
   *
   * @param facility one name
   * @param other the other
   * @param weight that of both directions together; negative to keep them apart
   * @param letter the rating's letter, or nothing if the weights were given as numbers
   * @param today how they stand now, if there is a current layout
   * @param proposed how they stand in the layout
   */
  public record Pair(
      String facility,
      String other,
      double weight,
      String letter,
      Optional<Outcome> today,
      Outcome proposed) {}

  static Ratings of(Problem problem, Layout layout) {
    if (problem.relationships().isEmpty()) {
      return new Ratings(List.of(), true);
    }
    Matrix weights = problem.relationships().get();
    Matrix.Cells both = (a, b) -> a == b ? 0 : weights.get(a, b) + weights.get(b, a);
    List<Flow> strongest =
        Flow.top(weights, true, MAX_PAIRS + 1, (a, b) -> Math.abs(both.at(a, b)));
    Map<Double, String> letters = letters(problem);
    Optional<Layout> current = problem.current();
    return new Ratings(
        strongest.stream()
            .limit(MAX_PAIRS)
            .map(
                pair -> {
                  double weight = Sum.of(both.at(pair.from(), pair.to()));
                  return new Pair(
                      problem.facilities().get(pair.from()),
                      problem.facilities().get(pair.to()),
                      weight,
                      letters.getOrDefault(weight, ""),
                      current.map(today -> outcome(problem, today, pair, weight)),
                      outcome(problem, layout, pair, weight));
                })
            .toList(),
        strongest.size() <= MAX_PAIRS);
  }

  /** The letters by weight, from an attribute such as {@code A=16,E=8}. */
  private static Map<Double, String> letters(Problem problem) {
    Map<Double, String> letters = new HashMap<>();
    for (String part : problem.attributes().getOrDefault("rating-weights", "").split(",", -1)) {
      String[] sides = part.split("=", 2);
      Numbers.parse(sides[sides.length - 1])
          .ifPresent(weight -> letters.merge(weight, sides[0].strip(), (a, b) -> a + "/" + b));
    }
    return letters;
  }

  private static Outcome outcome(Problem problem, Layout layout, Flow pair, double weight) {
    Matrix distances = problem.distances();
    Matrix.Cells mean = (a, b) -> (distances.get(a, b) + distances.get(b, a)) / 2;
    int r = layout.locationOf(pair.from());
    int s = layout.locationOf(pair.to());
    double nearer = mean.at(r, s) - 1e-9 * Math.abs(mean.at(r, s));
    boolean neighbours = true;
    for (int third = 0; neighbours && third < distances.rows(); third++) {
      neighbours =
          third == r || third == s || Math.max(mean.at(r, third), mean.at(s, third)) >= nearer;
    }
    return new Outcome(Sum.of(mean.at(r, s)), neighbours == (weight > 0));
  }

  /** How many the layout meets. */
  public long met() {
    return pairs.stream().filter(pair -> pair.proposed().met()).count();
  }

  /** How many the current layout meets. */
  public long metToday() {
    return pairs.stream().filter(pair -> pair.today().filter(Outcome::met).isPresent()).count();
  }
}
