package org.standort.cluster.caller;

import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.standort.api.Options;
import org.standort.cluster.wire.LayoutCosts;
import org.standort.cluster.wire.PackedProblem;
import org.standort.cluster.wire.Protocol;
import org.standort.cluster.wire.RunOrder;
import org.standort.cluster.wire.RunReport;
import org.standort.cluster.wire.RunRequest;
import org.standort.cluster.wire.WireLayout;
import org.standort.model.Costs;
import org.standort.model.Solution;

/** The caller's side of one run: it orders the run, and asks after it until it ends. */
final class WorkerRun {
  /** For each pair of locations, the further time in which a worker must have read a problem. */
  private static final long READING_NANOS_PER_PAIR = 10_000;

  final WorkerLink.Peer peer;
  final Options options;
  private final WireLayout start;
  private final String name = UUID.randomUUID().toString().substring(0, 13);

  /** Takes options whose strategy, seed and threads are set. */
  WorkerRun(WorkerLink.Peer peer, Solution start, Options options) {
    this.peer = peer;
    this.start = WireLayout.of(start);
    this.options = options;
  }

  /** Follows the run to its end, and returns its last report. */
  RunReport follow(
      WorkerLink link,
      PackedProblem packed,
      CheckedJob checked,
      CombinedResult combined,
      BooleanSupplier stop)
      throws CheckedJob.PluginsChanged {
    long size = checked.start.problem().locations().size();
    Duration patience = Protocol.SILENCE.plusNanos(READING_NANOS_PER_PAIR * size * size);
    RunRequest first =
        new RunRequest(
            name,
            RunOrder.of(checked.samples, start, options),
            null,
            combined.best().cost(),
            false);
    RunReport report = link.call(peer, first, packed, patience);
    try {
      while (true) {
        RunReport.Progress progress = report.progress();
        if (progress != null) {
          combined.record(this, progress);
          // Pricing takes time, and most of a curve is no news after the first worker's.
          List<LayoutCosts> claims =
              Stream.concat(
                      Stream.ofNullable(progress.best()),
                      progress.tradeoff().stream()
                          .filter(
                              point ->
                                  combined.improvesCurve(
                                      point.placement().moves(checked.problem),
                                      Costs.of(point.terms()).total())))
                  .toList();
          if (!claims.isEmpty()) {
            checked.check(claims).forEach(combined::offer);
          }
        }
        if (report.hasEnded()) {
          return report;
        }
        Solution best = combined.best();
        boolean behind = progress != null && best.cost() < progress.cost();
        WireLayout suggestion = behind ? WireLayout.of(best) : null;
        report =
            ask(link, new RunRequest(name, null, suggestion, best.cost(), stop.getAsBoolean()));
      }
    } catch (IllegalArgumentException wrong) {
      combined.discredit(this);
      return RunReport.only(
          RunReport.State.FAILED, "it sent a wrong layout: " + wrong.getMessage());
    } finally {
      if (!report.hasEnded()) {
        ask(link, new RunRequest(name, null, null, combined.best().cost(), true));
      }
    }
  }

  private RunReport ask(WorkerLink link, RunRequest request) {
    return link.call(peer, request, PackedProblem.NONE, Protocol.SILENCE);
  }
}
