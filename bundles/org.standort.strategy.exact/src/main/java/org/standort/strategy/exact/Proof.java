package org.standort.strategy.exact;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.strategy.exact.Brancher.Effort;

/**
 * One thread's part in a proof: bounds at the root, probes just above them, a tabu search for a
 * good layout, the tree, and at last a second tree for a tie with fewer moves. The threads must
 * take the same turns, so each turn depends only on what they have gathered.
 *
 * <p>{@linkplain NodeBounds#work Work} is counted, not timed. Shares are of the job's budget.
 */
final class Proof {
  /** Beyond this even the first bound takes seconds, so only the heuristic runs. */
  private static final int MAX_LOCATIONS = 500;

  private static final String HEURISTIC = "tabu";

  /** The heuristic's steps, per location squared: enough for the optimum where a proof is near. */
  private static final long HEURISTIC_STEPS = 50;

  /** Beyond this only a probe has hope, so a brief proof leaves the heuristic to its caller. */
  private static final int HEURISTIC_PAYS = 40;

  /** The probes may take the work of the root so many times per location: one way down is 1/3. */
  private static final double PROBE_DIVES = 1;

  /** The second probe goes this far from the bound to the best cost, and each next twice as far. */
  private static final double FIRST_RISE = 1.0 / 256;

  /** The later probes cut at such parts of that way, if half of it takes less than this work. */
  private static final int EVEN_STEPS = 8;

  private static final double SMALL_HALF = 3e8;

  /** Stages end at these shares, counted from the start: the last two only where there is hope. */
  private static final double ROOT_SHARE = 0.07;

  private static final double USUAL_SHARE = 0.1;
  private static final double PROBE_SHARE = 0.15;
  private static final double MOST_SHARE = 0.25;

  /** The share that it gives to the heuristic. */
  private static final double HEURISTIC_SHARE = 0.015;

  /** It goes on while the share used, times that still needed, is less: guesses get surer. */
  private static final double HOPE = 0.012;

  /** It never takes on more work, since a budget of steps says little about time. */
  private static final double MOST_BRIEF_WORK = 2e10;

  /** The work of the first stage of a brief proof: some hundredths of a second. */
  private static final double SMALL_TREE = 2e7;

  /** A tree with less work is not worth a choice of bounds, nor giving up early. */
  private static final double EASY_TREE = 3e8;

  /** Each tenfold of this work pays for looking ahead at one more level; convex bounds need ten. */
  private static final double WORK_TO_LOOK_AHEAD = 3e5;

  private static final int MOST_LOOK_AHEAD = 5;

  /** With more work than this no bound will finish, and estimates end. */
  private static final double HOPELESS = 1e15;

  /** Beyond so many locations the eigenvectors alone take tenths of a second. */
  private static final int CONVEX_PAYS = 256;

  /** Beyond so many locations even an estimate with convex bounds takes seconds. */
  private static final int CONVEX_TREE_PAYS = 32;

  /** Convex bounds are not tried on a tree that they would have to shrink by more than this. */
  private static final double MOST_CONVEX_GAIN = 100;

  /** The second tree may take twice the work of the first, and this much. */
  private static final double WORK_FOR_TIES = 4e8;

  private final Search search;
  private final boolean brief;
  private final double began;
  private final NodeBounds bounds;
  private final Brancher brancher;
  private final int size;
  private final boolean movesCount;
  private double rootWork;
  private boolean proven;
  private Effort effort = Effort.LEAST;
  private double bound = Double.NEGATIVE_INFINITY;

  private Proof(Search search, boolean brief) {
    this.search = search;
    this.brief = brief;
    began = agreed(search.progress());
    Subproblem problem = new Subproblem(search.problem(), search.closedForms().orElse(List.of()));
    bounds = new NodeBounds(search, problem);
    brancher = new Brancher(search, bounds);
    size = problem.locations;
    movesCount =
        IntStream.range(0, search.problem().facilities().size())
            .anyMatch(facility -> search.problem().currentLocation(facility) != Layout.NONE);
  }

