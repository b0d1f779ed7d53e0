package org.standort.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;
import org.standort.model.InputException;
import org.standort.model.Problem;

/** A service that writes problems. */
@ConsumerType
public interface ProblemWriter extends Format {
  /**
   * Creates a file or folder at the path, where nothing is yet.
   *
   * @param notes is told of whatever the format cannot hold
   * @throws InputException if the format cannot hold the problem at all
   */
  void writeProblem(Problem problem, Path path, Consumer<String> notes) throws IOException;

  /**
   * Whether this writer knows a problem's needs and offers of space, distance rules, horizon and
   * budget, and either writes them or says that it does not. Otherwise users are told that they
   * were left out.
   */
  default boolean knowsRules() {
    return false;
  }

  /** Whether this writer can hold a {@link Problem#hall}. Otherwise it is never handed one. */
  default boolean knowsHalls() {
    return false;
  }
}
