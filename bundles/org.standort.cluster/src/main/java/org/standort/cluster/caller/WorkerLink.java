package org.standort.cluster.caller;

import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.standort.cluster.wire.PackedProblem;
import org.standort.cluster.wire.RunReport;
import org.standort.cluster.wire.RunRequest;

/** The way to a cluster's workers. */
interface WorkerLink extends AutoCloseable {
  /**
   * A worker, for as long as its process lives.
   *
   * @param id what tells it from an earlier one at the same address
   * @param address where it listens
   * @param threads how many it offers
   */
  record Peer(UUID id, String address, int threads) {}

  /** The workers that there are now; none while the cluster is out of reach. */
  List<Peer> peers();

  /** Addresses that the user gave and that answered, but have never been among the peers. */
  List<String> strangers();

  /** Sends a request, and waits so long at most for the report. A mishap is reported as well. */
  RunReport call(Peer peer, RunRequest request, PackedProblem packed, Duration patience);

  @Override
  void close();
}
