package com.example.workshop;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.standort.api.Evaluator;
import org.standort.api.Parameter;
import org.standort.api.QuadraticTerm;
import org.standort.api.Term;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Table;

/** Keeps noisy machines from quiet ones: emission x sensitivity x nearness, over all pairs. */
@Component(property = "org.standort.term=noise")
public final class Noise implements Evaluator {
  private static final Parameter REACH =
      Parameter.number("reach", 30, 0, 1000, "the distance beyond which noise does no harm");

  @Override
  public String term() {
    return "noise";
  }

  @Override
  public List<Parameter> termParameters() {
    return List.of(REACH);
  }

  @Override
  public Term prepare(Problem problem) {
    double reach = Double.parseDouble(parameter(problem, REACH));
    Table table = problem.table("noise");
    double[] emission = table.column("emission", problem.facilities());
    double[] sensitivity = table.column("sensitivity", problem.facilities());
    int facilities = problem.facilities().size();
    int locations = problem.locations().size();
    Matrix distances = problem.distances();
    return new QuadraticTerm(
        Matrix.of(facilities, facilities, (a, b) -> a == b ? 0 : emission[a] * sensitivity[b]),
        Matrix.of(locations, locations, (r, s) -> Math.max(0, reach - distances.get(r, s))));
  }
}
