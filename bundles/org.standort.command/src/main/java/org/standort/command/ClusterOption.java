package org.standort.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.standort.api.Cluster;
import org.standort.api.Clusters;
import org.standort.model.InputException;
import picocli.CommandLine.Option;

/** The option that moves a command's searches to a cluster. */
public final class ClusterOption {
  @Option(
      names = "--cluster",
      paramLabel = "HOST:PORT",
      split = ",",
      order = 33,
      description =
          "Search on these workers and all that have joined them; see \"standort worker\".")
  private List<String> addresses = new ArrayList<>();

  /** Connects, if the option was given. */
  public @Nullable Cluster connect(@Nullable Clusters clusters) throws IOException {
    if (addresses.isEmpty()) {
      return null;
    }

    if (clusters == null) {
      throw new InputException("--cluster", "the bundle org.standort.cluster is not running");
    }
    return clusters.connect(addresses);
  }
}
