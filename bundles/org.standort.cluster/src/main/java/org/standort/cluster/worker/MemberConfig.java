package org.standort.cluster.worker;

import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.core.Hazelcast;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import org.standort.cluster.wire.Call;
import org.standort.cluster.wire.Endpoint;
import org.standort.cluster.wire.Protocol;

/** Hazelcast's settings for a worker. No file and no environment variable changes them. */
final class MemberConfig {
  /** A call holds a thread while it waits to report, so this bounds the runs that are heard. */
  private static final int CALL_THREADS = 256;

  /** How often a worker looks for those of --join that have formed a cluster of their own. */
  private static final String MERGE_SECONDS = "5";

  private MemberConfig() {}

  static Config of(
      InetSocketAddress listen, List<Endpoint> join, int threads, RequestHandler handler) {
    // A lite member holds no data, so nothing has to move when a worker comes or goes.
    Config config = new Config().setClusterName(Protocol.NAME).setLiteMember(true);
    config
        .getMemberAttributeConfig()
        .setAttribute(Protocol.VERSION_ATTRIBUTE, Protocol.VERSION)
        .setAttribute(Protocol.THREADS_ATTRIBUTE, Integer.toString(threads));
    config.getExecutorConfig(Protocol.NAME).setPoolSize(CALL_THREADS).setStatisticsEnabled(false);
    Call.answerWith(handler::answer, config.getSerializationConfig());
    connect(config, listen, join);
    confine(config);
    return config;
  }

  private static void connect(Config config, InetSocketAddress listen, List<Endpoint> join) {
    JoinConfig joining =
        config.getNetworkConfig().setPort(listen.getPort()).setPortAutoIncrement(false).getJoin();
    joining.getMulticastConfig().setEnabled(false);
    joining.getAutoDetectionConfig().setEnabled(false);
    joining
        .getTcpIpConfig()
        .setEnabled(true)
        .setMembers(join.stream().map(Endpoint::toString).toList());
    config
        .setProperty("hazelcast.local.localAddress", listen.getAddress().getHostAddress())
        .setProperty("hazelcast.socket.bind.any", "false")
        .setProperty("hazelcast.heartbeat.interval.seconds", seconds(Protocol.HEARTBEAT))
        .setProperty("hazelcast.max.no.heartbeat.seconds", seconds(Protocol.SILENCE))
        .setProperty("hazelcast.wait.seconds.before.join", "0")
        .setProperty("hazelcast.max.join.seconds", seconds(Protocol.SILENCE.multipliedBy(2)))
        .setProperty("hazelcast.merge.first.run.delay.seconds", MERGE_SECONDS)
        .setProperty("hazelcast.merge.next.run.delay.seconds", MERGE_SECONDS);
  }

  /** Turns off all that takes code, reports elsewhere, or takes time from the search. */
  private static void confine(Config config) {
    // A class that a message names is looked for among Hazelcast's own and the JDK's only.
    config.setClassLoader(Hazelcast.class.getClassLoader());
    Protocol.refuseNamedClasses(config.getSerializationConfig());
    config.getJetConfig().setEnabled(false).setResourceUploadEnabled(false);
    config
        .getManagementCenterConfig()
        .setScriptingEnabled(false)
        .setConsoleEnabled(false)
        .setDataAccessEnabled(false);
    config.getMetricsConfig().setEnabled(false);
    config
        .setProperty("hazelcast.phone.home.enabled", "false")
        .setProperty("hazelcast.health.monitoring.level", "OFF")
        .setProperty("hazelcast.slow.operation.detector.enabled", "false")
        // The framework stops the worker, after it has handed in its last layouts.
        .setProperty("hazelcast.shutdownhook.enabled", "false");
  }

  private static String seconds(Duration duration) {
    return Long.toString(duration.toSeconds());
  }
}
