package org.standort.cluster.caller;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.standort.api.Options;
import org.standort.cluster.wire.RunReport;
import org.standort.model.StopReason;

/**
 * A job on every worker. Each applies the stop rules itself, and as it also has the others' best
 * layouts, the first to meet a rule speaks for all. Only a step limit is shared out.
 */
final class OnAllWorkers extends RunPlanner {
  /** As on one machine, two jobs may share the threads, and further ones wait. */
  private static final int JOBS_PER_THREAD = 2;

  private final SplittableRandom seeds;
  private final Set<WorkerLink.Peer> finished = new HashSet<>();
  private boolean firstRun = true;
  private boolean stepsUsed;
  private @Nullable StopReason ending;

  /** Under a step limit, the steps that no run has made or been given. */
  private long stepsLeft;

  OnAllWorkers(Options options) {
    super(options);
    seeds = new SplittableRandom(options.seed().orElseThrow());
    stepsLeft = options.maxSteps().orElse(0);
  }

  @Override
  List<WorkerRun> choose(
      List<WorkerLink.Peer> candidates, WorkerPool pool, CombinedResult combined) {
    boolean counted = options.maxSteps().isPresent();
    if (counted && stepsLeft == 0 && !active.isEmpty()) {
      return List.of();
    }
    candidates.removeAll(finished);
    candidates.removeIf(peer -> !pool.claim(peer, threads(peer), JOBS_PER_THREAD));
    long unserved = candidates.stream().mapToLong(this::threads).sum();
    List<WorkerRun> runs = new ArrayList<>();
    for (WorkerLink.Peer peer : candidates) {
      Options own = next(combined).withThreads(threads(peer));
      if (counted) {
        long steps = stepsLeft - stepsLeft / unserved * (unserved - threads(peer));
        stepsLeft -= steps;
        unserved -= threads(peer);
        own = own.withMaxSteps(steps);
      }
      runs.add(new WorkerRun(peer, combined.best(), own));
    }
    return runs;
  }

  private int threads(WorkerLink.Peer peer) {
    return Math.min(peer.threads(), options.threads().orElse(Integer.MAX_VALUE));
  }

  /** The options of a further run: a seed of its own, and the time that is left. */
  private Options next(CombinedResult combined) {
    Options own = firstRun ? options : options.withSeed(seeds.nextLong());
    firstRun = false;
    Optional<Duration> left = timeLeft(combined);
    if (left.isPresent()) {
      own = own.withTimeLimit(Collections.max(List.of(left.get(), Duration.ofMillis(1))));
    }
    return own;
  }

  private Optional<Duration> timeLeft(CombinedResult combined) {
    return options.timeLimit().map(limit -> limit.minus(combined.elapsed()));
  }

  @Override
  void completed(WorkerRun run, StopReason reason) {
    switch (reason) {
      case STEP_LIMIT -> stepsUsed = true;
      case FINISHED -> finished.add(run.peer);
      default -> ending = ending == null ? reason : ending;
    }
  }

  @Override
  void setBack(WorkerRun run, RunReport.State state, long steps) {
    stepsLeft += Math.max(0, run.options.maxSteps().orElse(0) - steps);
  }

  @Override
  Optional<StopReason> ending() {
    if (ending != null || !active.isEmpty()) {
      return Optional.ofNullable(ending);
    }
    if (!finished.isEmpty()) {
      return Optional.of(StopReason.FINISHED);
    }
    return stepsUsed && stepsLeft == 0 ? Optional.of(StopReason.STEP_LIMIT) : Optional.empty();
  }

  @Override
  boolean isSpent(CombinedResult combined) {
    return timeLeft(combined).filter(Duration::isNegative).isPresent();
  }
}
