package org.standort.cluster.caller;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The workers, and how many of their threads this caller's runs have. */
final class WorkerPool {
  /** A worker that was lost may stay on Hazelcast's list for a while, and gets no run so long. */
  private static final Duration REST = Duration.ofSeconds(2);

  private final WorkerLink link;
  private final Duration workerWait;
  private final Map<WorkerLink.Peer, Integer> busy = new HashMap<>();
  private final Map<WorkerLink.Peer, Long> lostAt = new HashMap<>();
  private final Map<WorkerLink.Peer, Long> lastTurn = new HashMap<>();
  private long turns;
  private List<WorkerLink.Peer> peers = List.of();
  private long lastWithWorkers = System.nanoTime();

  /** Takes the time without any worker after which the cluster counts as deserted. */
  WorkerPool(WorkerLink link, Duration workerWait) {
    this.link = link;
    this.workerWait = workerWait;
    refresh();
  }

  synchronized void refresh() {
    long now = System.nanoTime();
    lostAt.values().removeIf(then -> now - then > REST.toNanos());
    List<WorkerLink.Peer> listed = link.peers();
    lastWithWorkers = listed.isEmpty() ? lastWithWorkers : now;
    peers = listed;
    lastTurn.keySet().retainAll(Set.copyOf(listed));
  }

  synchronized List<WorkerLink.Peer> peers() {
    return peers;
  }

  synchronized boolean isDeserted() {
    return peers.isEmpty() && System.nanoTime() - lastWithWorkers > workerWait.toNanos();
  }

  /** These workers by falling number of free threads, and among equals in turn. */
  synchronized List<WorkerLink.Peer> idlestFirst(List<WorkerLink.Peer> candidates) {
    Comparator<WorkerLink.Peer> byLoad =
        Comparator.comparingInt(peer -> busy.getOrDefault(peer, 0) - peer.threads());
    return candidates.stream()
        .sorted(byLoad.thenComparingLong(peer -> lastTurn.getOrDefault(peer, 0L)))
        .toList();
  }

  /** Takes threads for a run, if that leaves the worker with at most so many runs on each. */
  synchronized boolean claim(WorkerLink.Peer peer, int threads, int runsPerThread) {
    boolean fits =
        !lostAt.containsKey(peer)
            && busy.getOrDefault(peer, 0) + threads <= runsPerThread * peer.threads();
    if (fits) {
      busy.merge(peer, threads, Integer::sum);
      lastTurn.put(peer, ++turns);
    }
    return fits;
  }

  synchronized void release(WorkerLink.Peer peer, int threads, boolean lost) {
    busy.computeIfPresent(peer, (same, taken) -> taken == threads ? null : taken - threads);
    if (lost) {
      lostAt.put(peer, System.nanoTime());
    }
  }
}
