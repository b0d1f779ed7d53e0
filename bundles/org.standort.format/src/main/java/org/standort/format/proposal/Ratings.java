package org.standort.format.proposal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.standort.format.result.Contact;
import org.standort.format.result.Flow;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Sum;

/**
 * Which closeness ratings a layout meets, by its criterion. Among given locations, neighbours are
 * those of the relative neighbourhood graph, which needs no threshold and on a grid joins the cells
 * that share a side.
 *
 * @param pairs the rated pairs, the strongest first
 * @param isComplete false if weaker pairs are left out
 * @param criterion when a rating counts as met
 */
public record Ratings(List<Pair> pairs, boolean isComplete, String criterion) {
  private static final String IN_A_HALL =
      "A wish to be close is met where the two touch: they share a stretch of side, with no more"
          + " than their clearance between them. A wish to be apart is met where they do not.";

  private static final String ON_LOCATIONS =
      "A wish to be close is met where the two are neighbours: no third location is nearer to both"
          + " than they are to each other. A wish to be apart is met where they are not.";

  /** Each pair takes a pass over the locations. */
  private static final int MAX_PAIRS = 500;

  /**
   * How a pair stands in a layout.
   *
   * @param distance the mean of the two ways between them
   * @param neighbours whether they are neighbours; in a hall, whether they {@linkplain Contact
   *     touch}
   * @param met whether that meets the rating
   */
  public record Outcome(double distance, boolean neighbours, boolean met) {}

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
    String criterion = problem.hall().isPresent() ? IN_A_HALL : ON_LOCATIONS;
    if (problem.relationships().isEmpty()) {
      return new Ratings(List.of(), true, criterion);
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
        strongest.size() <= MAX_PAIRS,
        criterion);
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
    boolean neighbours =
        problem.hall().isPresent()
            ? Contact.length(problem, layout, pair.from(), pair.to()) > 0
            : hasNoneBetween(mean, distances.rows(), r, s);
    return new Outcome(Sum.of(mean.at(r, s)), neighbours, neighbours == (weight > 0));
  }

  private static boolean hasNoneBetween(Matrix.Cells mean, int locations, int r, int s) {
    double nearer = mean.at(r, s) - 1e-9 * Math.abs(mean.at(r, s));
    return IntStream.range(0, locations)
        .allMatch(
            third ->
                third == r
                    || third == s
                    || Math.max(mean.at(r, third), mean.at(s, third)) >= nearer);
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
