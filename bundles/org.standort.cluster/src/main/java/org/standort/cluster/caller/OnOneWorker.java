package org.standort.cluster.caller;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.standort.api.Options;
import org.standort.cluster.wire.RunReport;
import org.standort.model.StopReason;

/**
 * A job on one worker at a time. Each try has the whole budget, and is told of the best layout of
 * earlier ones.
 */
final class OnOneWorker extends RunPlanner {
  /** A problem that brings down every worker must not go round all of them. */
  private static final int TRIES = 5;

  private int tries;
  private @Nullable StopReason ending;

  OnOneWorker(Options options) {
    super(options);
  }

  @Override
  List<WorkerRun> choose(
      List<WorkerLink.Peer> candidates, WorkerPool pool, CombinedResult combined) {
    if (active.isEmpty()) {
      for (WorkerLink.Peer peer : pool.idlestFirst(candidates)) {
        int threads = Math.min(peer.threads(), options.threads().orElse(1));
        if (pool.claim(peer, threads, 1)) {
          return List.of(new WorkerRun(peer, combined.start, options.withThreads(threads)));
        }
      }
    }
    return List.of();
  }

  @Override
  void completed(WorkerRun run, StopReason reason) {
    ending = reason;
  }

  @Override
  void setBack(WorkerRun run, RunReport.State state, long steps) {
    tries += state == RunReport.State.REFUSED ? 0 : 1;
  }

  @Override
  Optional<StopReason> ending() {
    return Optional.ofNullable(ending);
  }

  @Override
  boolean isSpent(CombinedResult combined) {
    return tries >= TRIES;
  }
}
