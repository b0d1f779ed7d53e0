package org.standort.evaluator.symmetric;

import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.standort.api.ClosedForm;
import org.standort.api.Evaluator;
import org.standort.api.QuadraticTerm;
import org.standort.api.Term;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/**
 * Transport costs where the distances or the flows are symmetric. The other matrix can then be
 * averaged with its transpose at no change in cost, and a delta needs half the products of the
 * general one: equation (4) of Pack (1988), with the diagonals added.
 */
@Component(
    property = {
      "org.standort.term=transport",
      "service.ranking:Integer=" + SymmetricTransport.RANKING
    })
public final class SymmetricTransport implements Evaluator {
  /** Above the general evaluator, which applies wherever this one does. */
  static final int RANKING = 10;

  @Override
  public String term() {
    return Problem.TRANSPORT;
  }

  @Override
  public boolean appliesTo(Problem problem) {
    return problem.distances().isSymmetric() || problem.flows().isSymmetric();
  }

  @Override
  public Set<String> tables() {
    return Set.of();
  }

  @Override
  public int ranking() {
    return RANKING;
  }

  @Override
  public Term prepare(Problem problem) {
    return new Transport(new QuadraticTerm(problem.flows(), problem.distances()));
  }

  private record Transport(QuadraticTerm form) implements Term {
    @Override
    public double cost(Layout layout) {
      return form.cost(layout);
    }

    @Override
    public double delta(Layout layout, int r, int s) {
      Matrix d = form.betweenLocations();
      Matrix k = form.betweenFacilities();
      int a = layout.facilityAt(r);
      int b = layout.facilityAt(s);
      double sum = 0;
      for (int other = 0; other < layout.facilities(); other++) {
        if (other != a && other != b) {
          int j = layout.locationOf(other);
          sum += (mean(d, r, j) - mean(d, s, j)) * (mean(k, b, other) - mean(k, a, other));
        }
      }
      return 2 * sum + (d.get(r, r) - d.get(s, s)) * (mean(k, b, b) - mean(k, a, a));
    }

    private static double mean(Matrix matrix, int i, int j) {
      return i == Layout.NONE ? 0 : (matrix.get(i, j) + matrix.get(j, i)) / 2;
    }

    @Override
    public Optional<ClosedForm> closedForm() {
      return Optional.of(form);
    }
  }
}
