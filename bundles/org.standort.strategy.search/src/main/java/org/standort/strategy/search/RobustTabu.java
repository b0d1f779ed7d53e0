package org.standort.strategy.search;

import java.util.List;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.standort.api.Parameter;
import org.standort.api.Search;
import org.standort.api.Strategy;
import org.standort.model.Problem;
import org.standort.strategy.search.parts.TabuList;

/**
 * Robust tabu search (É. Taillard, <i>Robust taboo search for the quadratic assignment problem</i>,
 * Parallel Computing 17, 1991): always make the best swap that does not undo recent ones, with
 * random tenures, and force placements that have long been neglected. O(n^2) a step.
 *
 * <p>Constraints can cut the feasible layouts into parts that no swap joins. The search then also
 * makes longer cycles of moves and starts afresh now and then.
 */
@Component(property = "org.standort.strategy=tabu")
public final class RobustTabu implements Strategy {
  private static final Parameter TENURE =
      Parameter.number(
          "tenure", 0.5, 0, 100, "the mean steps for which a return is tabu, per location");
  private static final Parameter NEGLECT =
      Parameter.number(
          "neglect",
          5,
          0.01,
          50,
          "the steps before an unused placement is forced, per location squared");

  /** A look for neglect every so many steps; more often breaks up descents with forced swaps. */
  private static final int NEGLECT_INTERVAL = 8;

  @Override
  public String name() {
    return "tabu";
  }

  @Override
  public String description() {
    return "robust tabu search, each thread on its own";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(TENURE, NEGLECT);
  }

  @Override
  public boolean isParallel() {
    return true;
  }

  @Override
  public void search(Search search) {
    Problem problem = search.problem();
    RandomGenerator random = search.random();
    int size = problem.locations().size();

    double longest = 4 * Double.parseDouble(search.parameter(TENURE)) * size;
    int neglect = (int) Math.ceil(Double.parseDouble(search.parameter(NEGLECT)) * size * size);
    boolean cutUp = search.isConstrained();
    TabuList tabu = new TabuList(search, () -> (int) (longest * cube(random.nextDouble())));
    if (search.thread() > 0) {
      search.moveTo(search.randomLayout());
    }
    while (!search.stopped()) {
      if (cutUp && random.nextInt(neglect + size) == 0) {
        search.moveTo(search.randomLayout());
      } else if (cutUp && random.nextInt(size * size) == 0) {
        search.shake();
      } else {
        boolean forced =
            search.steps() % NEGLECT_INTERVAL == 0 && forceIfNeglected(search, tabu, neglect);
        if (!forced && !tabu.step(search.bestCost())) {
          search.shake();
        }
      }
    }
  }

  /** Looks at one random placement, and makes it if it has not been left for so many steps. */
  private static boolean forceIfNeglected(Search search, TabuList tabu, int neglect) {
    int facility = search.random().nextInt(search.problem().facilities().size());
    int from = search.locationOf(facility);
    int to = search.random().nextInt(search.problem().locations().size());
    boolean force =
        tabu.freeFor(facility, to) > neglect
            && from != to
            && Double.isFinite(search.delta(from, to));
    if (force) {
      tabu.chosen(from, to);
      search.swap(from, to);
    }
    return force;
  }

  /** Makes most tenures short and a few long, with a mean of a quarter of the longest. */
  private static double cube(double x) {
    return x * x * x;
  }
}
