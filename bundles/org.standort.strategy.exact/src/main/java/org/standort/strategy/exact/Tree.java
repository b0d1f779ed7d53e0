package org.standort.strategy.exact;

import java.util.ArrayList;
import java.util.List;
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

  private final Crew crew;
  private final Search search;
  private final Brancher brancher;
  private final double cut;
  private final boolean ties;
  private final List<Integer> active = new ArrayList<>();
  private List<Node> open;
  private double best = Double.POSITIVE_INFINITY;
  private int mostMoves = Integer.MAX_VALUE;
  private double work;
  private double progress;

  private record Share(
      List<Node> open, double bestCost, int moves, double work, double progress, boolean stopped) {}

  private Tree(Crew crew, Brancher brancher, double cut, boolean ties) {
    this.crew = crew;
    search = crew.search();
    this.brancher = brancher;
    this.cut = cut;
    this.ties = ties;
    open = List.of(brancher.root());
    pool(crew.member() == 0 ? open : List.of(), 0);
  }

  /** Looks for layouts that cost less than both the best and the cut. */
  static Tree below(double cut, Crew crew, Brancher brancher) {
    return new Tree(crew, brancher, cut, false);
  }

  /** Looks for layouts that cost as much as the best, with fewer moves. */
  static Tree ofTies(Crew crew, Brancher brancher) {
    return new Tree(crew, brancher, Double.POSITIVE_INFINITY, true);
  }

  /** No layout costs less. */
  double bound() {
    double least = cutOff();
    for (Node node : open) {
      least = Math.min(least, node.bound);
    }
    return least;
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

  /** Makes a round. All threads must call this alike, while it {@link #canGrow}. */
  void grow(Brancher.Effort effort) {
    List<Node> stack = new ArrayList<>();
    for (int i = active.indexOf(crew.member()); i >= 0 && i < open.size(); i += active.size()) {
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

  private void pool(List<Node> stack, double done) {
    search.suggestion(); // It becomes this thread's best, and so cuts off more.
    search.offer(search.best()); // This rids its cost of the heuristic's rounding.
    int moves = search.problem().moves(search.best());
    List<Share> shares =
        crew.gather(
            new Share(stack, search.bestCost(), moves, done, search.progress(), search.stopped()));
    active.clear();
    if (shares.size() < crew.size()) {
      return; // Some open nodes are missing, so the last round's must stand.
    }
    best = Double.POSITIVE_INFINITY;
    for (int member = 0; member < shares.size(); member++) {
      Share share = shares.get(member);
      best = Math.min(best, share.bestCost());
      work += share.work();
      progress = Math.max(progress, share.progress());
      if (!share.stopped()) {
        active.add(member);
      }
    }
    if (ties) {
      mostMoves = fewestMoves(shares) - 1;
    }
    open = new ArrayList<>();
    for (Share share : shares) {
      for (Node node : share.open()) {
        if (ties ? mostMoves >= 0 : node.bound < cutOff()) {
          open.add(node);
        }
      }
    }
    open.sort(Tree::lessUrgentFirst);
  }

  private int fewestMoves(List<Share> shares) {
    double same = best + Math.min(MOST_NOISE * Math.abs(best), 0.25);
    int fewest = Integer.MAX_VALUE;
    for (Share share : shares) {
      fewest = share.bestCost() <= same ? Math.min(fewest, share.moves()) : fewest;
    }
    return fewest;
  }

  private static int lessUrgentFirst(Node a, Node b) {
    return a.depth == b.depth ? Double.compare(b.bound, a.bound) : a.depth - b.depth;
  }
}
