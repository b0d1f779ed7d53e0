package org.standort.conformance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.standort.api.Rule;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** Checks one rule on one problem. */
final class RuleCheck {
  private static final int LAYOUTS = 1000;

  private final Rule rule;
  private final Problem problem;
  private final String subject;

  RuleCheck(Rule rule, Problem problem, String subject) {
    this.rule = rule;
    this.problem = problem;
    this.subject = subject;
  }

  /** Runs the checks, and returns how many different numbers of breaches they met. */
  long run() {
    Rule.Check check = rule.prepare(problem);
    Random random = new Random(1);
    Map<Layout, List<String>> answers = new LinkedHashMap<>();
    for (int i = 0; i < LAYOUTS; i++) {
      answers.computeIfAbsent(
          Sampling.randomLayout(problem, random), layout -> breaches(check, layout));
    }
    List<Layout> layouts = List.copyOf(answers.keySet());
    compare(check, "a second call", layouts, answers);
    compare(rule.prepare(problem), "a second prepare", layouts, answers);
    Sampling.onThreads(
        layouts, random, own -> compare(check, "a call on several threads at once", own, answers));
    return answers.values().stream().map(List::size).distinct().count();
  }

  private void compare(
      Rule.Check check, String how, List<Layout> layouts, Map<Layout, List<String>> answers) {
    for (Layout layout : layouts) {
      List<String> again = breaches(check, layout);
      if (!again.equals(answers.get(layout))) {
        throw new AssertionError(
            where(layout) + " gave " + answers.get(layout) + ", but " + how + " gives " + again);
      }
    }
  }

  private List<String> breaches(Rule.Check check, Layout layout) {
    List<String> breaches;
    try {
      breaches = List.copyOf(check.breaches(layout));
    } catch (RuntimeException thrown) {
      throw new AssertionError(where(layout) + " threw " + thrown, thrown);
    }
    if (breaches.stream().anyMatch(String::isBlank)) {
      throw new AssertionError(where(layout) + " gave a breach without an explanation");
    }
    return breaches;
  }

  private String where(Layout layout) {
    return subject + " on the layout " + problem.assignment(layout);
  }
}
