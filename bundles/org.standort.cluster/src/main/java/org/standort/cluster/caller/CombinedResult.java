package org.standort.cluster.caller;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.cluster.wire.LayoutCosts;
import org.standort.cluster.wire.RunReport;
import org.standort.cluster.wire.WireLayout;
import org.standort.model.Costs;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.StopReason;

/** What a job's runs have achieved together. Every layout in it was priced by the caller. */
final class CombinedResult {
  private static final int MAX_HISTORY = 400;

  /** A hall's problem holds the distance between each two blocks that it is drawn with. */
  private static final int MAX_BLOCKS = 2500;

  final Solution start;
  private final Map<WorkerRun, RunReport.Progress> figures = new LinkedHashMap<>();
  private final Set<WorkerRun> discredited = new HashSet<>();
  private final Set<String> warnings;
  private final List<Solution.Improvement> history = new ArrayList<>();

  /** The cheapest layout by its number of moves, where that is cheaper than all with fewer. */
  private final NavigableMap<Integer, Point> curve = new TreeMap<>();

  private Solution best;
  private OptionalLong began = OptionalLong.empty();

  /** The time of the last report, so that the wait for a worker that hangs is not counted. */
  private double seconds;

  private record Point(WireLayout placement, Costs costs) {}

  CombinedResult(Solution start) {
    this.start = start;
    best = start;
    warnings = new LinkedHashSet<>(start.warnings());
    history.add(new Solution.Improvement(0, start.cost()));
    offer(start);
  }

  /** Whether any worker has begun to search. */
  synchronized boolean hasBegun() {
    return began.isPresent();
  }

  /** The time since then. */
  synchronized Duration elapsed() {
    return began.isPresent()
        ? Duration.ofNanos(System.nanoTime() - began.getAsLong())
        : Duration.ZERO;
  }

  /** The best layout and its costs. */
  synchronized Solution best() {
    return best;
  }

  synchronized void record(WorkerRun run, RunReport.Progress progress) {
    // Each report took some time to get here, so the earliest start that one implies is the truest.
    long implied = System.nanoTime() - (long) (progress.seconds() * 1e9);
    began = OptionalLong.of(Math.min(implied, began.orElse(implied)));
    seconds = elapsed().toMillis() / 1000.0;
    figures.put(run, progress);
  }

  /** Whether a layout costs less than all so far that have no more moves. */
  synchronized boolean improvesCurve(int moves, double cost) {
    var rival = curve.floorEntry(moves);
    return rival == null || cost < rival.getValue().costs().total();
  }

  /** Takes a feasible layout. Of those that cost the same, the one with the fewest moves wins. */
  synchronized void offer(Solution priced) {
    int moves = priced.problem().moves(priced.layout());
    if (!improvesCurve(moves, priced.cost())) {
      return;
    }
    curve.tailMap(moves).values().removeIf(point -> point.costs().total() >= priced.cost());
    curve.put(moves, new Point(WireLayout.of(priced), priced.costs()));
    if (priced.cost() < best.cost()) {
      if (history.size() == MAX_HISTORY) {
        IntStream.range(1, MAX_HISTORY / 2).forEach(history::remove); // Every second sample.
      }
      history.add(new Solution.Improvement(seconds, priced.cost()));
    }
    best = curve.lastKey() == moves ? priced : best;
  }

  /** Drops the bound of a run whose costs were not the caller's. */
  synchronized void discredit(WorkerRun run) {
    discredited.add(run);
  }

  synchronized void warn(String warning) {
    warnings.add(warning);
  }

  /** Adds what a worker warns of, unless the caller has said the same. */
  synchronized void warn(String worker, List<String> said) {
    said.stream()
        .filter(warning -> !start.warnings().contains(warning))
        .forEach(warning -> warnings.add("worker " + worker + ": " + warning));
  }

  /** The steps that a run has reported. */
  synchronized long steps(WorkerRun run) {
    RunReport.Progress progress = figures.get(run);
    return progress == null ? 0 : progress.steps();
  }

  /** The result so far. A proof is the reason to stop, unless the job was cut short. */
  synchronized Solution solution(StopReason reason) {
    Map<String, Integer> threads = new HashMap<>();
    Set<String> workers = new TreeSet<>();
    figures.forEach(
        (run, progress) -> {
          threads.merge(run.peer.address(), progress.threads(), Math::max);
          if (progress.steps() > 0) {
            workers.add(run.peer.address());
          }
        });
    Stream<String> kernels = figures.values().stream().map(RunReport.Progress::kernel);
    boolean hasCurve = figures.values().stream().anyMatch(each -> !each.tradeoff().isEmpty());
    Solution.Builder solution =
        (hasCurve ? bestWithCurve() : best.toBuilder())
            .strategy(start.strategy())
            .seed(start.seed())
            .threads(threads.values().stream().mapToInt(Integer::intValue).sum())
            .workers(List.copyOf(workers))
            .steps(figures.values().stream().mapToLong(RunReport.Progress::steps).sum())
            .seconds(seconds)
            .kernel(kernels.filter(name -> !name.isEmpty()).findFirst().orElse(""))
            .history(history)
            .warnings(List.copyOf(warnings));
    OptionalDouble bound = reason == StopReason.FAILED ? OptionalDouble.empty() : bound();
    bound.ifPresent(solution::lowerBound);
    boolean proven = bound.isPresent() && bound.getAsDouble() >= best.cost();
    return solution
        .stopReason(
            switch (reason) {
              case NONE, CANCELLED, PLUGIN_LEFT, FAILED -> reason;
              case OPTIMAL -> proven ? reason : StopReason.FINISHED;
              default -> proven ? StopReason.OPTIMAL : reason;
            })
        .build();
  }

  /** On a problem that has the locations of all points. The best layout is the last of them. */
  private Solution.Builder bestWithCurve() {
    List<Point> points = drawablePoints();
    Problem drawn =
        WireLayout.drawn(best.problem(), points.stream().map(Point::placement).toList());
    Solution.Builder solution =
        Solution.builder(drawn, WireLayout.of(best).layout(drawn), best.costs());
    best.currentCosts().ifPresent(solution::currentCosts);
    return solution
        .termOrigins(best.termOrigins())
        .ruleNames(best.ruleNames())
        .currentBreaches(best.currentBreaches())
        .tradeoff(
            points.stream()
                .map(point -> new PricedLayout(point.placement().layout(drawn), point.costs()))
                .toList());
  }

  /** The curve, less every second inner point for as long as it has too many blocks. */
  private List<Point> drawablePoints() {
    List<Point> points = new ArrayList<>(curve.values());
    while (points.stream().flatMap(each -> each.placement().blocks().stream()).distinct().count()
        > MAX_BLOCKS) {
      IntStream.range(1, (points.size() + 1) / 2).forEach(points::remove);
    }
    return points;
  }

  /** The highest bound that no layout refutes. The caller cannot check it further. */
  private OptionalDouble bound() {
    double cost = best.cost();
    return figures.entrySet().stream()
        .filter(entry -> !discredited.contains(entry.getKey()))
        .flatMap(entry -> Stream.ofNullable(entry.getValue().lowerBound()))
        .mapToDouble(bound -> LayoutCosts.agree(bound, cost) ? cost : bound)
        .filter(bound -> bound <= cost)
        .max();
  }
}
