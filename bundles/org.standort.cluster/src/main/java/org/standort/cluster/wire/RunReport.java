package org.standort.cluster.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.standort.model.Solution;
import org.standort.model.StopReason;

/**
 * What a worker says about a run.
 *
 * @param state where the run stands
 * @param why for a state that is a setback, the reason in words
 * @param progress how far the search has come, if it has begun
 */
public record RunReport(State state, String why, @Nullable Progress progress) {
  /** Where a run stands. */
  public enum State {
    /** Waiting behind other callers' runs. */
    QUEUED,
    /** Searching. */
    RUNNING,
    /** Ended by a stop rule, by its strategy, or at the caller's wish. */
    ENDED,
    /** Not begun, as the worker cannot solve this very problem. */
    REFUSED,
    /** Ended by a fault that another try on this worker would meet again. */
    FAILED,
    /** Ended by a mishap, such as the worker's stopping. */
    LOST
  }

  /**
   * The figures of a {@link Solution}, with its layout only if that beats the caller's or is the
   * run's last, and with its trade-off only in the last.
   */
  public record Progress(
      @Nullable LayoutCosts best,
      double cost,
      @Nullable Double lowerBound,
      int threads,
      long steps,
      double seconds,
      String kernel,
      StopReason stopReason,
      List<String> warnings,
      List<LayoutCosts> tradeoff) {

    /** Takes the figures from a solution. */
    public static Progress of(Solution solution, boolean better, boolean last) {
      return new Progress(
          better || last ? LayoutCosts.of(solution) : null,
          solution.cost(),
          solution.lowerBound().stream().boxed().findAny().orElse(null),
          solution.threads(),
          solution.steps(),
          solution.seconds(),
          solution.kernel(),
          solution.stopReason(),
          solution.warnings(),
          last
              ? solution.tradeoff().stream()
                  .map(
                      point ->
                          new LayoutCosts(
                              WireLayout.of(solution.problem(), point.layout()),
                              point.costs().terms()))
                  .toList()
              : List.of());
    }
  }

  /** Whether the run is over, in whatever way. */
  public boolean hasEnded() {
    return state != State.QUEUED && state != State.RUNNING;
  }

  /** A report without figures. */
  public static RunReport only(State state, String why) {
    return new RunReport(state, why, null);
  }
}
