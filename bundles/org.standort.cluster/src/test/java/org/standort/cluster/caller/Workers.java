package org.standort.cluster.caller;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.standort.api.Formats;
import org.standort.api.Solver;
import org.standort.cluster.wire.PackedProblem;
import org.standort.cluster.wire.Protocol;
import org.standort.cluster.wire.RunOrder;
import org.standort.cluster.wire.RunReport;
import org.standort.cluster.wire.RunRequest;
import org.standort.cluster.worker.RequestHandler;
import org.standort.format.PlainFormats;

/**
 * Real request handlers and solvers behind a link without a network, whose reports a test can
 * change.
 */
final class Workers implements WorkerLink {
  static final Formats FORMATS = PlainFormats.fromClassPath();

  final List<RunRequest> requests = new CopyOnWriteArrayList<>();
  private final Map<Peer, BiFunction<RunRequest, PackedProblem, RunReport>> peers =
      new ConcurrentHashMap<>();
  private final List<RequestHandler> handlers = new CopyOnWriteArrayList<>();

  void join(String address, Solver solver) {
    join(address, solver, report -> report);
  }

  void join(String address, Solver solver, UnaryOperator<RunReport> onTheWay) {
    RequestHandler handler = new RequestHandler(solver, FORMATS, 1, Protocol.SILENCE, line -> {});
    handlers.add(handler);
    peers.put(
        new Peer(UUID.randomUUID(), address, 1),
        (request, packed) -> onTheWay.apply(handler.answer(request, packed)));
  }

  void kill(String address) {
    peers.keySet().removeIf(peer -> peer.address().equals(address));
  }

  List<RunOrder> orders() {
    return requests.stream().map(RunRequest::order).filter(Objects::nonNull).toList();
  }

  @Override
  public List<Peer> peers() {
    return peers.keySet().stream().sorted(Comparator.comparing(Peer::address)).toList();
  }

  @Override
  public List<String> strangers() {
    return List.of();
  }

  @Override
  public RunReport call(Peer peer, RunRequest request, PackedProblem packed, Duration patience) {
    requests.add(request);
    var worker = peers.get(peer);
    return worker == null
        ? RunReport.only(RunReport.State.LOST, "it was killed")
        : worker.apply(request, packed);
  }

  @Override
  public void close() {
    handlers.parallelStream().forEach(RequestHandler::close);
  }
}
