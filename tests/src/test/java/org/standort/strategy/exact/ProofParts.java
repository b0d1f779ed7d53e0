package org.standort.strategy.exact;

import org.standort.api.Search;

/** Runs the parts of a proof that problems small enough to enumerate would never reach. */
public final class ProofParts {
  private ProofParts() {}

  /** The convex bound on all layouts. */
  public static double convexBound(Search search) {
    return bounds(search).convexAtRoot(() -> true);
  }

  /** Searches the whole tree below the cut, and reports its bound. */
  public static void searchBelow(double cut, Search search, boolean convex, int lookAhead) {
    Tree tree = Tree.below(cut, search, new Brancher(search, bounds(search)));
    tree.grow(new Brancher.Effort(convex, lookAhead), () -> true);
    search.bound(tree.bound());
  }

  private static NodeBounds bounds(Search search) {
    return new NodeBounds(
        search, new Subproblem(search.problem(), search.closedForms().orElseThrow()));
  }
}
