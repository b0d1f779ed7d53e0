package org.standort.web.scenario;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.model.Hall;
import org.standort.model.InfeasibleException;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.model.Solution;
import org.standort.web.store.NamedBlocks;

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
  public static Solution first(Problem problem, Solver solver) {
    Optional<Layout> today = problem.current().filter(current -> hasPrice(problem, current));
    if (today.isPresent()) {
      return solver.evaluate(problem, today.get());
    }
    Solution start = solver.check(problem, Options.defaults());
    return solver.evaluate(start.problem(), start.layout());
  }

  /** Some layout that keeps the pins or the fixed blocks, whatever else it breaks. */
  public static Optional<Solution> rough(Problem problem, Solver solver) {
    if (problem.hall().isEmpty()) {
      return completed(problem, problem::pinnedLocation).map(all -> solver.evaluate(problem, all));
    }
    NamedBlocks blocks = completed(problem.hall().get(), Map.of());
    Problem drawn = NamedBlocks.draw(problem, List.of(blocks));
    return Optional.of(solver.evaluate(drawn, blocks.layoutIn(drawn)));
  }

  /**
   * The given blocks, and one for each facility that has neither that nor a place today: its fixed
   * block, or else one in rows across the hall, for the planner or the solver to sort out.
   */
  static NamedBlocks completed(Hall hall, Map<String, Rectangle> given) {
    Map<String, Rectangle> blocks = new LinkedHashMap<>(given);
    double x = 0;
    double y = 0;
    double top = 0;
    for (Map.Entry<String, Size> each : hall.sizes().entrySet()) {
      String name = each.getKey();
      Size size = each.getValue();
      if (blocks.containsKey(name) || hall.current().containsKey(name)) {
        continue;
      }
      if (hall.fixed().containsKey(name)) {
        blocks.put(name, hall.fixed().get(name));
        continue;
      }
      double width =
          size instanceof Size.Machine machine ? machine.width() : Math.sqrt(size.area());
      double depth = size instanceof Size.Machine machine ? machine.depth() : width;
      if (x > 0 && x + width > hall.width()) {
        x = 0;
        y = top;
      }
      // Rows start over at the far wall, so that every block can be reached.
      if (y + depth > hall.depth()) {
        y = 0;
        top = 0;
      }
      blocks.put(name, new Rectangle(x, y, width, depth));
      x += width + size.clearance();
      top = Math.max(top, y + depth + size.clearance());
    }
    return new NamedBlocks(blocks);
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
