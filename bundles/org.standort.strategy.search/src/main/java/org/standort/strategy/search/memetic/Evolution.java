package org.standort.strategy.search.memetic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.strategy.search.parts.Facilities;
import org.standort.strategy.search.parts.Kinds;
import org.standort.strategy.search.parts.Member;
import org.standort.strategy.search.parts.Rounds;
import org.standort.strategy.search.parts.UniformityCheck;

/** One thread's part in a {@code memetic} search. Work is counted in the steps of all threads. */
public final class Evolution {
  /** The first round's steps per facility: the least with which a population is of use. */
  private static final double FIRST_ROUND = 600;

  /** The children in a round for each member: more settle it further, but with shorter runs. */
  private static final double CHILDREN = 150;

  /** The members are the cube root of the round's steps per facility; on noise this share of it. */
  private static final double MEMBERS_ON_NOISE = 0.25;

  private static final int FEWEST_MEMBERS = 4;

  /** Choosing survivors takes the square of this, which must stay small beside breeding. */
  private static final int MOST_MEMBERS = 150;

  /** The distance that survivors keep at the start of a round, as a share of the span. */
  private static final double FIRST_DISTANCE = 0.9;

  /** The scout's steps per facility squared, and the most of the budget that it may take. */
  private static final long SCOUT_STEPS = 150;

  private static final double SCOUT_SHARE = 0.3;

  /**
   * By how much a round is longer than one that beat all before it, or did not. Many short rounds
   * find a narrow optimum more often than a long one, which settles in the widest basin.
   */
  private static final double GROWTH_AFTER_GAIN = 2;

  private static final double GROWTH_IN_VAIN = 1.1;

  /** A round that would take this share of the rest takes all, and recombines the earlier ones. */
  private static final double LARGEST_SHARE = 0.35;

  private final Search search;

  /** The greatest distance that two layouts can have. */
  private final int span;

  private final boolean noise;
  private final Breeder breeder;
  private final Kinds kinds;

  /** The best layout of each round so far. */
  private final List<Member> winners = new ArrayList<>();

  /** The layouts from which this thread's next founders start, in place of random ones. */
  private final Deque<Layout> ancestors = new ArrayDeque<>();

  private long work;
  private double progress;

  private record Brood(List<Member> children, double progress, boolean stopped) {}

  public Evolution(Search search) {
    this.search = search;
    Problem problem = search.problem();
    Layout start = search.layout();
    int facilities = problem.facilities().size();
    Kinds own = search.thread() == 0 ? Kinds.of(search) : Kinds.distinct(facilities);
    kinds = search.gather(own).get(0);
    search.moveTo(start);
    int movable = Facilities.movable(problem).length - kinds.agreement(problem.locations().size());
    span = (int) Math.max(1, Math.min(movable, 2L * Facilities.mostMovers(problem)));
    noise = UniformityCheck.isNoise(problem);
    breeder = new Breeder(search, kinds, span, noise);
  }

  public void run() {
    if (noise) {
      scout();
    }
    progress = search.gather(search.progress()).get(0);
    Rounds rounds = new Rounds(FIRST_ROUND * span, progress);
    if (search.thread() == 0) {
      ancestors.add(search.best()); // It may be a good one.
    }
    while (evolve(rounds)) {
      if (noise) {
        rounds.next((double) work, progress);
      } else {
        planAfterWinner(rounds);
      }
    }
  }

  private void planAfterWinner(Rounds rounds) {
    double newest = winners.get(winners.size() - 1).cost();
    boolean gained = winners.stream().filter(winner -> winner.cost() <= newest).count() == 1;
    winners.sort(Comparator.comparingDouble(Member::cost));
    rounds.next(
        (double) work, progress, gained ? GROWTH_AFTER_GAIN : GROWTH_IN_VAIN, LARGEST_SHARE);
    for (int i = search.thread(); rounds.isLast() && i < winners.size(); i += search.threads()) {
      ancestors.add(winners.get(i).layout());
    }
  }

  /** Noise may hide one deep basin, which a search that roams finds long before one that digs. */
  private void scout() {
    long end = search.steps() + SCOUT_STEPS * span * span;
    double share = search.progress() + SCOUT_SHARE * (1 - search.progress());
    if (search.thread() > 0) {
      search.moveTo(search.randomLayout());
    }
    while (search.steps() < end && search.progress() < share && !search.stopped()) {
      breeder.roam((long) span * span);
    }
  }

  /** Runs one round from a new population; false if all threads have stopped. */
  private boolean evolve(Rounds rounds) {
    double budget = rounds.expectedLength() / span;
    double wanted = StrictMath.cbrt(budget) * (noise ? MEMBERS_ON_NOISE : 1);
    int members = (int) Math.max(FEWEST_MEMBERS, Math.min(MOST_MEMBERS, wanted));
    long steps = (long) (span * Math.max(1, budget / members / CHILDREN));
    int share = (members / 2 + search.threads() - 1) / search.threads();
    Population population = new Population(members, kinds);
    for (double fraction = 0; fraction < 1; fraction = rounds.fraction((double) work, progress)) {
      List<Member> children = breed(population, share, steps);
      if (search.thread() == 0) {
        search.suggestion().ifPresent(guest -> children.add(new Member(guest, search.bestCost())));
      }
      List<Brood> broods = search.gather(new Brood(children, search.progress(), search.stopped()));
      if (broods.stream().allMatch(Brood::stopped)) {
        return false;
      }
      work += steps * share * search.threads();
      progress = broods.get(0).progress();
      population.admit(
          broods.stream().flatMap(brood -> brood.children().stream()).toList(),
          Math.max(1, FIRST_DISTANCE * span * (1 - fraction)));
      breeder.learn(population);
    }
    winners.add(population.get(0));
    return true;
  }

  private List<Member> breed(Population population, int count, long steps) {
    List<Member> children = new ArrayList<>();
    while (children.size() < count && !search.stopped()) {
      if (population.isFull()) {
        children.add(breeder.child(population, steps));
      } else {
        Layout layout = ancestors.isEmpty() ? search.randomLayout() : ancestors.remove();
        children.add(breeder.founder(layout, population, steps));
      }
    }
    return children;
  }
}
