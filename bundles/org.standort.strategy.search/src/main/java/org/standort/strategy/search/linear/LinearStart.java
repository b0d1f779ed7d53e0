package org.standort.strategy.search.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.strategy.search.linear.Reassignment.Floor;

/**
 * Offers the layouts that assignment problems give where costs are linear or nearly so. Hubs are
 * held, and tried on other locations; the remaining links are priced as they are in the best
 * layout, again and again while that gains. A cap or a budget becomes a price on moves (Lagrangian
 * relaxation). Linear costs so get a bound, which is a proof unless a rule binds, and often then.
 */
public final class LinearStart {
  /** The most of the budget that it takes in all, and up to which it tries hubs at random. */
  private static final double SHARE = 0.7;

  private static final double HUB_SHARE = 0.25;

  /** It leaves the hubs where they are after so many vain trials for each. */
  private static final int VAIN_TRIALS = 30;

  /** Until a limit is exceeded the price falls so many times by this factor, and then to 0. */
  private static final int FALLS = 5;

  private static final double FALL = 4;
  private static final int MOST_PRICES = 40;

  /** As shares of the cost: a price on moves that only breaks ties, and a proof's precision. */
  private static final double TIE_PRICE = 1e-13;

  private static final double PRECISION = 1e-9;

  private static final Allowance MOVES = Allowance.cap(0);

  private final Search search;
  private final Problem problem;
  private final Linearity linearity;
  private final Reassignment assignment;
  private final List<Floor> floors = new ArrayList<>();

  private record Point(double sum, double used) {}

  private LinearStart(Search search, PlacementCosts costs, Linearity linearity) {
    this.search = search;
    this.linearity = linearity;
    problem = search.problem();
    assignment = new Reassignment(search, costs, linearity.hubs, this::stopped);
  }

  /** Runs on the first thread. Tells each thread whether the problem is one for it. */
  public static boolean run(Search search) {
    if (search.closedForms().isEmpty()) {
      return false;
    }
    PlacementCosts costs = new PlacementCosts(search);
    Linearity linearity = new Linearity(search.problem(), costs);
    if (linearity.isNear() && search.thread() == 0) {
      new LinearStart(search, costs, linearity).run();
    }
    return linearity.isNear();
  }

  private boolean stopped() {
    return search.stopped() || search.progress() > SHARE;
  }

  private void run() {
    if (linearity.isExact()) {
      improves(search.best());
      bound();
      return;
    }
    // Under a limit a hub's partners could not follow it.
    List<Integer> hubs = Allowance.of(problem).isEmpty() ? linearity.hubs : List.of();
    for (int hub : hubs) {
      improves(hub, HubPlaces.central(problem, search.best(), hub, this::stopped));
    }
    settle();
    for (int vain = 0;
        vain < VAIN_TRIALS * hubs.size() && search.progress() < HUB_SHARE && !stopped();
        vain++) {
      int hub = hubs.get(search.random().nextInt(hubs.size()));
      if (improves(hub, HubPlaces.nearby(problem, search.best(), hub, search.random()))) {
        settle();
        vain = 0;
      }
    }
  }

  private void settle() {
    for (boolean gained = true; gained; ) {
      gained = improves(search.best());
    }
  }

  private boolean improves(int hub, int location) {
    return improves(search.best().swapped(search.best().locationOf(hub), location));
  }

  private boolean improves(Layout base) {
    double before = search.bestCost();
    if (assignment.linearise(base)) {
      List<Allowance> allowances = Allowance.of(problem);
      if (allowances.isEmpty()) {
        solve(MOVES, 0);
      }
      allowances.forEach(allowance -> price(allowance, base));
    }
    return search.bestCost() < before - search.tolerance();
  }

  /**
   * Looks for the price at which the allowance is just used up: where the cheapest layouts known
   * within it and beyond it would cost the same. High prices come first, as they are solved fast.
   */
  private void price(Allowance allowance, Layout feasible) {
    Point within = point(allowance, feasible);
    Point beyond = null;
    double price = assignment.prohibitivePrice(allowance) / FALL;
    for (int trial = 1; trial <= MOST_PRICES; trial++) {
      Point found = solve(allowance, price).map(layout -> point(allowance, layout)).orElse(null);
      if (found == null
          || found.used() == allowance.most()
          || (beyond != null && (found.equals(within) || found.equals(beyond)))) {
        return;
      }
      if (found.used() < allowance.most()) {
        within = found;
      } else {
        beyond = found;
      }
      double next =
          beyond != null
              ? (within.sum() - beyond.sum()) / (beyond.used() - within.used())
              : trial < FALLS ? price / FALL : 0;
      if (next == price || next < 0 || !Double.isFinite(next)) {
        return;
      }
      price = next;
    }
  }

  private Point point(Allowance allowance, Layout layout) {
    return new Point(assignment.sum(layout), allowance.used(problem, layout));
  }

  private Optional<Layout> solve(Allowance allowance, double price) {
    if (stopped()) {
      return Optional.empty();
    }
    Optional<Layout> found = assignment.solve(allowance, price);
    found.ifPresent(this::offer);
    if (found.isPresent() && linearity.isExact()) {
      floors.add(assignment.floor(allowance, price));
      if (price == 0 && problem.moves(found.get()) > 0) {
        double size = Math.max(1, Math.abs(assignment.sum(found.get())));
        assignment
            .solve(MOVES, Math.scalb(1.0, Math.getExponent(TIE_PRICE * size)))
            .ifPresent(this::offer);
      }
    }
    search.countStep();
    return found;
  }

  private void offer(Layout layout) {
    search.offer(search.repair(layout));
  }

  /** Costs differ from sums by a constant, so the best is as far from the optimum as its sum. */
  private void bound() {
    if (floors.isEmpty()) {
      return;
    }
    double cost = search.cost(search.best());
    double sum = assignment.sum(search.best());
    double blur = assignment.cancellation() + 8 * (Math.ulp(cost) + Math.ulp(sum));
    boolean whole = assignment.isWhole();
    double least = Double.POSITIVE_INFINITY;
    for (Floor floor : floors) {
      double gap = Math.max(0, sum - floor.value());
      double error = floor.error() + blur;
      boolean met =
          gap <= search.tolerance()
              && gap + error <= PRECISION * Math.abs(cost) + Double.MIN_NORMAL;
      least = Math.min(least, met ? 0 : whole ? Math.floor(gap + error) : gap + error);
    }
    search.bound(cost - least);
  }
}
