package org.standort.conformance;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.Parameter;
import org.standort.model.Layout;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** Checks one strategy, for locations or for halls. */
final class StrategyCheck {
  /** For a job that should take a fraction of a second. */
  static final Duration PATIENCE = Duration.ofMinutes(1);

  /** A search that is cut short is the one most likely to claim too much. */
  private static final List<Integer> STEP_LIMITS = List.of(3, 100, 3000);

  /** A hall's step may be a whole construction. */
  private static final List<Integer> STEP_LIMITS_IN_HALLS = List.of(3, 60);

  private static final int STEPS_TO_REPEAT = 60;
  private static final int THREADS = 3;
  private static final double ROUNDING = 1e-9;

  private final TrialJob.Subject subject;
  private final Duration patience;
  private final String title;
  private boolean isOfUse;

  StrategyCheck(TrialJob.Subject subject, Duration patience) {
    this.subject = subject;
    this.patience = patience;
    title = "the strategy \"" + subject.name() + "\"";
  }

  void run() {
    if (subject.name() == null || subject.name().isBlank()) {
      throw new AssertionError("the strategy has no name");
    }
    List<String> names = subject.parameters().stream().map(Parameter::name).toList();
    if (names.stream().distinct().count() < names.size()) {
      throw new AssertionError(title + " declares a parameter twice: " + names);
    }
    Map<String, Problem> problems =
        subject.forHalls() ? TrialProblems.halls() : TrialProblems.small();
    problems.forEach(this::checkResults);
    checkRepeats(1);
    if (subject.isParallel()) {
      checkRepeats(THREADS);
    }
    if (!isOfUse) {
      throw new AssertionError(title + " neither improves a start nor gives a bound");
    }
    solve(large(1), limits(Long.MAX_VALUE / 2, THREADS), "in a cancelled job", Job::cancel);
  }

  private Problem large(int seed) {
    return subject.forHalls() ? TrialProblems.largeHall(seed) : TrialProblems.large(seed);
  }

  private static Options limits(long steps, int threads) {
    return Options.defaults().withMaxSteps(steps).withThreads(threads).withSeed(1);
  }

  private Solution solve(Problem problem, Options options, String when) {
    return solve(problem, options, when, job -> {});
  }

  private Solution solve(Problem problem, Options options, String when, Consumer<Job> midway) {
    Solution solution =
        new TrialJob(subject, midway).run(problem, options, patience, title + ", " + when + ",");
    isOfUse |=
        solution.lowerBound().isPresent() || solution.cost() < solution.history().get(0).cost();
    return solution;
  }

  /** The solver itself fails a job whose strategy breaks a rule that it must know. */
  private void checkResults(String feature, Problem problem) {
    double highest = Double.NEGATIVE_INFINITY;
    String where = "on a problem with " + feature;
    for (int steps : subject.forHalls() ? STEP_LIMITS_IN_HALLS : STEP_LIMITS) {
      for (int threads : subject.isParallel() ? List.of(1, THREADS) : List.of(1)) {
        String when = where + ", in " + steps + " steps on " + threads(threads);
        Solution solution = solve(problem, limits(steps, threads), when);
        highest = Math.max(highest, solution.lowerBound().orElse(highest));
      }
    }
    if (Double.isFinite(highest) && !subject.forHalls()) {
      Solution optimum = optimum(problem);
      if (highest > optimum.cost() + ROUNDING * Math.abs(optimum.cost())) {
        throw new AssertionError(
            "%s, %s, gives the lower bound %s, but the layout %s costs %s"
                .formatted(
                    title,
                    where,
                    Numbers.format(highest),
                    optimum.assignment(),
                    Numbers.format(optimum.cost())));
      }
    }
  }

  private static String threads(int count) {
    return count == 1 ? "one thread" : count + " threads";
  }

  private static Solution optimum(Problem problem) {
    List<Layout> all = new ArrayList<>();
    addLayouts(problem, new int[problem.facilities().size()], 0, 0, all);
    return TrialProblems.solver().build().evaluateAll(problem, all).stream()
        .filter(priced -> priced.breaches().isEmpty())
        .reduce((one, other) -> other.cost() < one.cost() ? other : one)
        .orElseThrow();
  }

  /** Places the facilities from this one on. {@code taken} has a bit for each location. */
  private static void addLayouts(
      Problem problem, int[] locationOf, int facility, int taken, List<Layout> all) {
    int locations = problem.locations().size();
    if (facility == locationOf.length) {
      all.add(Layout.of(locations, locationOf));
      return;
    }
    for (int location = 0; location < locations; location++) {
      if ((taken & (1 << location)) == 0 && problem.allows(facility, location)) {
        locationOf[facility] = location;
        addLayouts(problem, locationOf, facility + 1, taken | (1 << location), all);
      }
    }
  }

  /** A second job runs wholly within the first, so state that they share shows every time. */
  private void checkRepeats(int threads) {
    Options options = limits(STEPS_TO_REPEAT, threads);
    String when = "on " + threads(threads);
    Solution first = solve(large(1), options, when);
    expectSame(
        first,
        solve(large(1), options, when),
        when
            + ", does not repeat its result; draw only from search.random(), go by no clock,"
            + " and let threads share only by gather");
    String beside = when + " beside another job";
    Consumer<Job> other = job -> solve(large(2), options.withSeed(2), beside);
    expectSame(
        first,
        solve(large(1), options, beside, other),
        beside + ", gives another result; keep no job's state in the strategy's fields");
  }

  private void expectSame(Solution first, Solution second, String complaint) {
    if (!first.layout().equals(second.layout()) || !first.blocks().equals(second.blocks())) {
      throw new AssertionError(title + ", " + complaint);
    }
  }
}
