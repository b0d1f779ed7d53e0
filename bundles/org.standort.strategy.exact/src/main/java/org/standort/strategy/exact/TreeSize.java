package org.standort.strategy.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.standort.api.Search;

/**
 * Estimates the work that is left in a tree, after D. E. Knuth (1975) and P. C. Chen (1992): it
 * goes down level by level, and splits only a sample of each, in which a node stands for many.
 */
final class TreeSize {
  /** The nodes of a level that each thread splits: more is surer, and takes longer. */
  private static final int SAMPLE = 24;

  private record Sampled(Node node, double weight) {}

  private TreeSize() {}

  /**
   * The mean of the threads' estimates. It is infinite if one passes the limit, or must end early.
   */
  static double estimate(
      Crew crew,
      Brancher brancher,
      Tree tree,
      Brancher.Effort effort,
      double limit,
      BooleanSupplier goesOn) {
    Search search = crew.search();
    double work = 0;
    List<Sampled> level = tree.open().stream().map(node -> new Sampled(node, 1)).toList();
    while (!level.isEmpty() && work <= limit) {
      List<Sampled> next = new ArrayList<>();
      double waiting = 0;
      for (Sampled each : sample(level, tree.cutOff(), search.random().nextDouble())) {
        if (work + waiting > limit || search.stopped() || !goesOn.getAsBoolean()) {
          work = Double.POSITIVE_INFINITY;
          break;
        }
        double before = brancher.work();
        List<Node> children =
            brancher.children(each.node(), tree.cutOff(), Integer.MAX_VALUE, effort);
        children.forEach(child -> next.add(new Sampled(child, each.weight())));
        double spent = each.weight() * (brancher.work() - before);
        work += spent;
        waiting += children.size() * spent / 2; // A child takes at least about half as much.
      }
      level = next;
    }
    return crew.gather(work > limit ? Double.POSITIVE_INFINITY : work).stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .orElseThrow();
  }

  /** Draws at even intervals, and favours nodes with much room, which have most of the tree. */
  private static List<Sampled> sample(List<Sampled> level, double cutOff, double offset) {
    if (level.size() <= SAMPLE) {
      return level;
    }
    List<Sampled> sorted =
        level.stream().sorted(Comparator.comparingDouble(each -> each.node().bound)).toList();
    double widest = cutOff - sorted.get(0).node().bound;
    double[] mass =
        sorted.stream()
            .mapToDouble(each -> each.weight() * Math.pow((cutOff - each.node().bound) / widest, 2))
            .toArray();
    double interval = Arrays.stream(mass).sum() / SAMPLE;
    List<Sampled> drawn = new ArrayList<>();
    double reached = offset;
    for (int i = 0; i < mass.length; i++) {
      double expected = mass[i] / interval;
      if (Math.floor(reached + expected) > Math.floor(reached)) {
        Sampled each = sorted.get(i);
        drawn.add(new Sampled(each.node(), each.weight() / Math.min(1, expected)));
      }
      reached += expected;
    }
    return drawn;
  }
}
