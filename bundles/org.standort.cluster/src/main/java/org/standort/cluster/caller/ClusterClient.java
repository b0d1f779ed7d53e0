package org.standort.cluster.caller;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.client.config.ClientConnectionStrategyConfig;
import com.hazelcast.cluster.Member;
import com.hazelcast.config.ListenerConfig;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.IExecutorService;
import com.hazelcast.core.LifecycleListener;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.standort.cluster.wire.Protocol;

/** A Hazelcast client. It listens on no port, and reconnects for as long as it is open. */
final class ClusterClient implements AutoCloseable {
  /** For a worker that accepts connections, but may still be joining its cluster. */
  private static final Duration HANDSHAKE = Duration.ofSeconds(8);

  /** How long an address has to itself, before the next is tried beside it. */
  private static final Duration HEAD_START = Duration.ofSeconds(2);

  private static final Duration POLL = Duration.ofMillis(20);
  private static final int RETRY_MILLIS = 500;

  private final HazelcastInstance instance;
  private volatile boolean connected;

  private ClusterClient(List<String> addresses) {
    instance = HazelcastClient.newHazelcastClient(config(addresses));
  }

  /**
   * The first client to get through. One alone would wait out a worker that hangs before it tried
   * the next, so each address gets a client that begins with it.
   */
  static ClusterClient connect(List<String> addresses) throws IOException {
    List<ClusterClient> trying = new ArrayList<>();
    List<String> order = new ArrayList<>(addresses);
    try {
      for (int left = addresses.size(); left > 0; left--) {
        trying.add(new ClusterClient(List.copyOf(order)));
        Collections.rotate(order, -1);
        long deadline = System.nanoTime() + (left > 1 ? HEAD_START : HANDSHAKE).toNanos();
        while (System.nanoTime() < deadline) {
          for (int i = 0; i < trying.size(); i++) {
            if (!trying.get(i).members().isEmpty()) {
              return trying.remove(i);
            }
          }
          LockSupport.parkNanos(POLL.toNanos());
        }
      }
    } finally {
      trying.forEach(ClusterClient::close);
    }
    throw new IOException(
        "cannot reach the cluster: what listens at "
            + String.join(", ", addresses)
            + " does not answer as a Standort worker; check the port, or start the worker again");
  }

  private ClientConfig config(List<String> addresses) {
    ClientConfig config = new ClientConfig().setClusterName(Protocol.NAME);
    config.getNetworkConfig().setAddresses(addresses).getAutoDetectionConfig().setEnabled(false);
    config
        .getConnectionStrategyConfig()
        .setAsyncStart(true)
        .setReconnectMode(ClientConnectionStrategyConfig.ReconnectMode.ASYNC)
        .getConnectionRetryConfig()
        .setInitialBackoffMillis(RETRY_MILLIS)
        .setMaxBackoffMillis(RETRY_MILLIS);
    config.setClassLoader(HazelcastClient.class.getClassLoader());
    Protocol.refuseNamedClasses(config.getSerializationConfig());
    config.getMetricsConfig().setEnabled(false);
    LifecycleListener listener =
        event -> {
          switch (event.getState()) {
            case CLIENT_CONNECTED -> connected = true;
            case CLIENT_DISCONNECTED, SHUTTING_DOWN -> connected = false;
            default -> {}
          }
        };
    return config
        .addListenerConfig(new ListenerConfig(listener))
        .setProperty("hazelcast.client.shuffle.member.list", "false")
        .setProperty(
            "hazelcast.client.heartbeat.interval", Long.toString(Protocol.HEARTBEAT.toMillis()))
        .setProperty(
            "hazelcast.client.heartbeat.timeout", Long.toString(Protocol.SILENCE.toMillis()))
        .setProperty(
            "hazelcast.client.invocation.timeout.seconds",
            Long.toString(Protocol.HEARTBEAT.toSeconds()));
  }

  /** The members; none while the cluster is out of reach. */
  Set<Member> members() {
    return connected ? instance.getCluster().getMembers() : Set.of();
  }

  /** The first call asks the cluster, and may fail as any call to it may. */
  IExecutorService executor() {
    return instance.getExecutorService(Protocol.NAME);
  }

  @Override
  public void close() {
    instance.shutdown();
  }
}
