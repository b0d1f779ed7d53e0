package org.standort.strategy.search;

import java.util.function.DoubleSupplier;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.strategy.search.annealing.Annealer;
import org.standort.strategy.search.groups.GroupSearch;
import org.standort.strategy.search.parts.Facilities;
import org.standort.strategy.search.parts.Rounds;
import org.standort.strategy.search.parts.UniformityCheck;
import org.standort.strategy.search.sparse.Proximity;

/**
 * The stage of {@link Auto} for facilities that form groups, such as cells and departments.
 * Annealing and the {@link GroupSearch} each get a trial. If the groups do better they get most of
 * the budget, for many coolings, since each ends with another large-scale order.
 */
final class ClusteredSearch {
  /** With fewer free locations tabu search moves groups too; with more, bonds take too long. */
  private static final int SMALLEST = 40;

  private static final int LARGEST = 1500;

  /** The least share of the facilities that must be in groups. */
  private static final double GROUPED = 0.3;

  /**
   * Dense flows can have basins that no group leaves; the best of so many descents is the start.
   */
  private static final int DESCENTS = 14;

  /** The most of the budget for the descents, and for the trials of annealing and of groups. */
  private static final double DESCENDING = 0.25;

  private static final double ANNEALING_TRIAL = 0.04;
  private static final double GROUPS_TRIAL = 0.1;

  /** The share of the cost by which groups must win, as so short an annealing is a weak rival. */
  private static final double LEAD = 0.01;

  /** The shares of what descents leave at which fresh coolings end, and that of the best layout. */
  private static final double COOLED = 0.75;

  private static final double MENDED = 0.85;

  /** The moves of the first cooling for each location, and by how much each is longer. */
  private static final double FIRST_COOLING = 40;

  private static final double GROWTH = 1.15;

  /** The share of uphill moves at the start: one that melts a layout, and one that mends it. */
  private static final double HOT = 0.5;

  private static final double WARM = 0.05;

  private final Search search;
  private final GroupSearch groups;
  private double length;

  private ClusteredSearch(Search search, long freeLocations) {
    this.search = search;
    groups = new GroupSearch(search);
    length = FIRST_COOLING * (double) freeLocations;
  }

  /** All threads must call this alike, after the {@link Opening}. */
  static void run(Search search, long freeLocations) {
    if (freeLocations < SMALLEST
        || search.problem().locations().size() > LARGEST
        || search.closedForms().isEmpty()) {
      return;
    }
    // Only the last thread has made the descent.
    boolean grouped = search.thread() == search.threads() - 1 && hasGroups(search);
    if (search.gather(grouped).contains(true) && !search.gather(search.stopped()).contains(true)) {
      new ClusteredSearch(search, freeLocations).run();
    }
  }

  private static boolean hasGroups(Search search) {
    if (UniformityCheck.isNoise(search.problem())) {
      return false;
    }
    search.moveTo(search.best());
    Opening.descend(search, search.progress() + DESCENDING);
    return !search.stopped()
        && new GroupSearch(search).countGrouped(search.best())
            >= GROUPED * Facilities.movable(search.problem()).length;
  }

  private void run() {
    descend();
    Opening.share(search);
    Layout start = search.layout();
    double begin = search.progress();
    double cooled = begin + COOLED * (1 - begin);
    new Annealer(search, new Proximity(search))
        .cool(until(search.progress() + ANNEALING_TRIAL), Annealing.HOT);
    Opening.share(search);
    double annealed = search.bestCost();
    cool(start, search.progress() + GROUPS_TRIAL);
    if (!search.gather(search.bestCost() < annealed - LEAD * Math.abs(annealed)).contains(true)) {
      return;
    }
    while (search.progress() < cooled && !search.stopped()) {
      cool(search.best(), cooled);
    }
    Opening.share(search);
    groups.cool(search.best(), until(begin + MENDED * (1 - begin)), WARM);
    Opening.share(search);
  }

  private void descend() {
    long facilities = search.problem().facilities().size();
    boolean dense =
        UniformityCheck.zeros(search.problem().flows()) < 0.9 * (double) (facilities * facilities);
    double end = search.progress() + DESCENDING;
    int share = dense ? (DESCENTS + search.threads() - 1) / search.threads() : 0;
    for (int i = 0; i < share && search.progress() < end && !search.stopped(); i++) {
      search.moveTo(search.randomLayout());
      Opening.descend(search, end);
    }
  }

  /** One cooling, which is cut to end by that progress. */
  private void cool(Layout start, double end) {
    long before = search.steps();
    DoubleSupplier budget = until(end);
    groups.cool(
        start,
        () -> Math.max((double) (search.steps() - before) / length, budget.getAsDouble()),
        HOT);
    length *= GROWTH;
  }

  private DoubleSupplier until(double end) {
    return Rounds.until(search, end);
  }
}
