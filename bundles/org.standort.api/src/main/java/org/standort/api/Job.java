package org.standort.api;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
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
    /**
     * Ended by a stop rule, by its strategy, or because a plug-in left: see {@link
     * Solution#stopReason}.
     */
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
   * and the result once it has ended. A new layout is priced for it, so ask a few times a second at
   * most.
   */
  Solution best();

  /**
   * Tells a listener of the {@link #best} layout now, then of cheaper ones, and last of the result.
   * That last call is always made, also for a job that failed or had ended already, and it alone
   * has a {@link Solution#stopReason} other than {@code NONE}.
   *
   * <p>The calls come one after another on a daemon thread of the listener's own, at least a tenth
   * of a second apart but for the last. A slow listener holds up nothing: it skips to the newest
   * layout. One that throws is logged and not called again, and the job goes on.
   *
   * @return completes after the last call, which may be later than {@link #result}, or with what
   *     the listener threw. Cancel it to stop listening.
   */
  default CompletableFuture<Void> onImprovement(Consumer<Solution> listener) {
    return JobListener.start(this, listener);
  }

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
