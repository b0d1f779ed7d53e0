package org.standort.evaluator.relocation;

import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.standort.api.Evaluator;
import org.standort.api.LinearTerm;
import org.standort.api.Term;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/** Charges each facility its move cost if it leaves its current location, however far it goes. */
@Component(property = "org.standort.term=relocation")
public final class RelocationEvaluator implements Evaluator {
  @Override
  public String term() {
    return Problem.RELOCATION;
  }

  @Override
  public Set<String> tables() {
    return Set.of();
  }

  @Override
  public Term prepare(Problem problem) {
    return new LinearTerm(
        Matrix.of(
            problem.facilities().size(),
            problem.locations().size(),
            (facility, location) ->
                problem.isMove(facility, location) ? problem.moveCost(facility) : 0));
  }
}
