package org.standort.cluster.caller;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.standort.cluster.wire.Endpoint;

/**
 * Finds out which addresses answer at all, and why the others do not. Hazelcast would only wait.
 */
final class AddressProbe {
  /** Long enough for workers that were started in the same breath as their caller. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private static final Duration PAUSE = Duration.ofMillis(200);
  private static final Duration TIMEOUT = Duration.ofSeconds(2);

  private AddressProbe() {}

  /**
   * Those that accept a connection, by number.
   *
   * @throws IOException if none does
   */
  static List<Endpoint> answering(List<Endpoint> endpoints) throws IOException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      List<CompletableFuture<Endpoint>> probes = endpoints.stream().map(AddressProbe::at).toList();
      List<Endpoint> answering = new ArrayList<>();
      List<String> faults = new ArrayList<>();
      for (int i = 0; i < probes.size(); i++) {
        try {
          answering.add(probes.get(i).join());
        } catch (CompletionException failure) {
          faults.add(endpoints.get(i) + " (" + reason(failure.getCause()) + ")");
        }
      }
      if (!answering.isEmpty()) {
        return answering;
      }
      if (System.nanoTime() > deadline) {
        throw new IOException(
            "cannot reach the cluster: no worker answers at "
                + String.join(", ", faults)
                + "; start one with \"standort worker\", or check the address");
      }
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  /** On a thread of its own, since nothing else bounds the look-up of a name. */
  private static CompletableFuture<Endpoint> at(Endpoint endpoint) {
    CompletableFuture<Endpoint> answer = new CompletableFuture<>();
    Daemons.start(
        "standort-address-probe",
        () -> {
          try (Socket socket = new Socket()) {
            InetSocketAddress address = endpoint.resolve();
            socket.connect(address, (int) TIMEOUT.toMillis());
            answer.complete(Endpoint.of(address));
          } catch (IOException failure) {
            answer.completeExceptionally(failure);
          }
        });
    return answer.orTimeout(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
  }

  private static String reason(@Nullable Throwable failure) {
    if (failure instanceof UnknownHostException) {
      return "no such host";
    }
    return failure == null || failure.getMessage() == null
        ? "timed out"
        : failure.getMessage().toLowerCase(Locale.ROOT);
  }
}