  /** Searches until the proof, or if it is to be brief, while a proof seems near. */
  static void attempt(Search search, boolean brief) {
    if (Subproblem.freeLocations(search.problem()).length <= MAX_LOCATIONS) {
      new Proof(search, brief).run();
    } else if (!brief) {
      search.delegate(HEURISTIC, Long.MAX_VALUE);
    }
  }

  private void run() {
    boolean fresh = agreed((double) search.steps()) == 0;
    double simple =
        agreed(bounds.bound(Node.ROOT, Double.POSITIVE_INFINITY, Integer.MAX_VALUE, false));
    rootWork = bounds.work();
    raise(simple);
    double convex =
        agreed(
            bounds.convexAtRoot(
                () -> size <= CONVEX_PAYS && !search.stopped() && within(ROOT_SHARE)));
    raise(convex);
    boolean probes = bounds.bounded && convex <= simple;
    if (!(probes && probeAtBound(PROBE_DIVES * size * rootWork))) {
      if (brief) {
        improveBriefly();
      } else if (fresh) {
        search.delegate(HEURISTIC, HEURISTIC_STEPS * size * size);
      }
      if (!brief) {
        growToTheEnd();
      } else if (bounds.bounded && !(probes && probeBelowBest())) {
        growWhileSmall(convex > simple);
      }
    }
    if (proven) {
      double limit = 2 * search.threads() * agreed(bounds.work()) + WORK_FOR_TIES;
      Tree ties = Tree.ofTies(search, brancher);
      ties.grow(effort, () -> ties.work() < limit);
    }
    search.bound(bound);
  }

  /** Probes just above the bound, and then ever higher; true after a proof. */
  private boolean probeAtBound(double work) {
    double root = bound;
    double left = work;
    double rise = bounds.rounding.step(root);
    while (true) {
      Tree tree = probe(root + rise, left, USUAL_SHARE);
      if (proven || !tree.open().isEmpty()) {
        return proven;
      }
      // Once the bound itself has failed, hope is small, so the further probes get less.
      left = Math.min(left, work / 4) - tree.work() / search.threads();
      rise = Math.max(2 * rise, FIRST_RISE * (tree.best() - root));
    }
  }

  /**
   * With sparse flows the heuristic ends far above the optimum, which makes the tree look large. So
   * if a lower tree is small, this probes up to the best cost in even steps; true after a proof.
   */
  private boolean probeBelowBest() {
    double root = bound;
    double gap = Tree.below(Double.POSITIVE_INFINITY, search, brancher).best() - root;
    Tree half = Tree.below(root + gap / 2, search, brancher);
    double work =
        TreeSize.estimate(search, brancher, half, effort, SMALL_HALF, () -> within(USUAL_SHARE));
    for (int step = EVEN_STEPS / 2; work < SMALL_HALF && step < EVEN_STEPS - 1 && !proven; step++) {
      if (!probe(root + gap * step / EVEN_STEPS, MOST_BRIEF_WORK / 10, PROBE_SHARE)
          .open()
          .isEmpty()) {
        break;
      }
    }
    return proven;
  }

  /**
   * Searches the tree below a cut, with so much work on each thread at most. It needs no good
   * layout to be small, and either has the optimum or raises the bound to the cut.
   */
  private Tree probe(double cut, double work, double share) {
    Tree tree = Tree.below(agreed(bounds.rounding.up(cut)), search, brancher);
    tree.grow(
        effort,
        () ->
            tree.work() < work * search.threads()
                && within(isNearItsEnd(tree, cut) ? MOST_SHARE : share, tree.progress()));
    take(tree);
    return tree;
  }

  /** Whether a probe has found a layout, or is going all but straight down. */
  private boolean isNearItsEnd(Tree tree, double cut) {
    int depth = tree.open().get(tree.open().size() - 1).depth;
    return tree.best() <= cut || tree.work() <= depth * rootWork * search.threads();
  }

