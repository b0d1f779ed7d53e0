package org.standort.cluster.wire;

import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.SerializationConfig;
import java.time.Duration;

/** The names and limits on which callers and workers agree. */
public final class Protocol {
  /** Hazelcast's name for the cluster, and for the executor that takes {@link Call}s. */
  public static final String NAME = "standort";

  /** The member attribute with the {@link #VERSION} that a worker speaks. */
  public static final String VERSION_ATTRIBUTE = "standort.protocol";

  /** To be raised with any change to the messages, or to the problem's format. */
  public static final String VERSION = "3";

  /** The member attribute with the threads that a worker offers. */
  public static final String THREADS_ATTRIBUTE = "standort.threads";

  /** After so much silence the other side counts as gone. A long pause for garbage is shorter. */
  public static final Duration SILENCE = Duration.ofSeconds(15);

  /** The time between Hazelcast's heartbeats. */
  public static final Duration HEARTBEAT = Duration.ofSeconds(2);

  private Protocol() {}

  /** Keeps Hazelcast from making objects of classes that the other side names. */
  public static void refuseNamedClasses(SerializationConfig config) {
    config.setJavaSerializationFilterConfig(noClass());
    config.getCompactSerializationConfig().setZeroConfigFilter(noClass());
  }

  /** An empty list of allowed classes would allow all, so this one has a name that none has. */
  private static JavaSerializationFilterConfig noClass() {
    JavaSerializationFilterConfig filter = new JavaSerializationFilterConfig();
    filter.setDefaultsDisabled(true).getWhitelist().addClasses("no class");
    return filter;
  }
}
