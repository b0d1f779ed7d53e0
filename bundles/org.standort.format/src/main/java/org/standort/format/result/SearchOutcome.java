package org.standort.format.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.standort.model.Solution;
import org.standort.model.TermOrigin;

/** How good a layout is known to be, and how it was found. */
public final class SearchOutcome {
  /** A gap beyond this share of the cost would be taken for a saving that is still to be had. */
  private static final double WIDE_GAP = 0.1;

  private SearchOutcome() {}

  /** Whether a search found the layout. */
  public static boolean wasSearched(Solution solution) {
    return !solution.strategy().isEmpty();
  }

  /** Whether a search found the layout, as its result or as a point of its trade-off. */
  public static boolean isProposed(Solution solution) {
    return wasSearched(solution) || !solution.tradeoff().isEmpty();
  }

  /** Where a layout comes from that is not the result of a search. */
  public static String source(Solution solution) {
    return isProposed(solution)
        ? "This layout was chosen from the trade-off, as the best found with %s; a better one is not ruled out."
            .formatted(Figures.count(solution.problem().moves(solution.layout()), "move", "moves"))
        : "This layout was priced as given, without a search.";
  }

  /** The gap to the lower bound as a part of the cost, where that means something. */
  public static Optional<Percent> gapShare(Solution solution) {
    double bound = solution.lowerBound().orElse(-1);
    return bound < 0
        ? Optional.empty()
        : CostBreakdown.of(solution).total().shareOf(Figures.difference(solution.cost(), bound));
  }

  /** The proof, or the bound and the gap, with costs in the caller's notation. */
  public static String quality(Solution solution, DoubleFunction<String> cost) {
    if (solution.isOptimal()) {
      return "Proven optimal: no layout costs less.";
    }
    double bound = solution.lowerBound().orElse(Double.NEGATIVE_INFINITY);
    if (!Double.isFinite(bound)) {
      return "Not proven optimal: no lower bound was computed.";
    }
    double gap = Figures.difference(solution.cost(), bound);
    return "Not proven optimal: no layout costs less than %s, which leaves a gap of %s%s.%s"
        .formatted(
            cost.apply(bound),
            cost.apply(gap),
            gapShare(solution).map(share -> " (" + share + ")").orElse(""),
            gap > WIDE_GAP * Math.abs(solution.cost())
                ? " Such bounds often lie far below the best layout."
                : "");
  }

  /** Why the search ended. */
  public static String ending(Solution solution) {
    return switch (solution.stopReason()) {
      case NONE -> "This is the best layout so far.";
      case OPTIMAL -> "The search stopped at the proven optimum.";
      case FINISHED -> "The search stopped when the strategy had nothing more to try.";
      case TARGET -> "The search stopped when it met the target cost.";
      case TIME_LIMIT -> "The search stopped at the time limit.";
      case STEP_LIMIT -> "The search stopped at the step limit.";
      case STALLED -> "The search stopped when no better layout had turned up for a while.";
      case CANCELLED -> "The search was interrupted; this is the best layout until then.";
      case PLUGIN_LEFT -> "The search stopped because a plug-in that it used was stopped.";
      case FAILED -> "The search failed; this is the best layout until then.";
    };
  }

  /** A sentence for each term, on what computed it. */
  public static List<String> origins(Solution solution) {
    List<String> sentences = new ArrayList<>();
    for (TermOrigin origin : solution.termOrigins()) {
      String version = origin.version().isEmpty() ? "" : " " + origin.version();
      String with = origin.parameters().isEmpty() ? "" : ", with " + parameters(origin);
      sentences.add(
          "The term " + origin.term() + " is from " + origin.evaluator() + version + with + ".");
    }
    return sentences;
  }

  /** An evaluator's parameters as {@code --set} takes them. */
  public static String parameters(TermOrigin origin) {
    return origin.parameters().entrySet().stream()
        .map(each -> origin.term() + "." + each.getKey() + "=" + each.getValue())
        .collect(Collectors.joining(", "));
  }

  /** All evaluators' parameters, by {@code TERM.NAME}. */
  public static Map<String, String> parameters(Solution solution) {
    Map<String, String> all = new LinkedHashMap<>();
    for (TermOrigin origin : solution.termOrigins()) {
      origin.parameters().forEach((name, value) -> all.put(origin.term() + "." + name, value));
    }
    return all;
  }

  /** What ran, and for how long. */
  public static String run(Solution solution) {
    return String.format(
        Locale.ROOT,
        "Strategy %s, seed %d, %s, %s in %.2f s%s.%s",
        solution.strategy(),
        solution.seed(),
        Figures.count(solution.threads(), "thread", "threads"),
        Figures.count(solution.steps(), "step", "steps"),
        solution.seconds(),
        solution.kernel().isEmpty() ? "" : ", kernel " + solution.kernel(),
        solution.workers().isEmpty()
            ? ""
            : " Workers: " + String.join(", ", solution.workers()) + ".");
  }
}
