package org.standort.engine.plugins;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.standort.api.ClosedForm;
import org.standort.api.Evaluator;
import org.standort.model.Costs;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Sum;
import org.standort.model.text.Spellings;

/** A problem's terms, each from the best evaluator that ran when they were fixed. */
public final class Objective {
  private final Problem problem;
  private final List<GuardedTerm> terms = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /**
   * Fixes the terms.
   *
   * @throws InputException if a stated or required term has no evaluator
   */
  public Objective(Problem problem, Registry<Evaluator> evaluators) {
    this.problem = problem;
    warnings.addAll(UnitWarnings.of(problem));
    Map<String, Plugin<Evaluator>> applicable = new TreeMap<>();
    for (Plugin<Evaluator> plugin : evaluators.all()) {
      if (!applicable.containsKey(plugin.name()) && plugin.call(e -> e.appliesTo(problem))) {
        applicable.put(plugin.name(), plugin);
      }
    }
    List<Plugin<Evaluator>> chosen = new ArrayList<>();
    for (String term : problem.terms()) {
      Plugin<Evaluator> plugin = applicable.remove(term);
      if (plugin == null) {
        throw uncovered(term, evaluators.names());
      }
      chosen.add(plugin);
    }
    chosen.addAll(applicable.values());
    Set<String> used = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Plugin<Evaluator> plugin : chosen) {
      terms.add(new GuardedTerm(plugin, problem));
      used.addAll(plugin.call(Evaluator::tables));
    }
    for (String table : problem.tables().keySet()) {
      if (!used.contains(table)) {
        warnings.add("no running evaluator uses the table \"" + table + "\", so it adds no cost");
      }
    }
  }

  private static InputException uncovered(String term, List<String> running) {
    String hint = Spellings.suggestion(term, running);
    return new InputException(
        "the problem needs the term \""
            + term
            + "\", but "
            + (running.contains(term)
                ? "no evaluator of that term applies to it; check that it has the evaluator's tables"
                : "no evaluator of that term is running; add or start the plug-in that has it"
                    + hint));
  }

  /** The problem. */
  public Problem problem() {
    return problem;
  }

  /** The terms: those that the problem states, then the others by name. */
  public List<GuardedTerm> terms() {
    return terms;
  }

  /** The closed forms of the terms that have one. */
  public List<ClosedForm> closedForms() {
    return terms.stream().flatMap(term -> term.closedForm().stream()).toList();
  }

  /** The terms without a closed form. */
  public List<GuardedTerm> openTerms() {
    return terms.stream().filter(term -> term.closedForm().isEmpty()).toList();
  }

  /** What the user should know about the choice of terms. */
  public List<String> warnings() {
    return warnings;
  }

  /** The total cost, from scratch. */
  public double cost(Layout layout) {
    return Sum.of(terms.stream().mapToDouble(term -> term.cost(layout)).toArray());
  }

  /** The costs to report, from scratch and checked against the closed forms. */
  public Costs costs(Layout layout) {
    Map<String, Double> costs = new LinkedHashMap<>();
    terms.forEach(term -> costs.put(term.plugin().name(), Sum.of(term.checkedCost(layout))));
    return Costs.of(costs);
  }

  /** The costs of the problem's current layout, where it has one and they are known. */
  public Optional<Costs> currentCosts() {
    return problem
        .current()
        .filter(layout -> problem.productionCosts().isEmpty() || forbiddenIn(layout).isEmpty())
        .map(this::costs);
  }

  /** The first facility that stands where it is forbidden. */
  public OptionalInt forbiddenIn(Layout layout) {
    return IntStream.range(0, layout.facilities())
        .filter(facility -> problem.isForbidden(facility, layout.locationOf(facility)))
        .findFirst();
  }
}
