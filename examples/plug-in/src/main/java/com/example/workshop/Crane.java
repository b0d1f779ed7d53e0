package com.example.workshop;

import org.osgi.service.component.annotations.Component;
import org.standort.api.Evaluator;
import org.standort.api.Term;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/** One crane serves all heavy machines, and its track must span the two that are farthest apart. */
@Component(property = "org.standort.term=crane")
public final class Crane implements Evaluator {
  private static final double COST_PER_METRE = 40;

  @Override
  public String term() {
    return "crane";
  }

  @Override
  public Term prepare(Problem problem) {
    double[] tonnes = problem.table("crane").column("tonnes", problem.facilities());
    return new Track(tonnes, problem.distances());
  }

  private static final class Track implements Term {
    private final double[] tonnes;
    private final Matrix distances;

    Track(double[] tonnes, Matrix distances) {
      this.tonnes = tonnes;
      this.distances = distances;
    }

    @Override
    public double cost(Layout layout) {
      double span = 0;
      for (int a = 0; a < layout.facilities(); a++) {
        for (int b = 0; b < layout.facilities(); b++) {
          if (isHeavy(a) && isHeavy(b)) {
            span = Math.max(span, distances.get(layout.locationOf(a), layout.locationOf(b)));
          }
        }
      }
      return COST_PER_METRE * span;
    }

    @Override
    public double delta(Layout layout, int r, int s) {
      boolean alike = isHeavy(layout.facilityAt(r)) == isHeavy(layout.facilityAt(s));
      return alike ? 0 : Term.super.delta(layout, r, s);
    }

    private boolean isHeavy(int facility) {
      return facility != Layout.NONE && tonnes[facility] > 0;
    }
  }
}
