package org.standort.cluster.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.cluster.Member;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.IExecutorService;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.standort.cluster.wire.Call;
import org.standort.cluster.wire.PackedProblem;
import org.standort.cluster.wire.Protocol;
import org.standort.cluster.wire.RunReport;
import org.standort.cluster.wire.RunRequest;
import org.standort.engine.Solvers;
import org.standort.format.PlainFormats;
import org.standort.model.InputException;

/** What a real member on loopback does with a client that is not Standort's. */
@Timeout(120)
class WireSafetyTest {
  private static final AtomicBoolean AWAKENED = new AtomicBoolean();

  /** A task that Hazelcast would send as a Java object. */
  private static final class Canary implements Callable<String>, Serializable {
    private static final long serialVersionUID = 1L;

    private void readObject(ObjectInputStream in) {
      AWAKENED.set(true);
    }

    @Override
    public String call() {
      return "ran";
    }
  }

  /** One that it would build by reflection, from its class's name. */
  public record Reflected(String word) implements Callable<String> {
    @Override
    public String call() {
      AWAKENED.set(true);
      return word;
    }
  }

  private static Worker worker(String listen) {
    return new Worker(
        Solvers.fromClassPath(), PlainFormats.fromClassPath(), listen, List.of(), 1, line -> {});
  }

  @Test
  void aTaskIsNeverMadeFromAClassThatTheWireNames() throws Exception {
    try (Worker worker = worker("127.0.0.1:0")) {
      ClientConfig config = new ClientConfig().setClusterName(Protocol.NAME);
      config
          .getNetworkConfig()
          .addAddress(worker.address().toString())
          .getAutoDetectionConfig()
          .setEnabled(false);
      HazelcastInstance client = HazelcastClient.newHazelcastClient(config);
      try {
        Member member = client.getCluster().getMembers().iterator().next();
        IExecutorService executor = client.getExecutorService(Protocol.NAME);
        for (Callable<String> task : List.of(new Canary(), new Reflected("ran"))) {
          assertThrows(ExecutionException.class, () -> executor.submitToMember(task, member).get());
          assertFalse(AWAKENED.get());
        }
        Call call = new Call(new RunRequest("unknown", null, null, 0, false), PackedProblem.NONE);
        assertEquals(
            RunReport.State.LOST, Call.report(executor.submitToMember(call, member).get()).state());
      } finally {
        client.shutdown();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "5701, write HOST:PORT",
    "localhost, write HOST:PORT",
    "127.0.0.1:65536, write HOST:PORT",
    "127.0.0.*:5701, write HOST:PORT",
    "0.0.0.0:5701, give the one address"
  })
  void anAddressMustNameOneHostAndPort(String listen, String remedy) {
    String message = assertThrows(InputException.class, () -> worker(listen)).getMessage();
    assertTrue(message.contains(listen) && message.contains(remedy), message);
  }
}
