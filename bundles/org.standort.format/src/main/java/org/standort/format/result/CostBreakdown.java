package org.standort.format.result;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.model.Costs;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.Sum;

/**
 * A layout's costs beside today's. Closeness ratings give a score, and all other terms are taken
 * for money.
 */
public final class CostBreakdown {
  private final Costs costs;
  private final Optional<Costs> current;

  /** The terms whose input has scores or negative numbers. */
  private final List<String> signed;

  private CostBreakdown(Costs costs, Optional<Costs> current, List<String> signed) {
    this.costs = costs;
    this.current = current;
    this.signed = signed;
  }

  /** Compares the solution's layout with the current one. */
  public static CostBreakdown of(Solution solution) {
    Problem problem = solution.problem();
    return new CostBreakdown(
        solution.costs(),
        solution.currentCosts(),
        solution.costs().terms().keySet().stream()
            .filter(term -> isSigned(problem, term))
            .toList());
  }

  /** Compares any two layouts of the same problem; {@code base} takes the place of today's. */
  public CostBreakdown between(Optional<Costs> base, Costs other) {
    return new CostBreakdown(other, base, signed);
  }

  private static boolean isSigned(Problem problem, String term) {
    return switch (term) {
      case Problem.RELATIONSHIPS -> true;
      case Problem.TRANSPORT -> hasNegative(problem.flows()) || hasNegative(problem.distances());
      case Problem.PRODUCTION ->
          problem.productionCosts().filter(CostBreakdown::hasNegative).isPresent();
      case Problem.RELOCATION ->
          IntStream.range(0, problem.facilities().size()).anyMatch(at -> problem.moveCost(at) < 0);
      default -> false;
    };
  }

  private static boolean hasNegative(Matrix matrix) {
    for (int row = 0; row < matrix.rows(); row++) {
      for (int column = 0; column < matrix.columns(); column++) {
        if (matrix.get(row, column) < 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Every term, scores included. */
  public List<CostLine> terms() {
    return costs.terms().keySet().stream().map(this::term).toList();
  }

  /** One term; a term that the problem lacks is 0. */
  public CostLine term(String name) {
    return sum(name, name::equals);
  }

  /** What the search makes least: all terms, scores included. */
  public CostLine total() {
    return sum("Total", term -> true);
  }

  /** The terms that are money, and then their sum. */
  public List<CostLine> moneyAndSum() {
    return Stream.concat(terms().stream().filter(line -> isMoney(line.name())), Stream.of(money()))
        .toList();
  }

  /** The terms that are running costs, and then their sum. */
  public List<CostLine> runningAndSum() {
    return Stream.concat(
            terms().stream().filter(line -> isRunning(line.name())), Stream.of(running()))
        .toList();
  }

  /** All terms but the closeness score. */
  public CostLine money() {
    return sum("Total", CostBreakdown::isMoney);
  }

  /** The money that is paid in each period: all but the move costs. */
  public CostLine running() {
    return sum("Total", CostBreakdown::isRunning);
  }

  /** The closeness score, where there are ratings. Less is better. */
  public Optional<CostLine> score() {
    return costs.terms().containsKey(Problem.RELATIONSHIPS)
        ? Optional.of(sum("Closeness score", Problem.RELATIONSHIPS::equals))
        : Optional.empty();
  }

  /** Whether there are ratings, and no running costs to speak of. */
  public boolean isScoreOnly() {
    return score().isPresent()
        && runningAndSum().stream()
            .allMatch(line -> line.cost() == 0 && line.current().orElse(0.0) == 0);
  }

  /** Whether the total adds a score to money. */
  public boolean isMixed() {
    return score().isPresent() && (!isScoreOnly() || costs.terms().containsKey(Problem.RELOCATION));
  }

  private static boolean isRunning(String term) {
    return isMoney(term) && !term.equals(Problem.RELOCATION);
  }

  private static boolean isMoney(String term) {
    return !term.equals(Problem.RELATIONSHIPS);
  }

  private CostLine sum(String name, Predicate<String> included) {
    List<String> terms = costs.terms().keySet().stream().filter(included).toList();
    boolean isAmount =
        terms.stream().noneMatch(signed::contains)
            && Stream.concat(Stream.of(costs), current.stream())
                .allMatch(each -> terms.stream().allMatch(term -> value(each, term) >= 0));
    return new CostLine(name, sum(costs, terms), current.map(each -> sum(each, terms)), isAmount);
  }

  private static double sum(Costs costs, List<String> terms) {
    return Sum.of(terms.stream().mapToDouble(term -> value(costs, term)).toArray());
  }

  private static double value(Costs costs, String term) {
    return costs.terms().getOrDefault(term, 0.0);
  }
}
