package org.standort.engine.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.standort.model.Problem;
import org.standort.model.text.Shares;
import org.standort.model.text.StatedUnits;

/** What a problem's attributes show to be wrong with its business case. */
final class UnitWarnings {
  private static final Set<String> NO_RUNNING_MONEY =
      Set.of(Problem.TRANSPORT, Problem.RELATIONSHIPS, Problem.RELOCATION);

  private UnitWarnings() {}

  static List<String> of(Problem problem) {
    List<String> warnings = new ArrayList<>();
    StatedUnits units =
        new StatedUnits(problem.attributes(), !problem.volumes().equals(problem.flows()));
    units.periodMismatch().ifPresent(warnings::add);
    if (problem.terms().contains(Problem.RELOCATION)) {
      warnings.addAll(
          units.mismatches(
              problem.horizon().isPresent(), NO_RUNNING_MONEY.containsAll(problem.terms())));
    }
    if (Shares.volumeVariation(problem.attributes()).isEmpty()) {
      warnings.add(
          "%s is \"%s\", so the saving has no range; give a share up to 100%%, such as 20%% or 0.2"
              .formatted(
                  Shares.VOLUME_VARIATION, problem.attributes().get(Shares.VOLUME_VARIATION)));
    }
    return warnings;
  }
}
