package org.standort.strategy.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.standort.api.Search;

/**
 * One thread's view of a depth-first search that all threads make together, in rounds. After each
 * they pool their open nodes and best costs and deal the nodes out again, which balances the load,
 * repeats from run to run, and gives a valid bound at whatever moment the search is stopped. All
 * that can be asked of it is the same on each thread.
 */
final class Tree {
  /** The work of a round: some milliseconds, against a pause of less. */
  private static final double ROUND_WORK = 4e6;

  /** Whatever the search's tolerance, a proof holds to this share of the cost. */
  private static final double MOST_NOISE = 1e-11;

  private final Search search;
  private final Brancher brancher;
  private final double cut;
  private final boolean ties;
  private List<Node> open = List.of(Node.ROOT);
  private List<Integer> active = List.of();
  private double best = Double.POSITIVE_INFINITY;
  private int mostMoves = Integer.MAX_VALUE;
  private double work;
  private double progress;

  private record Share(
      List<Node> open, double bestCost, int moves, double work, double progress, boolean stopped) {}

  private Tree(Search search, Brancher brancher, double cut, boolean ties) {
    this.search = search;
    this.brancher = brancher;
    this.cut = cut;
    this.ties = ties;
    pool(search.thread() == 0 ? open : List.of(), 0);
  }

  /** Looks for layouts that cost less than both the best and the cut. */
  static Tree below(double cut, Search search, Brancher brancher) {
    return new Tree(search, brancher, cut, false);
  }

  /** Looks for layouts that cost as much as the best, with fewer moves. */
  static Tree ofTies(Search search, Brancher brancher) {
    return new Tree(search, brancher, Double.POSITIVE_INFINITY, true);
  }

  /** No layout costs less. */
  double bound() {
    return open.stream().mapToDouble(node -> node.bound).min().orElse(cutOff());
  }

  /** Only what costs less is still sought. */
  double cutOff() {
    return Math.min(best, cut);
  }

  /** The least cost that any thread has found. */
  double best() {
    return best;
  }

  List<Node> open() {
    return open;
  }

  /** Whether the best layout is proven. */
  boolean isProof() {
    return open.isEmpty() && best <= cut;
  }

  /** Whether there are open nodes, and threads to take them. */
  boolean canGrow() {
    return !open.isEmpty() && !active.isEmpty();
  }

  /** The {@linkplain NodeBounds#work work} of all threads. */
  double work() {
    return work;
  }

  /** The furthest {@linkplain Search#progress progress} of a thread. */
  double progress() {
    return progress;
  }

  /** Makes rounds while it can and the condition holds, which must be the same on all threads. */
  void grow(Brancher.Effort effort, BooleanSupplier goesOn) {
    while (canGrow() && goesOn.getAsBoolean()) {
      List<Node> stack = new ArrayList<>();
      for (int i = active.indexOf(search.thread()); i >= 0 && i < open.size(); i += active.size()) {
        stack.add(open.get(i));
      }
      double before = brancher.work();
      while (brancher.work() - before < ROUND_WORK && !stack.isEmpty() && !search.stopped()) {
        Node node = stack.remove(stack.size() - 1);
        double least = Math.min(best, search.bestCost());
        double slack = Math.min(search.tolerance(), MOST_NOISE * Math.abs(least));
        double cutOff = ties ? Math.nextUp(least + slack) : Math.min(cut, least - slack);
        if (node.bound < cutOff) {
          stack.addAll(brancher.children(node, cutOff, mostMoves, effort));
        }
      }
      pool(stack, brancher.work() - before);
    }
  }

  private void pool(List<Node> stack, double done) {
    search.suggestion(); // It becomes this thread's best, and so cuts off more.
    search.offer(search.best()); // This rids its cost of the heuristic's rounding.
    int moves = search.problem().moves(search.best());
    List<Share> shares =
        search.gather(
            new Share(stack, search.bestCost(), moves, done, search.progress(), search.stopped()));
    if (shares.size() < search.threads()) {
      active = List.of(); // Some open nodes are missing, so the last round's must stand.
      return;
    }
    best = shares.stream().mapToDouble(Share::bestCost).min().orElseThrow();
    if (ties) {
      double same = best + Math.min(MOST_NOISE * Math.abs(best), 0.25);
      mostMoves =
          shares.stream()
                  .filter(share -> share.bestCost() <= same)
                  .mapToInt(Share::moves)
                  .min()
                  .orElseThrow()
              - 1;
    }
    open =
        shares.stream()
            .flatMap(share -> share.open().stream())
            .filter(node -> ties ? mostMoves >= 0 : node.bound < cutOff())
            .sorted(
                Comparator.<Node>comparingInt(node -> node.depth)
                    .thenComparingDouble(node -> -node.bound))
            .toList();
    work += shares.stream().mapToDouble(Share::work).sum();
    progress = shares.stream().mapToDouble(Share::progress).max().orElseThrow();
    active =
        IntStream.range(0, shares.size()).filter(i -> !shares.get(i).stopped()).boxed().toList();
  }
}
