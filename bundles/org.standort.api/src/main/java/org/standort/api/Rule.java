package org.standort.api;

import java.util.List;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Problem;

/**
 * A service that rules layouts out. It is a constraint like a pin, never a cost: every strategy
 * keeps it without knowing it. Of the rules with one name, that with the highest service ranking
 * counts.
 */
@ConsumerType
public interface Rule {
  /** A rule for one problem. Several threads call it at once. */
  @ConsumerType
  @FunctionalInterface
  interface Check {
    /**
     * One sentence for each breach, which names the facilities; empty if the layout keeps the rule.
     * The same layout must give the same answer. The solver looks for a first layout by lowering
     * their number, so report each breach on its own.
     */
    List<String> breaches(Layout layout);
  }

  /** The rule's name, such as {@code shared-exhaust}. */
  String name();

  /**
   * By default, whether the problem {@linkplain Problem#requires requires} it or has a table of it.
   */
  default boolean appliesTo(Problem problem) {
    return problem.requires().contains(name())
        || tables().stream().anyMatch(problem.tables()::containsKey);
  }

  /** The extra tables that this rule reads; by default the one of its name. */
  default Set<String> tables() {
    return Set.of(name());
  }

  /**
   * Reads what it needs from a problem that it applies to, once for each job.
   *
   * @throws InputException if the problem's data is missing or wrong
   */
  Check prepare(Problem problem);
}
