package org.standort.cluster.worker;

import com.hazelcast.cluster.Member;
import com.hazelcast.cluster.MembershipEvent;
import com.hazelcast.cluster.MembershipListener;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.LifecycleEvent;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.standort.api.Formats;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.api.SolverException;
import org.standort.cluster.wire.Endpoint;
import org.standort.cluster.wire.Protocol;
import org.standort.model.InputException;

/** A running member of a cluster. */
public final class Worker implements AutoCloseable {
  /** Where a worker listens unless it is told otherwise. */
  static final String DEFAULT_ADDRESS = "127.0.0.1:5701";

  private final RequestHandler handler;
  private final HazelcastInstance member;
  private final Consumer<String> log;
  private final CountDownLatch stopped = new CountDownLatch(1);

  /**
   * Listens, and returns once it has joined those of the others that answer.
   *
   * @param threads how many it offers; 0 for all cores
   * @throws InputException for a bad setting, or an address on which it cannot listen
   */
  public Worker(
      Solver solver,
      Formats formats,
      String listen,
      List<String> join,
      int threads,
      Consumer<String> log) {
    this.log = log;
    InetSocketAddress address = ownAddress(Endpoint.parse(listen));
    List<Endpoint> others = join.stream().map(Endpoint::parse).toList();
    int offered = threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
    var unused = Options.defaults().withThreads(offered); // It knows the range.
    handler = new RequestHandler(solver, formats, offered, Protocol.SILENCE, log);
    try {
      member = Hazelcast.newHazelcastInstance(MemberConfig.of(address, others, offered, handler));
    } catch (RuntimeException failure) {
      handler.close();
      throw failure.getCause() instanceof BindException unbound
          ? new InputException(
              "cannot listen on %s (%s); give a free port and an address of this machine"
                  .formatted(listen, unbound.getMessage()))
          : new SolverException(
              "the worker on " + listen + " could not start: " + failure.getMessage());
    }
    follow();
    if (!address.getAddress().isLoopbackAddress()) {
      log.accept(
          "warning: whoever can reach "
              + address()
              + " can use and stop this worker, and traffic is not encrypted; see docs/cluster.md");
    }
    if (!others.isEmpty() && member.getCluster().getMembers().size() == 1) {
      log.accept(
          "No other worker answers at "
              + String.join(", ", join)
              + " yet; this one keeps looking.");
    } else {
      logMembers(member.getCluster().getMembers());
    }
  }

  private static InetSocketAddress ownAddress(Endpoint listen) {
    try {
      InetSocketAddress address = listen.resolve();
      if (address.getAddress().isAnyLocalAddress()) {
        throw new InputException(
            "cannot listen on "
                + listen
                + "; give the one address by which others reach this machine");
      }
      return address;
    } catch (UnknownHostException unknown) {
      throw new InputException("cannot listen on " + listen + ", as there is no such host");
    }
  }

  private void follow() {
    member
        .getCluster()
        .addMembershipListener(
            new MembershipListener() {
              @Override
              public void memberAdded(MembershipEvent event) {
                logMembers(event.getMembers());
              }

              @Override
              public void memberRemoved(MembershipEvent event) {
                logMembers(event.getMembers());
              }
            });
    member
        .getLifecycleService()
        .addLifecycleListener(
            event -> {
              if (event.getState() == LifecycleEvent.LifecycleState.MERGED) {
                logMembers(member.getCluster().getMembers());
              } else if (event.getState() == LifecycleEvent.LifecycleState.SHUTDOWN) {
                stopped.countDown();
              }
            });
  }

  private void logMembers(Set<Member> members) {
    List<String> addresses = members.stream().map(each -> Endpoint.of(each).toString()).toList();
    log.accept(
        "The cluster has %s %s: %s."
            .formatted(
                addresses.size(),
                addresses.size() == 1 ? "worker" : "workers",
                String.join(", ", addresses)));
  }

  /** Where it listens. */
  public Endpoint address() {
    return Endpoint.of(member.getCluster().getLocalMember());
  }

  /** Waits until it is closed, or Hazelcast has shut down by itself. */
  void awaitEnd() throws InterruptedException {
    stopped.await();
  }

  /** Hands in its runs' last layouts, and leaves the cluster. */
  @Override
  public void close() {
    handler.close();
    member.getLifecycleService().terminate();
  }
}
