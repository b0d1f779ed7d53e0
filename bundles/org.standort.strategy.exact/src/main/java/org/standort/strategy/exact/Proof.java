package org.standort.strategy.exact;

import java.util.List;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.strategy.exact.Brancher.Effort;

/**
 * One thread's part in a proof: bounds at the root, probes just above them, a tabu search for a
 * good layout, the tree, and at last a second tree for a tie with fewer moves. The threads must
 * take the same turns, so each turn depends only on what they have gathered.
 *
 * <p>{@linkplain NodeBounds#work Work} is counted, not timed. Shares are of the job's budget, and
 * count from the start of the proof.
 */
final class Proof {
  /** Beyond this even the first bound takes seconds, so only the heuristic runs. */
  private static final int MAX_LOCATIONS = 500;

  /** Up to so many locations the plain tree is done before anything else has paid. */
  private static final int TINY = 8;

  /** Beyond so many locations the eigenvectors alone take tenths of a second. */
  private static final int CONVEX_PAYS = 256;

  /** Beyond so many placements only a probe has hope. */
  private static final int TREE_PAYS = 32 * 32;

  /** Beyond so many locations even an estimate with convex bounds takes seconds. */
  private static final int CONVEX_TREE_PAYS = 32;

  private static final String HEURISTIC = "tabu";

  /** The heuristic's steps, per location squared: enough for the optimum where a proof is near. */
  private static final long HEURISTIC_STEPS = 100;

  /** The second probe goes this far from the bound to the best cost, and each next twice as far. */
  private static final double FIRST_RISE = 1.0 / 256;

  /** The share that a brief proof gives to the heuristic. */
  private static final double HEURISTIC_SHARE = 0.03;

  /** The convex bound at the root and all probes but the first end at this share. */
  private static final double ROOT_SHARE = 0.08;

  /** The first probe ends at this share, and so does the choice of bounds for a brief proof. */
  private static final double TRIAL_SHARE = 0.25;

  /** A brief proof ends at this share even if its tree is small. */
  private static final double MOST_SHARE = 0.6;

  /** It never takes on more work, since a budget of steps says little about time. */
  private static final double MOST_BRIEF_WORK = 1e10;

  /** The work of its first stage: some hundredths of a second. */
  private static final double FIRST_STAGE = 5e7;

  /** A tree with less work is not worth a choice of bounds. */
  private static final double EASY_TREE = 5e8;

  /** Each tenfold of this work pays for looking ahead at one more level; convex bounds need ten. */
  private static final double WORK_TO_LOOK_AHEAD = 2e6;

  private static final int MOST_LOOK_AHEAD = 5;

  /** With more work than this no bound will finish, and estimates end. */
  private static final double HOPELESS = 1e15;

  /** Neither convex bounds nor a better layout are expected to shrink a tree by more than this. */
  private static final double MOST_GAIN = 100;

  /** The second tree may take twice the work of the first, and this much. */
  private static final double WORK_FOR_TIES = 4e8;

  private final Crew crew;
  private final Search search;
  private final double began;
  private final NodeBounds bounds;
  private final Brancher brancher;
  private final int size;
  private final boolean movesCount;
  private double rootWork;
  private boolean proven;
  private Effort effort = Effort.LEAST;
  private double bound = Double.NEGATIVE_INFINITY;

  private Proof(Crew crew) {
    this.crew = crew;
    search = crew.search();
    began = crew.greatest(search.progress());
    Subproblem problem = new Subproblem(search.problem(), search.closedForms().orElse(List.of()));
    bounds = new NodeBounds(search, problem);
    brancher = new Brancher(search, bounds);
    size = problem.locations;
    movesCount = hasCurrentLayout(search.problem());
  }

  private static boolean hasCurrentLayout(Problem problem) {
    for (int facility = 0; facility < problem.facilities().size(); facility++) {
      if (problem.currentLocation(facility) != Layout.NONE) {
        return true;
      }
    }
    return false;
  }

  /** Searches until the proof. */
  static void complete(Search search) {
    if (Subproblem.freeLocations(search.problem()).length > MAX_LOCATIONS) {
      search.delegate(HEURISTIC, Long.MAX_VALUE);
      return;
    }
    Proof proof = new Proof(new Crew(search, false));
    proof.searchToTheEnd();
    proof.conclude();
  }

  /**
   * Searches while a proof seems near. Where only a probe has hope, the first thread makes it, and
   * the others return at once.
   */
  static void brief(Search search) {
    int locations = Subproblem.freeLocations(search.problem()).length;
    boolean alone = Subproblem.facilities(search.problem(), false).length * locations > TREE_PAYS;
    if (locations > MAX_LOCATIONS
        || search.closedForms().isEmpty()
        || (alone && search.thread() > 0)) {
      return;
    }
    Proof proof = new Proof(new Crew(search, alone));
    proof.boundSimply();
    proof.boundCloser();
    if (!proof.proven && !alone) {
      proof.improveBriefly();
      proof.growWhileSmall();
    }
    proof.conclude();
  }

