package org.standort.evaluator.relationships;

import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.standort.api.Evaluator;
import org.standort.api.QuadraticTerm;
import org.standort.api.Term;
import org.standort.model.InputException;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/**
 * Closeness weight times distance: a positive weight draws a pair together, a negative one apart.
 */
@Component(property = "org.standort.term=relationships")
public final class RelationshipsEvaluator implements Evaluator {
  @Override
  public String term() {
    return Problem.RELATIONSHIPS;
  }

  @Override
  public Set<String> tables() {
    return Set.of();
  }

  @Override
  public Term prepare(Problem problem) {
    Matrix weights =
        problem
            .relationships()
            .orElseThrow(
                () ->
                    new InputException(
                        "the problem requires the term relationships but states none; add a closeness chart"));
    // Terms that share the problem's own distances are fused into one by the kernel.
    return new QuadraticTerm(weights, problem.distances());
  }
}
