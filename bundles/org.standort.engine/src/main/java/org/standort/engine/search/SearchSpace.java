package org.standort.engine.search;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.standort.engine.moves.TradeoffPoints;
import org.standort.engine.plugins.Objective;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Solution;

/**
 * The layouts among which one job searches: all in which given locations and halls differ.
 *
 * @param <L> a layout as its strategies have it
 */
public interface SearchSpace<L> {
  /** Makes a team's searches, each on its own thread. */
  interface Searches<L> {
    /** The search of one thread. */
    SearchThread<L> open(int number, RandomGenerator random);
  }

  /** The terms and the plug-ins' rules. */
  Objective objective();

  /** What the user should know before the search. */
  List<String> warnings();

  /** A feasible layout to begin on. */
  L start();

  /** The start with its costs, and with today's costs and breaches. */
  Solution opening();

  /** Whether it is plain that no layout is better than the start. */
  boolean isStartOptimal();

  /** The share within which two costs count as equal, beyond what rounding does. */
  double sameCost();

  /** The best layouts for each number of moves so far, if they are wanted. */
  Optional<TradeoffPoints<?>> curve();

  /** A layout of the problem, or of the hall as it was drawn for it, in this space's form. */
  L layout(Problem problem, Layout layout);

  /** How many facilities the layout moves. */
  int moves(L layout);

  /** Each rule that the layout breaks, in words. */
  List<String> breaches(L layout);

  /** The layout with its costs, from the evaluators. */
  Solution price(L layout);

  /**
   * The result for the best layout, with its stages and the trade-off.
   *
   * @param reduceMoves whether a layout that is as cheap with fewer moves may take its place
   * @param late whether the job's time is up, so that this should be brief
   */
  Solution conclude(L best, boolean reduceMoves, boolean late);

  /** The searches for a team. */
  Searches<L> searches(Team<L> team);
}
