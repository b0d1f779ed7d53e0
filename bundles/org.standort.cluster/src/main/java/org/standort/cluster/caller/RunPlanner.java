package org.standort.cluster.caller;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.standort.api.Options;
import org.standort.cluster.wire.RunReport;
import org.standort.model.StopReason;

/** Decides which workers get runs of one job, with what options, and when the job is over. */
abstract class RunPlanner {
  /** A worker that loses this job so often gets it no more. */
  private static final int LOSSES = 3;

  private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);

  final Options options;
  final Set<WorkerRun> active = new HashSet<>();
  private final Map<WorkerLink.Peer, Integer> losses = new HashMap<>();
  private final Set<WorkerLink.Peer> excluded = new HashSet<>();
  private final Map<WorkerLink.Peer, Refusal> refusals = new HashMap<>();

  /** A worker may get the plug-in that it lacks, so it is asked again, ever more seldom. */
  private record Refusal(long at, Duration pause) {
    boolean stands() {
      return System.nanoTime() - at < pause.toNanos();
    }
  }

  RunPlanner(Options options) {
    this.options = options;
  }

  /** New runs on some of these workers, whose threads it claims. */
  abstract List<WorkerRun> choose(
      List<WorkerLink.Peer> candidates, WorkerPool pool, CombinedResult combined);

  /** Takes the end of a run by a stop rule. */
  abstract void completed(WorkerRun run, StopReason reason);

  /** Takes any other end of a run, which had reported so many steps. */
  abstract void setBack(WorkerRun run, RunReport.State state, long steps);

  /** Why the job is over, if it is. */
  abstract Optional<StopReason> ending();

  /** Whether no further run could help, though none has completed. */
  abstract boolean isSpent(CombinedResult combined);

  /** The runs to begin now. */
  final List<WorkerRun> dueRuns(WorkerPool pool, CombinedResult combined) {
    List<WorkerLink.Peer> candidates = new ArrayList<>(pool.peers());
    candidates.removeIf(this::isOut);
    active.forEach(run -> candidates.remove(run.peer));
    List<WorkerRun> due = isSpent(combined) ? List.of() : choose(candidates, pool, combined);
    active.addAll(due);
    return due;
  }

  /** Takes a run's last report. */
  final void ended(WorkerRun run, RunReport report, long steps) {
    active.remove(run);
    if (report.state() == RunReport.State.ENDED && report.progress() != null) {
      completed(run, report.progress().stopReason());
      return;
    }
    if (report.state() == RunReport.State.REFUSED) {
      Refusal last = refusals.get(run.peer);
      Duration pause = last == null ? FIRST_PAUSE : last.pause().multipliedBy(2);
      refusals.put(run.peer, new Refusal(System.nanoTime(), pause));
    } else {
      refusals.clear(); // They get another chance at once, as they may be needed now.
      if (report.state() != RunReport.State.LOST
          || losses.merge(run.peer, 1, Integer::sum) >= LOSSES) {
        excluded.add(run.peer);
      }
    }
    setBack(run, report.state(), steps);
  }

  private boolean isOut(WorkerLink.Peer peer) {
    Refusal refusal = refusals.get(peer);
    return excluded.contains(peer) || (refusal != null && refusal.stands());
  }

  /** Whether nothing runs, and no worker can be expected to take the job. */
  final boolean isStranded(WorkerPool pool, CombinedResult combined) {
    List<WorkerLink.Peer> peers = pool.peers();
    return active.isEmpty()
        && (isSpent(combined)
            || (peers.isEmpty() ? pool.isDeserted() : peers.stream().allMatch(this::isOut)));
  }
}
