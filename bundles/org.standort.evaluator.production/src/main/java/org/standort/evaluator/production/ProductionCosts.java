package org.standort.evaluator.production;

import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.standort.api.Evaluator;
import org.standort.api.LinearTerm;
import org.standort.api.Term;
import org.standort.model.Problem;

/** Each facility's cost on its location: what equation (4') of Pack (1988) adds, in O(1). */
@Component(property = "org.standort.term=production")
public final class ProductionCosts implements Evaluator {
  @Override
  public String term() {
    return Problem.PRODUCTION;
  }

  @Override
  public boolean appliesTo(Problem problem) {
    return problem.productionCosts().isPresent();
  }

  @Override
  public Set<String> tables() {
    return Set.of();
  }

  @Override
  public Term prepare(Problem problem) {
    return new LinearTerm(problem.productionCosts().orElseThrow());
  }
}
