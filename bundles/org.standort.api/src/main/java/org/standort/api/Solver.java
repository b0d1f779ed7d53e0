package org.standort.api;

import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import org.osgi.annotation.versioning.ProviderType;
import org.standort.model.InfeasibleException;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** The service that solves problems and prices layouts. Safe for concurrent callers. */
@ProviderType
public interface Solver {
  /**
   * Checks the problem and the options, fixes the job's terms, and queues it.
   *
   * @throws InputException for an unknown strategy, a bad parameter, or a term without an evaluator
   * @throws InfeasibleException if no layout meets the constraints, or none that does was found
   * @throws SolverException if a plug-in fails
   * @throws RejectedExecutionException if the queue is full or the solver was shut down
   */
  Job submit(Problem problem, Options options);

  /**
   * Makes the checks of {@link #submit}, with the same exceptions, and starts no job.
   *
   * @return the feasible layout on which a job would start, with its costs and warnings, and the
   *     strategy, seed and threads that the job would have
   */
  Solution check(Problem problem, Options options);

  /** Submits a job and {@linkplain Job#await awaits} it. */
  default Solution solve(Problem problem, Options options) {
    return submit(problem, options).await();
  }

  /**
   * Prices a layout without searching. The result lists the rules that it breaks.
   *
   * @throws InputException for a term without an evaluator, or a layout with a forbidden placement
   * @throws SolverException if a plug-in fails
   */
  Solution evaluate(Problem problem, Layout layout);

  /**
   * Prices several layouts as {@link #evaluate} does, in their order, with the terms and rules
   * prepared once. One that it refuses fails the call.
   */
  List<Solution> evaluateAll(Problem problem, List<Layout> layouts);

  /**
   * The solution with its {@link Solution#stages}, which a job's result has and a layout that was
   * only priced does not.
   *
   * @throws InputException for a term without an evaluator
   * @throws SolverException if a plug-in fails
   */
  Solution withStages(Solution solution);

  /** The jobs that are queued or running, oldest first. */
  List<Job> jobs();

  /** The running evaluators, highest ranking first. Do not keep them: they come and go. */
  List<Evaluator> evaluators();

  /** The running rules, highest ranking first. Do not keep them: they come and go. */
  List<Rule> rules();

  /** The running strategies, by name. Do not keep them: they come and go. */
  List<Strategy> strategies();

  /** The running strategies for halls, by name. Do not keep them: they come and go. */
  List<BlockStrategy> blockStrategies();
}
