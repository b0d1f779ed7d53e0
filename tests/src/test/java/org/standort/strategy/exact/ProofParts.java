package org.standort.strategy.exact;

import org.standort.api.Search;

/** Runs the parts of a proof that problems small enough to enumerate would never reach. */
public final class ProofParts {
  private ProofParts() {}

  /** The convex bound on all layouts. */
  public static double convexBound(Search search) {
    NodeBounds bounds = bounds(search);
    double simple =
        bounds.bound(bounds.problem.root, Double.POSITIVE_INFINITY, Integer.MAX_VALUE, false);
    return bounds.convexAtRoot(simple, () -> true);
  }

  /** Searches the whole tree below the cut, and reports its bound. */
  public static void searchBelow(double cut, Search search, boolean convex, int lookAhead) {
    Tree tree = Tree.below(cut, new Crew(search, false), new Brancher(search, bounds(search)));
    while (tree.canGrow()) {
      tree.grow(new Brancher.Effort(convex, lookAhead));
    }
    search.bound(tree.bound());
  }

  private static NodeBounds bounds(Search search) {
    return new NodeBounds(
        search, new Subproblem(search.problem(), search.closedForms().orElseThrow()));
  }
}
