package org.standort.api;

import java.util.List;
import java.util.concurrent.CompletionStage;
import org.osgi.annotation.versioning.ProviderType;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Rectangle;
import org.standort.model.Solution;

/** A problem being solved. Safe for concurrent callers. */
@ProviderType
public interface Job {
  /** Where a job stands. Later releases may add states. */
  enum State {
    /** Waiting for threads. */
    QUEUED,
    /** Searching. */
    RUNNING,
    /** Ended by a stop rule, by its strategy, or because a plug-in left. */
    DONE,
    /** Ended by {@link Job#cancel} or by the solver's shutdown. */
    CANCELLED,
    /** Ended by a {@link SolverException}. */
    FAILED
  }

  /** A number that no other job of this solver has. */
  long id();

  /** Where the job stands. */
  State state();

  /**
   * The best layout so far, with the steps and the time; the start layout while the job is queued,
   * and the result once it has ended. Meant to be polled a few times a second.
   */
  Solution best();

  /**
   * Hands in a layout that was found elsewhere. The result will cost no more, and strategies may
   * {@linkplain Search#suggestion search on from it}. A job that has ended ignores it. For a hall,
   * it is a layout of the problem as that was submitted.
   *
   * @throws InputException if the layout is not feasible
   */
  void suggest(Layout layout);

  /**
   * Hands in a hall's layout in the same way: a rectangle for each facility, in their order.
   *
   * @throws InputException if the layout is not feasible, or the problem has no hall
   */
  void suggest(List<Rectangle> blocks);

  /** Asks the job to end with its best layout so far, and returns at once. */
  void cancel();

  /** Completes with the result, also after {@link #cancel}, or with a {@link SolverException}. */
  CompletionStage<Solution> result();

  /**
   * Waits for the result. An interrupt cancels the job, and stays set.
   *
   * @throws SolverException if the job failed; {@link #best} still has a layout
   */
  Solution await();
}
