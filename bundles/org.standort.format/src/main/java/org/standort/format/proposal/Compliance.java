package org.standort.format.proposal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.result.Figures;
import org.standort.format.result.SearchOutcome;
import org.standort.model.Solution;

/** What a proposal says of its rules: which are broken, and which stage mends those of today. */
final class Compliance {
  private static final int BREACHES_NAMED = 6;
  private static final int TODAYS_NAMED = 2;

  private final BusinessCase business;
  private final Solution solution;

  Compliance(BusinessCase business) {
    this.business = business;
    solution = business.solution();
  }

  Optional<String> breach() {
    List<String> breaches = solution.breaches();
    return breaches.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "This layout breaks %s: %s."
                .formatted(rules(breaches), Figures.listed(breaches, "; ", BREACHES_NAMED)));
  }

  private static String rules(List<String> breaches) {
    return Figures.count(breaches.size(), "rule", "rules");
  }

  /** The statement on rules; empty if there are none. */
  String statement() {
    return breach().orElseGet(() -> (kept() + " " + today()).strip());
  }

  private String kept() {
    if (business.rules().isEmpty() && solution.currentBreaches().isEmpty()) {
      return "";
    }
    return business.problem().origin().easedRules().isEmpty()
        ? "All rules are kept."
        : "The rules are kept only as lifted or eased.";
  }

  /** Beside a new facility, today is no whole layout, and only the stages know its breaches. */
  private String today() {
    List<String> broken =
        solution.currentBreaches().isEmpty()
            ? business.stages().stream().flatMap(stage -> stage.mends().stream()).toList()
            : Rules.faults(solution.currentBreaches());
    if (broken.isEmpty()) {
      return "";
    }
    boolean forced =
        SearchOutcome.isProposed(solution)
            && Stream.of(business.costs().money(), business.costs().total())
                .allMatch(line -> line.saving().filter(saving -> saving <= 0).isPresent());
    return "Today's layout breaks %s%s: %s.%s"
        .formatted(
            rules(broken),
            business.stages().size() > 1 ? ", mended by the end of stage " + mendingStage() : "",
            Figures.listed(broken, "; ", TODAYS_NAMED),
            forced ? " The moves do not pay; they are needed to keep the rules." : "");
  }

  /** Where work can stop. */
  String stopping() {
    int stage = mendingStage();
    return stage < 2
        ? "Work can stop after any stage."
        : "Work can stop after any stage, but a rule that is broken today %s broken until stage %s is done."
            .formatted(breaksPlugInRuleToday() ? "may stay" : "stays", stage);
  }

  /** The last stage that mends a rule, or 0. Plug-ins' rules are only known to hold in the end. */
  private int mendingStage() {
    List<Stage> stages = business.stages();
    return breaksPlugInRuleToday()
        ? stages.size()
        : IntStream.rangeClosed(1, stages.size())
            .filter(stage -> !stages.get(stage - 1).mends().isEmpty())
            .max()
            .orElse(0);
  }

  private boolean breaksPlugInRuleToday() {
    return business
        .problem()
        .current()
        .filter(
            today -> !business.problem().breaches(today).containsAll(solution.currentBreaches()))
        .isPresent();
  }
}