  private void take(Tree tree) {
    proven = tree.isProof();
    raise(tree.bound());
  }

  private void improveBriefly() {
    double until = search.progress() + HEURISTIC_SHARE;
    long most = size <= HEURISTIC_PAYS ? HEURISTIC_STEPS * size * size : size;
    for (long steps = size; steps <= most; steps *= 2) {
      search.delegate(HEURISTIC, steps);
      if (agreed(search.progress() - until) > 0) {
        return;
      }
    }
  }

  /** Grows the tree in stages of doubling work, and estimates the rest before each. */
  private void growWhileSmall(boolean convexIsHigher) {
    Tree tree = Tree.below(Double.POSITIVE_INFINITY, search, brancher);
    BooleanSupplier inTime = () -> within(MOST_SHARE);
    double start = tree.progress();
    double before = agreed(bounds.work());
    double rest = choose(tree, convexIsHigher, MOST_BRIEF_WORK, () -> within(USUAL_SHARE));
    while (tree.canGrow() && rest < MOST_BRIEF_WORK) {
      double done = tree.work();
      double stage = Math.max(SMALL_TREE, done);
      double pause = tree.progress() - began + USUAL_SHARE / 4;
      tree.grow(effort, () -> tree.work() < done + stage && within(pause, tree.progress()));
      rest =
          TreeSize.estimate(
              search, brancher, tree, new Effort(effort.convex(), 0), MOST_BRIEF_WORK, inTime);
      double used = tree.progress() - began;
      double pace = (tree.progress() - start) / (agreed(bounds.work()) - before) / search.threads();
      // The first pace is that of code which is not yet compiled.
      boolean patient = rest < EASY_TREE && used < USUAL_SHARE;
      if ((used * rest * pace > HOPE && !patient) || used > MOST_SHARE) {
        break;
      }
    }
    take(tree);
  }

  private void growToTheEnd() {
    Tree tree = Tree.below(Double.POSITIVE_INFINITY, search, brancher);
    if (bounds.bounded && tree.canGrow() && size <= CONVEX_TREE_PAYS) {
      choose(tree, true, HOPELESS, () -> true);
    }
    tree.grow(
        effort,
        () -> {
          raise(tree.bound());
          return true;
        });
    take(tree);
  }

  /** Takes the bounds that promise the less work, and returns that work. */
  private double choose(Tree tree, boolean tryConvex, double limit, BooleanSupplier goesOn) {
    double simple =
        TreeSize.estimate(search, brancher, tree, Effort.LEAST, MOST_CONVEX_GAIN * limit, goesOn);
    double convex =
        tryConvex && simple >= EASY_TREE && Double.isFinite(simple) && size <= CONVEX_TREE_PAYS
            ? TreeSize.estimate(
                search, brancher, tree, new Effort(true, 0), Math.min(limit, simple), goesOn)
            : Double.POSITIVE_INFINITY;
    double least = Math.min(simple, convex);
    double levels = Math.log10(least / WORK_TO_LOOK_AHEAD) - (convex < simple ? 1 : 0);
    effort = new Effort(convex < simple, (int) Math.min(MOST_LOOK_AHEAD, levels));
    return least;
  }

  /** Where moves count, a bound that may be met waits, as it would end the job at the first tie. */
  private void raise(double proven) {
    bound = Math.max(bound, proven);
    search.bound(movesCount ? bound - bounds.rounding.step(bound) - search.tolerance() : bound);
  }

  private boolean within(double share) {
    return within(share, search.progress());
  }

  private boolean within(double share, double progress) {
    return progress - began < share;
  }

  /** The greatest of the threads' values. */
  private double agreed(double value) {
    return search.gather(value).stream().mapToDouble(Double::doubleValue).max().orElseThrow();
  }
}
