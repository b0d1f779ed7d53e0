package org.standort.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that looks for good layouts. One instance serves many jobs at once. */
@ConsumerType
public interface Strategy {
  /** The name by which users choose it, such as {@code tabu}. */
  String name();

  /** One line for lists and help. */
  default String description() {
    return "";
  }

  /** What users may set. The solver checks the values before the job starts. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /** Whether {@link #search} should run on each of the job's threads, rather than on one. */
  default boolean isParallel() {
    return false;
  }

  /**
   * Whether the result is to be just where the strategy's path led, as for a textbook descent.
   * Otherwise the solver goes on to look for a layout with the same cost and fewer moves.
   */
  default boolean keepsItsPath() {
    return false;
  }

  /**
   * Searches until there is nothing more to try or {@link Search#stopped} is true. The best layout
   * that the search passes through is kept.
   */
  void search(Search search);
}
