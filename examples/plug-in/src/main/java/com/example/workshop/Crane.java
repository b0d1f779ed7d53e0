package com.example.workshop;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.standort.api.Evaluator;
import org.standort.api.Term;
import org.standort.api.Tracker;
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
      return areAlike(layout, r, s) ? 0 : Term.super.delta(layout, r, s);
    }

    /** Remembers the present cost, which spares each delta half of its work. */
    @Override
    public Optional<Tracker> track(Layout start) {
      return Optional.of(
          new Tracker() {
            private Layout layout = start;
            private double present = cost(start);

            @Override
            public double delta(int r, int s) {
              return areAlike(layout, r, s) ? 0 : cost(layout.swapped(r, s)) - present;
            }

            @Override
            public void swap(int r, int s) {
              present += delta(r, s);
              layout = layout.swapped(r, s);
            }
          });
    }

    private boolean areAlike(Layout layout, int r, int s) {
      return isHeavy(layout.facilityAt(r)) == isHeavy(layout.facilityAt(s));
    }

    private boolean isHeavy(int facility) {
      return facility != Layout.NONE && tonnes[facility] > 0;
    }
  }
}
