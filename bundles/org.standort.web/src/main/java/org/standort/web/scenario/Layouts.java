package org.standort.web.scenario;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.model.InfeasibleException;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** Layouts to show where none was given, or only part of one. */
public final class Layouts {
  private Layouts() {}

  /** Whether no facility stands where it is forbidden. */
  public static boolean hasPrice(Problem problem, Layout layout) {
    return IntStream.range(0, layout.facilities())
        .noneMatch(facility -> problem.isForbidden(facility, layout.locationOf(facility)));
  }

  /**
   * Today's layout if it has a price, or else that on which a search would start.
   *
   * @throws InfeasibleException if there is neither
   */
  public static Layout first(Problem problem, Solver solver) {
    return problem
        .current()
        .filter(current -> hasPrice(problem, current))
        .orElseGet(() -> solver.check(problem, Options.defaults()).layout());
  }

  /**
   * Puts each facility on the location wished for. One without a wish, or whose wish is taken or
   * forbidden, gets its current location or else a free one. Empty if one is left without.
   */
  public static Optional<Layout> completed(Problem problem, IntUnaryOperator wish) {
    int[] locationOf = new int[problem.facilities().size()];
    Arrays.fill(locationOf, Layout.NONE);
    boolean[] taken = new boolean[problem.locations().size()];
    IntUnaryOperator anyFree =
        facility ->
            IntStream.concat(
                    IntStream.range(0, taken.length).filter(at -> problem.allows(facility, at)),
                    IntStream.range(0, taken.length))
                .filter(at -> !taken[at] && !problem.isForbidden(facility, at))
                .findFirst()
                .orElse(Layout.NONE);
    for (IntUnaryOperator choice :
        new IntUnaryOperator[] {wish, problem::currentLocation, anyFree}) {
      for (int facility = 0; facility < locationOf.length; facility++) {
        int at = locationOf[facility] == Layout.NONE ? choice.applyAsInt(facility) : Layout.NONE;
        if (at != Layout.NONE && !taken[at] && !problem.isForbidden(facility, at)) {
          locationOf[facility] = at;
          taken[at] = true;
        }
      }
    }
    return Arrays.stream(locationOf).anyMatch(at -> at == Layout.NONE)
        ? Optional.empty()
        : Optional.of(Layout.of(taken.length, locationOf));
  }
}
