package org.standort.api;

import java.util.List;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;
import org.standort.model.InputException;
import org.standort.model.Problem;

/**
 * A service that computes one term of the objective. Of the evaluators that apply to a problem,
 * each term goes to the one with the highest ranking.
 */
@ConsumerType
public interface Evaluator {
  /** The term's name, such as {@code noise}. */
  String term();

  /**
   * By default, whether the problem states or requires the term or has one of its tables. A problem
   * that requires it may so lack them: ask with {@link Problem#table}.
   */
  default boolean appliesTo(Problem problem) {
    return problem.terms().contains(term())
        || tables().stream().anyMatch(problem.tables()::containsKey);
  }

  /**
   * The extra tables that this evaluator reads; by default the one named after its term. Users are
   * warned of a table that no evaluator names here.
   */
  default Set<String> tables() {
    return Set.of(term());
  }

  /**
   * What users may set, as {@code TERM.NAME}. The solver checks the values before it calls {@link
   * #prepare}, and results record them. None may be a file, since a problem holds all its data.
   */
  default List<Parameter> termParameters() {
    return List.of();
  }

  /**
   * The value of one of the {@link #termParameters}, for {@link #prepare} to call and not to
   * override: the problem's attribute {@code set.TERM.NAME}, or else the default.
   */
  default String parameter(Problem problem, Parameter parameter) {
    String value = problem.attributes().get(Options.SET + term() + "." + parameter.name());
    return value == null ? parameter.defaultValue() : parameter.check(value);
  }

  /** The ranking where the service has no {@code service.ranking}, and outside OSGi. */
  default int ranking() {
    return 0;
  }

  /**
   * Reads what it needs from a problem that it applies to, once for each job.
   *
   * @throws InputException if the problem's data is missing or wrong
   */
  Term prepare(Problem problem);
}
