package org.standort.strategy.search.memetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.standort.api.Search;
import org.standort.core.Plugins;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.strategy.search.parts.Kinds;

/** Layouts that differ only by a mirror image or by like facilities are one to the population. */
class LikenessTest {
  private static final List<String> NAMES = IntStream.range(0, 12).mapToObj(i -> "N" + i).toList();
  private static final Matrix FLOOR =
      Matrix.of(12, 12, (r, s) -> Math.abs(r / 4 - s / 4) + Math.abs(r % 4 - s % 4));

  /** Facilities 0 to 2 are alike. */
  private static final Matrix FLOWS =
      Matrix.of(12, 12, (a, b) -> (Math.max(a, 2) * 7 + Math.max(b, 2) * 3) % 5 * Math.max(a, 2));

  private static final Layout IN_ORDER = Layout.of(12, IntStream.range(0, 12).toArray());
  private static final Layout TURNED =
      Layout.of(12, IntStream.range(0, 12).map(i -> 11 - i).toArray());

  private static Problem.Builder plant() {
    return Problem.builder(NAMES, NAMES).flows(FLOWS).distances(FLOOR);
  }

  private static void with(Problem.Builder plant, Consumer<Search> body) {
    Plugins.probing(body).solve(plant.build(), Plugins.PROBE);
  }

  @Test
  void turnsALayoutBackWhicheverMatrixIsTheFloor() {
    for (Problem.Builder plant : List.of(plant(), plant().flows(FLOOR).distances(FLOWS))) {
      with(plant, search -> assertEquals(IN_ORDER, new Mirrors(search).facing(TURNED, IN_ORDER)));
    }
  }

  @Test
  void leavesALayoutWhoseImageCostsMoreOrBreaksAPin() {
    Matrix dearCorner = Matrix.of(12, 12, (f, l) -> l == 0 ? f : 0);
    for (Problem.Builder plant :
        List.of(plant().productionCosts(dearCorner), plant().pin("N11", "N0"))) {
      with(plant, search -> assertEquals(TURNED, new Mirrors(search).facing(TURNED, IN_ORDER)));
    }
  }

  @Test
  void likeFacilitiesMakeNoDistanceAndChildrenKeepTheirPlaces() {
    with(
        plant(),
        search -> {
          Kinds kinds = Kinds.of(search);
          assertEquals(0, kinds.distance(IN_ORDER, IN_ORDER.swapped(0, 2)));
          assertEquals(2, kinds.distance(IN_ORDER, IN_ORDER.swapped(0, 3)));
          Crossover crossover = new Crossover(search.problem(), kinds, new Random(1));
          Layout father = TURNED.swapped(0, 11).swapped(1, 9).swapped(2, 10);
          for (int i = 0; i < 50; i++) {
            Layout child = crossover.uniform(IN_ORDER, father);
            IntStream.range(0, 3).forEach(at -> assertEquals(0, kinds.of(child.facilityAt(at))));
          }
        });
  }

  @Test
  void aMoveCostTellsLikeMachinesApart() {
    Problem.Builder plant = plant();
    NAMES.forEach(name -> plant.current(name, name).moveCost(name, 5));
    with(plant, search -> assertNotEquals(0, Kinds.of(search).of(1)));
  }
}
