package org.standort.strategy.search.memetic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.standort.api.ClosedForm;
import org.standort.api.LinearTerm;
import org.standort.api.QuadraticTerm;
import org.standort.api.Search;
import org.standort.kernel.symmetry.Orbits;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.strategy.search.parts.Facilities;

/**
 * The turns and mirror images of a regular floor, which change no cost. Two layouts that face
 * different ways look unrelated and have useless children, however like they are.
 */
final class Mirrors {
  /** A square has so many. */
  private static final int MOST = 8;

  /** Beyond so many locations a population hardly settles, whichever way its members face. */
  private static final int MOST_LOCATIONS = 500;

  private final boolean byFacility;
  private final Matrix geometry;
  private final List<int[]> images;

  Mirrors(Search search) {
    Problem problem = search.problem();
    byFacility = Facilities.areTheGeometry(problem);
    geometry = byFacility ? problem.flows() : problem.distances();
    boolean free = search.closedForms().isPresent() && !search.isConstrained();
    images = free && geometry.rows() <= MOST_LOCATIONS ? find(search) : List.of();
  }

  private List<int[]> find(Search search) {
    int size = geometry.rows();
    List<double[][]> matrices = new ArrayList<>();
    Matrix linear = Matrix.of(search.problem().facilities().size(), size, (f, l) -> 0);
    for (ClosedForm form : search.closedForms().orElseThrow()) {
      if (form instanceof QuadraticTerm term) {
        matrices.add(rows(byFacility ? term.betweenFacilities() : term.betweenLocations(), false));
      } else {
        Matrix before = linear;
        Matrix costs = ((LinearTerm) form).costs();
        linear = Matrix.of(costs.rows(), size, (f, l) -> before.get(f, l) + costs.get(f, l));
      }
    }
    Layout layout = search.layout();
    IntStream open =
        IntStream.range(0, size)
            .filter(
                point -> {
                  int facility = byFacility ? point : layout.facilityAt(point);
                  return facility == Layout.NONE
                      || search.problem().pinnedLocation(facility) == Layout.NONE;
                });
    return new Orbits(matrices, rows(linear, !byFacility)).renumberings(open.toArray(), MOST);
  }

  private static double[][] rows(Matrix matrix, boolean turned) {
    double[][] rows = new double[turned ? matrix.columns() : matrix.rows()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[turned ? matrix.rows() : matrix.columns()];
      for (int j = 0; j < rows[i].length; j++) {
        rows[i][j] = turned ? matrix.get(j, i) : matrix.get(i, j);
      }
    }
    return rows;
  }

  /** The image of the layout in which facilities stand nearest to where the other has them. */
  Layout facing(Layout layout, Layout other) {
    if (images.size() < 2) {
      return layout;
    }
    int[] nearest = images.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int[] image : images) {
      double way = 0;
      for (int i = 0; i < layout.facilities(); i++) {
        way += geometry.get(image[point(layout, i)], point(other, i));
      }
      if (way < least) {
        least = way;
        nearest = image;
      }
    }
    int[] locationOf = new int[layout.facilities()];
    for (int f = 0; f < locationOf.length; f++) {
      int at = layout.locationOf(f);
      locationOf[byFacility ? nearest[f] : f] = byFacility ? at : nearest[at];
    }
    return Layout.of(layout.locations(), locationOf);
  }

  private int point(Layout layout, int index) {
    return byFacility ? layout.facilityAt(index) : layout.locationOf(index);
  }
}
