package org.standort.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that looks for good layouts of a hall. One instance serves many jobs at once. It may
 * share its name with a {@link Strategy}, which never gets a hall.
 */
@ConsumerType
public interface BlockStrategy {
  /** The name by which users choose it, such as {@code craft}. */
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
   * Whether the result is to be just where the strategy's path led, as for a textbook descent, even
   * if the search for the trade-off finds a cheaper layout.
   */
  default boolean keepsItsPath() {
    return false;
  }

  /** Offers layouts until there is nothing more to try or {@link BlockSearch#stopped} is true. */
  void search(BlockSearch search);
}
