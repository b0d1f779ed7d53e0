package org.standort.strategy.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.standort.api.Search;
import org.standort.api.Strategy;

/**
 * Depth-first branch and bound with {@link GilmoreLawler} bounds, from a layout found by tabu
 * search. It proves problems of about 15 free facilities in seconds; the time grows about sixfold
 * with each further one. Where a term has no closed form there are no bounds, and it enumerates.
 *
 * <p>The threads work in rounds. After each they pool their open nodes and best costs and deal the
 * nodes out again, which balances the load, repeats from run to run, and gives a valid bound at
 * whatever moment the search is stopped. After the proof, a second tree looks for a layout with the
 * same cost and fewer moves.
 */
@Component
public final class BranchAndBound implements Strategy {
  /** Beyond this even the first bound takes seconds, so only the heuristic runs. */
  private static final int MAX_LOCATIONS = 500;

  /** A round has this many nodes divided by n cubed: some milliseconds, against a pause of less. */
  private static final double ROUND_WORK = 5e6;

  /** The heuristic's steps, per location squared: enough for the optimum where a proof is near. */
  private static final long HEURISTIC_STEPS = 50;

  private static final String HEURISTIC = "tabu";

  /** The second tree may take as many nodes as the first, and those of so many rounds. */
  private static final int ROUNDS_FOR_TIES = 100;

  /** Whatever the search's tolerance, a proof holds to this share of the cost. */
  private static final double MOST_NOISE = 1e-11;

  private record Share(List<Node> open, double bestCost, int moves, long steps, boolean stopped) {}

  /** How far a tree came: no layout costs less than the bound, and if it is complete, one does. */
  private record Outcome(double bound, boolean complete, long steps) {}

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public String description() {
    return "branch and bound: a proof for up to about 15 facilities, else a lower bound";
  }

  @Override
  public boolean isParallel() {
    return true;
  }

  @Override
  public void search(Search search) {
    int size = Subproblem.freeLocations(search.problem()).length;
    if (size > MAX_LOCATIONS) {
      search.delegate(HEURISTIC, Long.MAX_VALUE);
      return;
    }
    Brancher brancher = new Brancher(search);
    double root = brancher.bound(Node.ROOT);
    report(search, root);
    if (search.steps() == 0) {
      search.delegate(HEURISTIC, HEURISTIC_STEPS * size * size);
    }
    double nodesInRound = ROUND_WORK / Math.pow(size, 3);
    Outcome proof = explore(search, brancher, nodesInRound, false, Long.MAX_VALUE);
    if (proof.complete()) {
      explore(
          search,
          brancher,
          nodesInRound,
          true,
          2 * proof.steps() + (long) (ROUNDS_FOR_TIES * nodesInRound));
    }
    search.bound(Math.max(root, proof.bound()));
  }

  /** A bound that may be met waits where moves count, as it would end the job at the first tie. */
  private static void report(Search search, double bound) {
    if (bound < search.bestCost() - search.tolerance()
        || search.problem().moves(search.best()) == 0) {
      search.bound(bound);
    }
  }

  /**
   * Looks for cheaper layouts, or for ties with fewer moves, until all threads have made so many
   * steps.
   */
  private static Outcome explore(
      Search search, Brancher brancher, double nodesInRound, boolean ties, long mostSteps) {
    List<Node> stack = new ArrayList<>(search.thread() == 0 ? List.of(Node.ROOT) : List.of());
    double bound = Double.NEGATIVE_INFINITY;
    while (true) {
      search.suggestion(); // It becomes this thread's best, and so cuts off more.
      search.offer(search.best()); // This rids its cost of the heuristic's rounding.
      List<Share> shares =
          search.gather(
              new Share(
                  List.copyOf(stack),
                  search.bestCost(),
                  search.problem().moves(search.best()),
                  search.steps(),
                  search.stopped()));
      if (shares.size() < search.threads()) {
        return new Outcome(
            bound, false, 0); // Some open nodes are missing, so the last round's bound must stand.
      }
      double best = shares.stream().mapToDouble(Share::bestCost).min().orElseThrow();
      double noise = MOST_NOISE * Math.abs(best);
      int mostMoves =
          ties
              ? shares.stream()
                      .filter(share -> share.bestCost() <= best + Math.min(noise, 0.25))
                      .mapToInt(Share::moves)
                      .min()
                      .orElseThrow()
                  - 1
              : Integer.MAX_VALUE;
      List<Node> open =
          shares.stream()
              .flatMap(share -> share.open().stream())
              .filter(node -> ties ? mostMoves >= 0 : node.bound < best)
              .sorted(
                  Comparator.<Node>comparingInt(node -> node.depth)
                      .thenComparingDouble(node -> -node.bound))
              .toList();
      bound = open.stream().mapToDouble(node -> node.bound).min().orElse(best);
      long steps = shares.stream().mapToLong(Share::steps).sum();
      List<Integer> active =
          IntStream.range(0, shares.size()).filter(i -> !shares.get(i).stopped()).boxed().toList();
      if (open.isEmpty() || active.isEmpty() || steps > mostSteps) {
        return new Outcome(bound, open.isEmpty(), steps);
      }
      if (!ties) {
        report(search, bound);
      }
      stack.clear();
      for (int i = active.indexOf(search.thread()); i >= 0 && i < open.size(); i += active.size()) {
        stack.add(open.get(i));
      }
      for (int i = 0; i < nodesInRound && !stack.isEmpty() && !search.stopped(); i++) {
        Node node = stack.remove(stack.size() - 1);
        double least = Math.min(best, search.bestCost());
        double slack = Math.min(search.tolerance(), MOST_NOISE * Math.abs(least));
        double cutOff = ties ? Math.nextUp(least + slack) : least - slack;
        if (node.bound < cutOff) {
          search.countStep();
          brancher.expand(node, cutOff, mostMoves, stack);
        }
      }
    }
  }
}
