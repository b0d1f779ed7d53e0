package org.standort.format.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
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

  /** What a move in a hall does to a facility's sides. */
  public enum Reshaping {
    NONE(""),
    TURNED("turned"),
    RESHAPED("reshaped");

    private final String word;

    Reshaping(String word) {
      this.word = word;
    }

    /** The word for it; empty for none. */
    public String word() {
      return word;
    }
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

  /** What a facility stands on: a location, or in a hall a place. */
  public static String noun(Problem problem) {
    return problem.hall().isPresent() ? "place" : "location";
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
    return ("No saving is given, because %s %s no current %s. To get a saving and a payback,"
            + " enter %s in today's layout, on the %3$s where it would go otherwise.")
        .formatted(
            Figures.listed(added, NAMED),
            added.size() == 1 ? "has" : "have",
            noun(problem),
            added.size() == 1 ? "it" : "each");
  }

  /** What happens to the facility. */
  public Change change(int facility) {
    if (problem.currentLocation(facility) == Layout.NONE) {
      return knowsCurrent ? Change.NEW : Change.PLACED;
    }
    return problem.isMove(facility, layout.locationOf(facility)) ? Change.MOVES : Change.STAYS;
  }

  /** How the facility's sides differ from today's. */
  public Reshaping reshaping(int facility) {
    if (problem.hall().isEmpty() || change(facility) != Change.MOVES) {
      return Reshaping.NONE;
    }
    Hall hall = problem.hall().get();
    Footprint today = problem.footprint(problem.currentLocation(facility));
    if (!today.isRectangle()) {
      return Reshaping.RESHAPED;
    }
    Rectangle old = today.block();
    Rectangle block = problem.footprint(layout.locationOf(facility)).block();
    if (hall.coincide(old, new Rectangle(old.x(), old.y(), block.width(), block.depth()))) {
      return Reshaping.NONE;
    }
    return hall.coincide(old, new Rectangle(old.x(), old.y(), block.depth(), block.width()))
        ? Reshaping.TURNED
        : Reshaping.RESHAPED;
  }

  /** What happens to the facility, such as {@code stays, pinned}; may be empty. */
  public String remark(int facility) {
    String change =
        switch (change(facility)) {
          case MOVES -> "moves from " + currentLocation(facility);
          case STAYS -> "stays";
          case NEW -> "new";
          case PLACED -> "";
        };
    String held = problem.hall().isPresent() ? "fixed" : "pinned";
    return Stream.of(change, reshaping(facility).word(), isPinned(facility) ? held : "")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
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

  /** The names of the locations that are left empty; none in a hall. */
  public List<String> empty() {
    List<String> empty = new ArrayList<>();
    for (int location = 0; problem.hall().isEmpty() && location < layout.locations(); location++) {
      if (layout.facilityAt(location) == Layout.NONE) {
        empty.add(problem.locations().get(location));
      }
    }
    return empty;
  }
}
