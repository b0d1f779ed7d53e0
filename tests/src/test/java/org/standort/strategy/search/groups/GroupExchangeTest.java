package org.standort.strategy.search.groups;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.standort.api.ClosedForm;
import org.standort.api.LinearTerm;
import org.standort.api.QuadraticTerm;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

class GroupExchangeTest {
  private static final int FACILITIES = 21;
  private static final int LOCATIONS = 24;

  private final Random random = new Random(1);
  private final int[] locationOf = IntStream.range(0, LOCATIONS).toArray();

  private static List<String> names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
  }

  private static Problem.Builder plain() {
    return Problem.builder(names("F", FACILITIES), names("L", LOCATIONS))
        .flows(Matrix.of(FACILITIES, FACILITIES, (a, b) -> 0))
        .distances(Matrix.of(LOCATIONS, LOCATIONS, (r, s) -> 0));
  }

  private Matrix noise(int rows, int columns) {
    return Matrix.of(rows, columns, (a, b) -> random.nextBoolean() ? 0 : random.nextInt(-3, 20));
  }

  private double cost(List<ClosedForm> forms) {
    Layout layout = Layout.of(LOCATIONS, Arrays.copyOf(locationOf, FACILITIES));
    return forms.stream().mapToDouble(form -> form.cost(layout)).sum();
  }

  @Test
  void deltasAreTrueForAllClosedFormsAndNoBanOrPinIsBroken() {
    List<ClosedForm> forms =
        List.of(
            new QuadraticTerm(noise(FACILITIES, FACILITIES), noise(LOCATIONS, LOCATIONS)),
            new QuadraticTerm(
                noise(FACILITIES, FACILITIES), Matrix.of(LOCATIONS, LOCATIONS, (r, s) -> r + s)),
            new LinearTerm(noise(FACILITIES, LOCATIONS)));
    Problem.Builder builder = plain().pin("F0", "L0");
    IntStream.range(2, LOCATIONS).forEach(location -> builder.forbid("F1", "L" + location));
    FacilityCosts costs = new FacilityCosts(builder.build(), forms);
    int[] movable = IntStream.range(1, LOCATIONS).toArray();
    GroupExchange exchange = new GroupExchange(costs, movable, locationOf, LOCATIONS, random);
    GroupDraw groups =
        new GroupDraw(Group.allOf(Bonds.of(costs, movable, locationOf, random), movable));
    double first = cost(forms);
    for (int move = 0; move < 300; move++) {
      int[] layout = locationOf.clone();
      double before = cost(forms);
      double delta = exchange.draw(groups);
      exchange.make();
      assertEquals(before + delta, cost(forms));
      assertEquals(List.of(0, 1), List.of(locationOf[0], locationOf[1]));
      if (move % 3 == 0) {
        exchange.takeBack();
        assertArrayEquals(layout, locationOf);
      }
    }
    assertNotEquals(first, cost(forms));
  }

  @Test
  void findsTheCellsWhicheverMatrixHoldsTheFlows() {
    Matrix flows = Matrix.of(LOCATIONS, LOCATIONS, (a, b) -> a / 3 == b / 3 ? 50 : 0);
    Matrix ways = Matrix.of(LOCATIONS, LOCATIONS, (r, s) -> r / 3 == s / 3 ? 1 : 10);
    Problem problem =
        Problem.builder(names("F", LOCATIONS), names("L", LOCATIONS))
            .flows(flows)
            .distances(ways)
            .build();
    for (ClosedForm form :
        List.of(new QuadraticTerm(flows, ways), new QuadraticTerm(ways, flows))) {
      int[] all = locationOf.clone();
      long cells =
          Group.allOf(Bonds.of(new FacilityCosts(problem, List.of(form)), all, all, random), all)
              .stream()
              .filter(group -> group.distinctness() > 0.8 && group.size() == 3)
              .filter(
                  group -> Arrays.stream(group.members()).map(f -> f / 3).distinct().count() == 1)
              .count();
      assertTrue(cells >= 6, cells + " of 8 cells");
    }
  }
}
