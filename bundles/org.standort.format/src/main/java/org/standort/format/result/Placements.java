package org.standort.format.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** Who stands where in a layout, against today. */
public final class Placements {
  private static final int NAMED = 4;

  private final Problem problem;
  private final Layout layout;
  private final boolean knowsCurrent;

  /** What the layout does with a facility. */
  public enum Change {
    STAYS,
    MOVES,
    /** It has no current location, though others have. */
    NEW,
    /** No facility has a current location. */
    PLACED
  }

  /** The placements of a solution's layout. */
  public Placements(Solution solution) {
    this(solution.problem(), solution.layout());
  }

  /** The placements of any layout. */
  public Placements(Problem problem, Layout layout) {
    this.problem = problem;
    this.layout = layout;
    knowsCurrent = knowsCurrent(problem);
  }

  /** Whether any facility has a current location. */
  public static boolean knowsCurrent(Problem problem) {
    return IntStream.range(0, problem.facilities().size())
        .anyMatch(facility -> problem.currentLocation(facility) != Layout.NONE);
  }

  /** Why there is no cost of the current layout, for a problem that tells of that layout. */
  public static String whyNoSaving(Problem problem) {
    Optional<Layout> current = problem.current();
    if (current.isPresent()) {
      return "No saving is given, because the current layout has no price"
          + problem.violation(current.get()).map(reason -> ": " + reason).orElse("")
          + ".";
    }
    List<String> added =
        IntStream.range(0, problem.facilities().size())
            .filter(facility -> problem.currentLocation(facility) == Layout.NONE)
            .mapToObj(problem.facilities()::get)
            .toList();
    return ("No saving is given, because %s %s no current location. To get a saving and a payback,"
            + " enter %s in today's layout, on the location where it would go otherwise.")
        .formatted(
            Figures.listed(added, NAMED),
            added.size() == 1 ? "has" : "have",
            added.size() == 1 ? "it" : "each");
  }

  /** What happens to the facility. */
  public Change change(int facility) {
    if (problem.currentLocation(facility) == Layout.NONE) {
      return knowsCurrent ? Change.NEW : Change.PLACED;
    }
    return problem.isMove(facility, layout.locationOf(facility)) ? Change.MOVES : Change.STAYS;
  }

  /** Whether the facility stands on its pin. */
  public boolean isPinned(int facility) {
    return problem.pinnedLocation(facility) == layout.locationOf(facility);
  }

  /** The name of the facility's location. */
  public String location(int facility) {
    return problem.locations().get(layout.locationOf(facility));
  }

  /** The name of the facility's current location, which it must have. */
  public String currentLocation(int facility) {
    return problem.locations().get(problem.currentLocation(facility));
  }

  /** The facilities that leave their current location, in the problem's order. */
  public List<Integer> moved() {
    return IntStream.range(0, layout.facilities())
        .filter(facility -> change(facility) == Change.MOVES)
        .boxed()
        .toList();
  }

  /** The names of the locations that are left empty. */
  public List<String> empty() {
    List<String> empty = new ArrayList<>();
    for (int location = 0; location < layout.locations(); location++) {
      if (layout.facilityAt(location) == Layout.NONE) {
        empty.add(problem.locations().get(location));
      }
    }
    return empty;
  }
}
