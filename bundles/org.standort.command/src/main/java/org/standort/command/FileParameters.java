package org.standort.command;

import org.standort.api.Parameter;
import org.standort.api.Solver;

/** The strategies' parameters that name files, which nobody may set from another machine. */
public final class FileParameters {
  private FileParameters() {}

  /** Whether any running strategy takes a file under this name; one may hand over to another. */
  public static boolean include(String name, Solver solver) {
    return solver.strategies().stream()
        .flatMap(strategy -> strategy.parameters().stream())
        .anyMatch(each -> each.name().equals(name) && each.kind() == Parameter.Kind.FILE);
  }
}
