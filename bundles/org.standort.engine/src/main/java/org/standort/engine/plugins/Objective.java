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
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.api.ClosedForm;
import org.standort.api.Evaluator;
import org.standort.api.Rule;
import org.standort.model.Costs;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Sum;
import org.standort.model.TermOrigin;
import org.standort.model.text.Spellings;

/**
 * A problem's terms and its plug-ins' rules, each from the best service that ran when they were
 * fixed.
 */
public final class Objective {
  private final Problem problem;
  private final List<GuardedTerm> terms = new ArrayList<>();
  private final List<TermOrigin> origins = new ArrayList<>();
  private final List<GuardedRule> rules = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /**
   * Fixes the terms.
   *
   * @throws InputException if a stated or required term has no evaluator, or a parameter is wrong
   */
  public Objective(Problem problem, Registry<Evaluator> evaluators, Registry<Rule> running) {
    this.problem = problem;
    if (!problem.origin().easedRules().isEmpty()) {
      warnings.add(
          "rules of the file were lifted or eased: "
              + String.join("; ", problem.origin().easedRules()));
    }
    warnings.addAll(UnitWarnings.of(problem));
    warnings.addAll(problem.origin().warnings());
    Set<String> used = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Plugin<Rule> plugin : running.all()) {
      if (!ruleNames().contains(plugin.name()) && plugin.call(rule -> rule.appliesTo(problem))) {
        rules.add(new GuardedRule(plugin, problem));
        used.addAll(plugin.call(Rule::tables));
      }
    }
    Map<String, Plugin<Evaluator>> applicable = new TreeMap<>();
    for (Plugin<Evaluator> plugin : evaluators.all()) {
      if (!applicable.containsKey(plugin.name()) && plugin.call(e -> e.appliesTo(problem))) {
        applicable.put(plugin.name(), plugin);
      }
    }
    List<Plugin<Evaluator>> chosen = new ArrayList<>();
    for (String term : problem.terms()) {
      Plugin<Evaluator> plugin = applicable.remove(term);
      if (plugin != null) {
        chosen.add(plugin);
      } else if (!(problem.requires().contains(term) && ruleNames().contains(term))) {
        throw uncovered(term, evaluators.names());
      }
    }
    chosen.addAll(applicable.values());
    for (Plugin<Evaluator> plugin : chosen) {
      origins.add(
          new TermOrigin(
              plugin.name(),
              plugin.service().getClass().getName(),
              plugin.version(),
              ParameterValues.of(plugin, problem)));
    }
    warnings.addAll(ParameterValues.undeclared(problem, origins));
    for (Plugin<Evaluator> plugin : chosen) {
      terms.add(new GuardedTerm(plugin, problem));
      used.addAll(plugin.call(Evaluator::tables));
    }
    if (problem.budget().isPresent() && !problem.terms().contains(Problem.RELOCATION)) {
      warnings.add("the budget limits nothing, since no facility has a move cost");
    }
    for (String table : problem.tables().keySet()) {
      if (!used.contains(table)) {
        warnings.add("no running evaluator uses the table \"" + table + "\", so it adds no cost");
      }
    }
  }

  private Objective(Objective chosen, Problem drawn) {
    problem = drawn;
    chosen.terms.forEach(term -> terms.add(again(term.plugin(), drawn, GuardedTerm::new)));
    origins.addAll(chosen.origins);
    rules.addAll(chosen.rulesOn(drawn));
  }

  /**
   * The same evaluators and rules, prepared for the same hall as it was drawn with other blocks.
   */
  public Objective on(Problem drawn) {
    return new Objective(this, drawn);
  }

  /** Only the rules of {@link #on}. */
  public List<GuardedRule> rulesOn(Problem drawn) {
    return rules.stream().map(rule -> again(rule.plugin(), drawn, GuardedRule::new)).toList();
  }

  private static <T, R> R again(
      Plugin<T> plugin, Problem drawn, BiFunction<Plugin<T>, Problem, R> prepare) {
    try {
      return prepare.apply(plugin, drawn);
    } catch (InputException refusal) {
      throw plugin.fault("refused a layout of the hall: " + refusal.getMessage());
    }
  }

  /** The names of the plug-ins' rules that apply. */
  public List<String> ruleNames() {
    return rules.stream().map(rule -> rule.plugin().name()).toList();
  }

  /** The plug-ins' rules that apply. */
  public List<GuardedRule> rules() {
    return rules;
  }

  /** The evaluators and rules that are used. */
  public List<Plugin<?>> plugins() {
    return Stream.<Plugin<?>>concat(
            terms.stream().map(GuardedTerm::plugin), rules.stream().map(GuardedRule::plugin))
        .toList();
  }

  /** Warns of values that seem to stand for a ban, in O(n^2). */
  public List<String> hugeValues() {
    return HugeValues.warnings(problem);
  }

  private static InputException uncovered(String term, List<String> running) {
    String remedy =
        Set.of(Problem.TRANSPORT, Problem.PRODUCTION, Problem.RELOCATION, Problem.RELATIONSHIPS)
                .contains(term)
            ? Registry.ADD_CORE
            : "add or start the plug-in that has it" + Spellings.suggestion(term, running);
    return new InputException(
        "the problem needs the term \""
            + term
            + "\", but "
            + (running.contains(term)
                ? "no evaluator of that term applies to it; check that it has the evaluator's tables"
                : "no evaluator of that term is running; " + remedy));
  }

  /** The problem. */
  public Problem problem() {
    return problem;
  }

  /** The terms: those that the problem states, then the others by name. */
  public List<GuardedTerm> terms() {
    return terms;
  }

  /** What computes each of the {@link #terms}. */
  public List<TermOrigin> origins() {
    return origins;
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

  /** What a swap adds to the total cost, by the evaluators' own deltas. */
  public double delta(Layout layout, int r, int s) {
    double delta = 0;
    for (GuardedTerm term : terms) {
      delta += term.delta(layout, r, s);
    }
    return delta;
  }

  /** The costs to report, from scratch and checked against the closed forms. */
  public Costs costs(Layout layout) {
    Map<String, Double> costs = new LinkedHashMap<>();
    terms.forEach(term -> costs.put(term.plugin().name(), Sum.of(term.checkedCost(layout))));
    return Costs.of(costs);
  }

  /** The layout with its {@link #costs}. */
  public PricedLayout priced(Layout layout) {
    return new PricedLayout(layout, costs(layout));
  }

  /** The costs of the problem's current layout, where it has one and they are known. */
  public Optional<Costs> currentCosts() {
    return problem.current().filter(layout -> pricesCurrent()).map(this::costs);
  }

  /** Whether there is a current layout, and no production cost of it is unknown. */
  public boolean pricesCurrent() {
    return problem
        .current()
        .filter(layout -> problem.productionCosts().isEmpty() || forbiddenIn(layout).isEmpty())
        .isPresent();
  }

  /** The first facility that stands where it is forbidden. */
  public OptionalInt forbiddenIn(Layout layout) {
    return IntStream.range(0, layout.facilities())
        .filter(facility -> problem.isForbidden(facility, layout.locationOf(facility)))
        .findFirst();
  }
}
