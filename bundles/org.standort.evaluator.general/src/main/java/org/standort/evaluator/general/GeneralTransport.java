package org.standort.evaluator.general;

import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.standort.api.Evaluator;
import org.standort.api.QuadraticTerm;
import org.standort.api.Term;
import org.standort.model.Problem;

/**
 * Transport costs with no precondition: flows and distances may both be asymmetric and have
 * diagonals. A delta takes O(n), by equation (3) of Pack (1988).
 */
@Component(property = "org.standort.term=transport")
public final class GeneralTransport implements Evaluator {
  @Override
  public String term() {
    return Problem.TRANSPORT;
  }

  @Override
  public Set<String> tables() {
    return Set.of();
  }

  @Override
  public Term prepare(Problem problem) {
    return new QuadraticTerm(problem.flows(), problem.distances());
  }
}
