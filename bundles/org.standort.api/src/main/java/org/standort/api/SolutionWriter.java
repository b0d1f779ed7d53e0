package org.standort.api;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ConsumerType;
import org.standort.model.Solution;

/** A service that writes results. */
@ConsumerType
public interface SolutionWriter extends Format {
  /** Writes the result, and leaves the stream open. */
  void writeSolution(Solution solution, OutputStream out) throws IOException;

  /**
   * Lets a long search be refused before it runs. By default, any result can be written.
   *
   * @param start the layout on which the search starts
   * @throws org.standort.model.InputException if the format cannot hold this problem's results
   */
  default void check(Solution start) {}
}
