package org.standort.command;

import java.util.List;
import java.util.stream.Stream;
import org.standort.api.BlockStrategy;
import org.standort.api.Parameter;
import org.standort.api.Solver;
import org.standort.api.Strategy;

/** The strategies' parameters that name files, which nobody may set from another machine. */
public final class FileParameters {
  private FileParameters() {}

  /** Whether any running strategy takes a file under this name; one may hand over to another. */
  public static boolean include(String name, Solver solver) {
    return Stream.concat(
            solver.strategies().stream().map(Strategy::parameters),
            solver.blockStrategies().stream().map(BlockStrategy::parameters))
        .flatMap(List::stream)
        .anyMatch(each -> each.name().equals(name) && each.kind() == Parameter.Kind.FILE);
  }
}