  private void searchToTheEnd() {
    boolean fresh = crew.greatest((double) search.steps()) == 0;
    boolean worthPreparing = size > TINY || !bounds.bounded;
    boundSimply();
    if (worthPreparing && bounds.bounded) {
      boundCloser();
    }
    if (proven) {
      return;
    }
    if (worthPreparing && fresh) {
      search.delegate(HEURISTIC, HEURISTIC_STEPS * size * size);
    }
    Tree tree = Tree.below(Double.POSITIVE_INFINITY, crew, brancher);
    if (worthPreparing && bounds.bounded && tree.canGrow() && size <= CONVEX_TREE_PAYS) {
      choose(tree, HOPELESS, Double.POSITIVE_INFINITY);
    }
    while (tree.canGrow()) {
      tree.grow(effort);
      take(tree);
    }
    take(tree);
  }

  private void boundSimply() {
    double infinite = Double.POSITIVE_INFINITY;
    raise(crew.greatest(bounds.bound(brancher.root(), infinite, Integer.MAX_VALUE, false)));
    rootWork = bounds.work();
  }

  /**
   * Tries the convex bound, and probes unless that is higher. The probes may take the work of the
   * root once for each location; one way down takes a third of that.
   */
  private void boundCloser() {
    double simple = bound;
    raise(
        crew.greatest(
            bounds.convexAtRoot(
                simple, () -> size <= CONVEX_PAYS && !search.stopped() && goesOn(ROOT_SHARE))));
    double work = size * rootWork * crew.size();
    double left = bound > simple ? 0 : work;
    double rise = bounds.rounding.step(simple);
    for (double share = TRIAL_SHARE; left > 0; share = ROOT_SHARE) {
      Tree tree = probe(simple + rise, left, share);
      if (proven || !tree.open().isEmpty()) {
        return;
      }
      // Once the bound itself has failed, hope is small, so the further probes get less.
      left = Math.min(left, work / 8) - tree.work();
      rise = Math.max(2 * rise, FIRST_RISE * (tree.best() - simple));
    }
  }

  /**
   * Searches the tree below a cut, with so much work at most. It needs no good layout to be small,
   * and either has the optimum or raises the bound to the cut.
   */
  private Tree probe(double cut, double work, double share) {
    Tree tree = Tree.below(bounds.rounding.up(cut), crew, brancher);
    while (tree.canGrow() && tree.work() < work && tree.progress() - began < share) {
      tree.grow(effort);
    }
    take(tree);
    return tree;
  }

  private void improveBriefly() {
    double until = search.progress() + HEURISTIC_SHARE;
    long most = HEURISTIC_STEPS * Math.min(size * size, TREE_PAYS);
    for (long steps = size; steps <= most; steps *= 2) {
      search.delegate(HEURISTIC, steps);
      if (crew.greatest(search.progress() - until) > 0) {
        return;
      }
    }
  }

  /**
   * Grows the tree in stages of doubling work, and estimates the rest before each. The first stages
   * get the benefit of the doubt: with sparse flows they find far better layouts than the
   * heuristic.
   */
  private void growWhileSmall() {
    Tree tree = Tree.below(Double.POSITIVE_INFINITY, crew, brancher);
    double rest = choose(tree, MOST_BRIEF_WORK, TRIAL_SHARE);
    double limit = MOST_GAIN * MOST_BRIEF_WORK;
    double stage = FIRST_STAGE;
    while (tree.canGrow() && rest < limit && tree.progress() - began < MOST_SHARE) {
      tree.grow(effort);
      take(tree);
      if (tree.work() > stage) {
        stage = 2 * tree.work();
        limit = tree.work() < EASY_TREE ? limit : MOST_BRIEF_WORK;
        rest = estimate(tree, new Effort(effort.convex(), 0), limit, MOST_SHARE);
      }
    }
    take(tree);
  }

  /** Takes the bounds that promise the less work, and returns that work. */
  private double choose(Tree tree, double limit, double share) {
    double simple = estimate(tree, Effort.LEAST, MOST_GAIN * limit, share);
    double convex =
        simple >= EASY_TREE && Double.isFinite(simple) && size <= CONVEX_TREE_PAYS
            ? estimate(tree, new Effort(true, 0), Math.min(limit, simple), share)
            : Double.POSITIVE_INFINITY;
    double least = Math.min(simple, convex);
    double levels =
        Math.log10(Math.min(least, limit) / WORK_TO_LOOK_AHEAD) - (convex < simple ? 1 : 0);
    effort = new Effort(convex < simple, (int) Math.min(MOST_LOOK_AHEAD, levels));
    return least;
  }

  private double estimate(Tree tree, Effort with, double limit, double share) {
    return TreeSize.estimate(crew, brancher, tree, with, limit, () -> goesOn(share));
  }

  private void conclude() {
    if (proven && movesCount) {
      double limit = 2 * crew.size() * crew.greatest(bounds.work()) + WORK_FOR_TIES;
      Tree ties = Tree.ofTies(crew, brancher);
      while (ties.canGrow() && ties.work() < limit) {
        ties.grow(effort);
        raise(bound);
      }
    }
    search.bound(bound);
  }

  private void take(Tree tree) {
    proven = tree.isProof();
    raise(tree.bound());
  }

  /**
   * Reports the bound even if it has not risen, which keeps the search from stalling. Where moves
   * count, a bound that may be met waits, as it would end the job at the first tie. So does that of
   * a thread alone, or the result would depend on how far the others are.
   */
  private void raise(double proven) {
    bound = Math.max(bound, proven);
    if (!crew.isAlone()) {
      search.bound(movesCount ? bound - bounds.rounding.step(bound) - search.tolerance() : bound);
    }
  }

  private boolean goesOn(double share) {
    raise(bound);
    return search.progress() - began < share;
  }
}
