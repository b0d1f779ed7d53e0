package org.standort.shell;

import java.io.IOException;
import org.standort.api.Formats;
import org.standort.format.common.Literals;
import org.standort.model.Solution;

/** Prints results. Gogo leads {@link System#out} to the session, or into its pipe. */
final class SessionOutput {
  private SessionOutput() {}

  /** Prints a result and makes it the present layout. */
  static void show(Solution solution, SessionState state, Formats formats) throws IOException {
    state.adopt(solution);
    warn(solution);
    formats.solutionWriter("text").writeSolution(solution, System.out);
    System.out.flush();
  }

  static void warn(Solution solution) {
    solution.warnings().forEach(warning -> note("warning: " + warning));
  }

  static void note(String line) {
    System.err.println(Literals.printable(line));
  }
}
