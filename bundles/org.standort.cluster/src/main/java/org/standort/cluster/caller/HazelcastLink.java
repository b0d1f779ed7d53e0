package org.standort.cluster.caller;

import com.hazelcast.cluster.Member;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.standort.cluster.wire.Call;
import org.standort.cluster.wire.Endpoint;
import org.standort.cluster.wire.PackedProblem;
import org.standort.cluster.wire.Protocol;
import org.standort.cluster.wire.RunReport;
import org.standort.cluster.wire.RunRequest;

/** The workers as Hazelcast's members, and calls to them as tasks for its executor. */
final class HazelcastLink implements WorkerLink {
  private final Set<String> strangers = ConcurrentHashMap.newKeySet();
  private final ClusterClient client;

  /** As of the last call of {@link #peers}, which the dispatcher makes several times a second. */
  private volatile Map<UUID, Member> members = Map.of();

  /** Connects, or says within seconds why it cannot. */
  HazelcastLink(List<Endpoint> endpoints) throws IOException {
    List<String> answering =
        AddressProbe.answering(endpoints).stream().map(Endpoint::toString).toList();
    strangers.addAll(answering);
    client = ClusterClient.connect(answering);
  }

  @Override
  public List<Peer> peers() {
    List<Peer> peers = new ArrayList<>();
    Map<UUID, Member> listed = new HashMap<>();
    for (Member member : client.members()) {
      listed.put(member.getUuid(), member);
      String address = Endpoint.of(member).toString();
      String threads = String.valueOf(member.getAttribute(Protocol.THREADS_ATTRIBUTE));
      peers.add(
          new Peer(
              member.getUuid(),
              address,
              threads.matches("[1-9]\\d{0,3}") ? Integer.parseInt(threads) : 1));
      strangers.remove(address);
    }
    members = listed;
    return peers;
  }

  @Override
  public List<String> strangers() {
    return strangers.stream().sorted().toList();
  }

  @Override
  public RunReport call(Peer peer, RunRequest request, PackedProblem packed, Duration patience) {
    Member member = members.get(peer.id());
    if (member == null) {
      return RunReport.only(RunReport.State.LOST, "it left the cluster");
    }
    if (!Protocol.VERSION.equals(member.getAttribute(Protocol.VERSION_ATTRIBUTE))) {
      return RunReport.only(
          RunReport.State.REFUSED, "it runs another release of Standort; use the same one");
    }
    try {
      Future<byte[]> answer = client.executor().submitToMember(new Call(request, packed), member);
      return Call.report(answer.get(patience.toMillis(), TimeUnit.MILLISECONDS));
    } catch (IOException garbled) {
      return RunReport.only(
          RunReport.State.FAILED, "its answer cannot be read: " + garbled.getMessage());
    } catch (TimeoutException silent) {
      return RunReport.only(
          RunReport.State.LOST, "it did not answer for " + patience.toSeconds() + " s");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return RunReport.only(RunReport.State.LOST, "the caller was interrupted");
    } catch (ExecutionException | RuntimeException cut) {
      return RunReport.only(RunReport.State.LOST, "the connection broke");
    }
  }

  @Override
  public void close() {
    client.close();
  }
}
