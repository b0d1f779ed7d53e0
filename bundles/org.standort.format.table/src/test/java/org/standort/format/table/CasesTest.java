package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.standort.api.LinearTerm;
import org.standort.api.QuadraticTerm;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** Small inputs whose optimum was found by enumeration. */
class CasesTest extends InputFolder {
  private static final Path CASES = Path.of("src/test/resources/cases");

  @ParameterizedTest
  @CsvSource({
    "plain,rectilinear,6872",
    "columns-reordered,rectilinear,6872",
    "half-distances,rectilinear,6872",
    "flow-list,rectilinear,6872",
    "german-excel,rectilinear,257700",
    "sites,rectilinear,7240.5",
    "routings,rectilinear,8398",
    "routings,euclidean,7879.522655405145",
    "one-way-aisles,rectilinear,11791",
    "europe,rectilinear,373443.71408151044",
    "move-costs,rectilinear,8143",
    "plant.xlsx,rectilinear,6872",
    "docks.xlsx,rectilinear,5299"
  })
  void hasTheKnownOptimum(String name, String metric, double optimum) throws IOException {
    Problem problem = read(CASES.resolve(name), "metric=" + metric);
    assertEquals(optimum, least(problem, new int[problem.facilities().size()], 0), 1e-7);
  }

  private static double least(Problem problem, int[] at, int placed) {
    if (placed == at.length) {
      Layout layout = Layout.of(problem.locations().size(), at);
      return new QuadraticTerm(problem.flows(), problem.distances()).cost(layout)
          + problem.productionCosts().map(costs -> new LinearTerm(costs).cost(layout)).orElse(0.0)
          + IntStream.range(0, placed)
              .filter(f -> problem.isMove(f, at[f]))
              .mapToDouble(problem::moveCost)
              .sum();
    }
    double least = Double.POSITIVE_INFINITY;
    for (at[placed] = 0; at[placed] < problem.locations().size(); at[placed]++) {
      if (problem.allows(placed, at[placed])
          && Arrays.stream(at, 0, placed).noneMatch(other -> other == at[placed])) {
        least = Math.min(least, least(problem, at, placed + 1));
      }
    }
    return least;
  }

  @ParameterizedTest
  @CsvSource({
    "misspelt-name,facilities.csv!A2,did you mean \"Lathe\"",
    "text-in-cell,flows.csv!C4,12 approx"
  })
  void isRefusedAtItsCell(String name, String place, String says) {
    assertFault(assertThrows(InputException.class, () -> read(CASES.resolve(name))), place, says);
  }
}
