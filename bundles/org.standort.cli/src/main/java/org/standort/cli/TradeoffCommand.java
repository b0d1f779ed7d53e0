package org.standort.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.standort.api.Options;
import org.standort.format.result.Figures;
import org.standort.format.result.Placements;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Problem;
import picocli.CommandLine.Command;

/** {@code standort tradeoff}. */
@Command(
    description = {
      "Find the best layout for each number of moves.",
      "It shows what share of the saving each gives, with its investment and payback.%n"
    })
final class TradeoffCommand extends SearchCommand {
  TradeoffCommand(Environment environment) {
    super(environment, true);
  }

  @Override
  Options complete(Options given, Problem read) {
    checkHasCurrent(read);
    return given.withStrategy(given.strategy().orElse("tradeoff")).withTradeoff(true);
  }

  static void checkHasCurrent(Problem read) {
    List<String> unplaced =
        IntStream.range(0, read.facilities().size())
            .filter(facility -> read.currentLocation(facility) == Layout.NONE)
            .mapToObj(read.facilities()::get)
            .toList();
    if (!unplaced.isEmpty()) {
      throw new InputException(
          "a trade-off counts moves from the current layout; give the current "
              + Placements.noun(read)
              + " of "
              + Figures.listed(unplaced, 5));
    }
  }
}
