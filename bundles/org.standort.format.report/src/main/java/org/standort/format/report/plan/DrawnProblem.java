package org.standort.format.report.plan;

import java.util.stream.IntStream;
import org.standort.format.report.site.SitePlan;
import org.standort.format.result.Placements;
import org.standort.model.FloorPlan;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Solution;

/**
 * What is drawn. Many QAPLIB files have the distances first, which changes no cost but leaves the
 * floor in the flows. Such a problem is drawn with the roles exchanged.
 */
public record DrawnProblem(Problem problem, Layout layout, String caveat) {
  static DrawnProblem of(Solution solution) {
    Problem problem = solution.problem();
    Layout layout = solution.layout();
    if (!isBare(problem)
        || !SitePlan.isGrid(problem.flows())
        || SitePlan.isGrid(problem.distances())) {
      return new DrawnProblem(problem, layout, "");
    }
    int size = layout.locations();
    return new DrawnProblem(
        problem.toBuilder().flows(problem.distances()).distances(problem.flows()).build(),
        Layout.of(size, IntStream.range(0, size).map(layout::facilityAt).toArray()),
        "This problem's flows are the distances of a grid, as in many QAPLIB files. Wherever"
            + " flows are shown, the two matrices are therefore exchanged, and facilities with"
            + " locations, which changes no cost.");
  }

  /** Whether nothing but the order of the matrices tells facilities from locations. */
  public static boolean isBare(Problem problem) {
    return problem.facilities().equals(problem.locations())
        && problem.distanceRules().isEmpty()
        && !problem.hasMisfits()
        && problem.floorPlan().equals(FloorPlan.NONE)
        && !Placements.knowsCurrent(problem)
        && IntStream.range(0, problem.facilities().size())
            .allMatch(facility -> problem.pinnedLocation(facility) == Layout.NONE);
  }
}
