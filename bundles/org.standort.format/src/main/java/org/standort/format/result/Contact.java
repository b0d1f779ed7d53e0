package org.standort.format.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.standort.model.Hall;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;

/**
 * Two facilities in a hall that touch: they face each other along a stretch of side, with no more
 * than their clearance between them. On a grid, a gap of less than a step more does not count.
 *
 * @param facility the first in the problem's order
 * @param other the second
 * @param length the stretch
 */
public record Contact(int facility, int other, double length) {
  /** All pairs that touch, in the order of the facilities; none without a hall. */
  public static List<Contact> all(Problem problem, Layout layout) {
    List<Contact> contacts = new ArrayList<>();
    for (int one = 0; problem.hall().isPresent() && one < layout.facilities(); one++) {
      for (int other = one + 1; other < layout.facilities(); other++) {
        double length = length(problem, layout, one, other);
        if (length > 0) {
          contacts.add(new Contact(one, other, length));
        }
      }
    }
    return contacts;
  }

  /** The stretch along which two facilities of a hall touch, or 0. */
  public static double length(Problem problem, Layout layout, int one, int other) {
    Hall hall = problem.hall().orElseThrow();
    double tolerance = hall.tolerance();
    double reach =
        Math.max(clearance(problem, hall, one), clearance(problem, hall, other))
            + Math.max(tolerance, hall.snap().orElse(0) - tolerance);
    double length = 0;
    for (Rectangle a : problem.footprint(layout.locationOf(one)).parts()) {
      for (Rectangle b : problem.footprint(layout.locationOf(other)).parts()) {
        double facing =
            Math.max(
                shared(a.x(), a.width(), b.x(), b.width()),
                shared(a.y(), a.depth(), b.y(), b.depth()));
        length += a.gap(b) <= reach && facing > tolerance ? facing : 0;
      }
    }
    return length == 0 ? 0 : Figures.rounded(length, 10);
  }

  private static double shared(double from, double length, double otherFrom, double otherLength) {
    return Math.min(from + length, otherFrom + otherLength) - Math.max(from, otherFrom);
  }

  private static double clearance(Problem problem, Hall hall, int facility) {
    return Objects.requireNonNull(hall.sizes().get(problem.facilities().get(facility))).clearance();
  }
}
