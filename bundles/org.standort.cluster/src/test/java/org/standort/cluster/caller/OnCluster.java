package org.standort.cluster.caller;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.standort.api.Cluster;
import org.standort.api.Job;
import org.standort.api.Solver;
import org.standort.api.SolverException;

/** A test with a cluster, which gives up on workers soon after the last is gone. */
@Timeout(120)
abstract class OnCluster {
  final Workers workers = new Workers();
  private final List<Cluster> open = new ArrayList<>();

  Cluster connect(Solver local) {
    return connect(local, Duration.ofMillis(100));
  }

  Cluster connect(Solver local, Duration workerWait) {
    open.add(ClusterSolver.start(local, Workers.FORMATS, workers, workerWait));
    return open.get(open.size() - 1);
  }

  /** Connects to plain workers of these names. */
  Cluster of(String... addresses) {
    Stream.of(addresses).forEach(address -> workers.join(address, Samples.plain()));
    return connect(Samples.plain());
  }

  static String failure(Job job) {
    return assertThrows(SolverException.class, job::await).getMessage();
  }

  @AfterEach
  void disconnect() {
    open.forEach(Cluster::close);
  }
}
