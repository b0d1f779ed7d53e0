package org.standort.api;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;
import org.standort.model.Layout;
import org.standort.model.Problem;

/**
 * One thread's state in a job: a feasible layout, the moves that the constraints allow, and their
 * deltas. It begins on the start layout. {@code r}, {@code s} and {@code t} are locations.
 *
 * <p>Only the thread that was given it may call it. A move or layout that breaks a pin, a forbidden
 * placement or the cap on moves fails the job. A move that breaks only another rule is not made,
 * and such a layout is {@linkplain #repair repaired}.
 */
@ProviderType
public interface Search {
  /** The problem. */
  Problem problem();

  /** All terms in closed form; empty if any term has none. */
  Optional<List<ClosedForm>> closedForms();

  /** The value of one of the strategy's parameters: what the user set, or its default. */
  String parameter(Parameter parameter);

  /** This thread's random source, which the job's seed determines. */
  RandomGenerator random();

  /** Whether to return now. Cheap enough to ask at every step. */
  boolean stopped();

  /**
   * How much of this thread's budget is used, from 0 to 1: of its steps if they are limited, so
   * that such runs repeat, and otherwise of the time.
   */
  double progress();

  /** The steps that this thread has made. */
  long steps();

  /** The present layout, in O(n). */
  Layout layout();

  /** The facility now on a location, or {@link Layout#NONE}. */
  int facilityAt(int location);

  /** The location that a facility is now on. */
  int locationOf(int facility);

  /** The present layout's cost. */
  double cost();

  /** Any layout's cost, computed from scratch. */
  double cost(Layout layout);

  /**
   * The best layout that this thread has passed through or offered; of equals, that with the fewest
   * moves.
   */
  Layout best();

  /** The cost of {@link #best}. */
  double bestCost();

  /**
   * The most by which rounding may put a cost or delta off, among layouts that cost about as much
   * as the {@link #best}; 0 for whole numbers. A move improves if its delta is below minus this.
   */
  double tolerance();

  /** What swapping the contents of two locations adds to the cost; infinite if not allowed. */
  double delta(int r, int s);

  /**
   * What {@link #rotate} adds to the cost; infinite if not allowed. The locations must differ. O(1)
   * where all terms have closed forms and the problem is small enough for the table of deltas.
   */
  double delta(int r, int s, int t);

  /** Swaps the contents of two locations, as one step. */
  void swap(int r, int s);

  /** Moves what is on r to s, what is on s to t, and what is on t to r, as one step. */
  void rotate(int r, int s, int t);

  /**
   * Makes the swap with the least delta among those that the constraints allow and the rule admits,
   * even if it raises the cost. Swaps of interchangeable facilities or of two empty locations are
   * passed over. Much faster than a loop over {@link #delta(int, int)}. The rule may {@linkplain
   * SwapRule#acceptsShortlist settle for less}.
   *
   * @return false if there was no such swap, or the job was stopped in the middle of the scan
   */
  boolean swapBest(SwapRule rule);

  /**
   * Tries a random move, as one step: a swap, or a longer cycle where forbidden placements stand in
   * the way. It so reaches layouts to which no sequence of allowed swaps leads.
   *
   * @return whether the layout changed
   */
  boolean shake();

  /** Goes to any feasible layout. This is not a step. */
  void moveTo(Layout layout);

  /** Whether the layout keeps all rules, those of plug-ins included. */
  boolean isFeasible(Layout layout);

  /** Whether more than pins rule layouts out, so that allowed swaps may not lead to all others. */
  boolean isConstrained();

  /** A random feasible layout. */
  Layout randomLayout();

  /** The layout itself if it is feasible, else a feasible one that keeps much of it. */
  Layout repair(Layout layout);

  /** Hands in a feasible layout without going there. */
  void offer(Layout layout);

  /**
   * A layout that was {@linkplain Job#suggest suggested} to the job, as by another machine of a
   * cluster, if it costs less than this thread's {@link #best}, which it then becomes.
   */
  Optional<Layout> suggestion();

  /** Counts work that makes no move, such as a branch-and-bound node, as one step. */
  void countStep();

  /**
   * Reports a proof that no feasible layout costs less than this. The job ends as optimal when its
   * best cost meets the bound. Repeating it shows that a proof goes on, for which the default stall
   * limit waits.
   */
  void bound(double lowerBound);

  /** This thread's number, from 0. */
  int thread();

  /** The number of threads that search in this job. */
  int threads();

  /**
   * Waits until each thread has called this, and returns what they gave, in the order of the
   * threads. Threads that share only in this way repeat their results from run to run. The list is
   * shorter than {@link #threads} once a thread has returned or the job is stopping.
   */
  <T> List<T> gather(T contribution);

  /**
   * Runs another strategy on this state, with its default parameters, until it returns or this
   * thread has made so many more steps. All threads of a parallel strategy must call this alike.
   *
   * @return false if no strategy of that name is running
   */
  boolean delegate(String strategy, long steps);
}
