package org.standort.cluster.caller;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.standort.api.Cluster;
import org.standort.api.Clusters;
import org.standort.api.Formats;
import org.standort.api.Solver;
import org.standort.cluster.wire.Endpoint;
import org.standort.model.InputException;

/** The {@link Clusters} service. Hazelcast is not loaded before the first connection. */
@Component
public final class ClusterConnector implements Clusters {
  /** How long jobs wait for a worker once the last is gone: time for one to be started again. */
  private static final Duration WORKER_WAIT = Duration.ofSeconds(10);

  private final Solver solver;
  private final Formats formats;
  private final Set<ClusterSolver> open = ConcurrentHashMap.newKeySet();

  /** Called by Declarative Services. */
  @Activate
  public ClusterConnector(@Reference Solver solver, @Reference Formats formats) {
    this.solver = solver;
    this.formats = formats;
  }

  @Override
  public Cluster connect(List<String> addresses) throws IOException {
    if (addresses.isEmpty()) {
      throw new InputException("name at least one worker, as HOST:PORT");
    }
    WorkerLink link = new HazelcastLink(addresses.stream().map(Endpoint::parse).toList());
    ClusterSolver cluster = ClusterSolver.start(solver, formats, link, WORKER_WAIT);
    open.removeIf(ClusterSolver::isClosed);
    open.add(cluster);
    return cluster;
  }

  @Deactivate
  void closeAll() {
    open.forEach(Cluster::close);
  }
}
