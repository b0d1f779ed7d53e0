package org.standort.kernel.hall;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Placement;
import org.standort.kernel.hall.finishing.Finishing;
import org.standort.model.DistanceRule;
import org.standort.model.Hall;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;

class FinishingTest {
  private static final List<Rectangle> SIDE_BY_SIDE =
      List.of(new Rectangle(1, 1, 3, 4), new Rectangle(3.5, 2, 3, 4));
  private static final Size AREA = new Size.Department(12);

  private static Optional<Placement> finish(Problem problem, List<Rectangle> rough) {
    HallData data = Halls.data(problem);
    Optional<Placement> valid =
        new Finishing(data).of(Placement.of(data, rough), Double.POSITIVE_INFINITY, () -> false);
    valid.ifPresent(placement -> assertEquals(List.of(), problem.breaches(placement.result())));
    return valid;
  }

  private static Problem pair(Hall.Builder hall, Size size, double flow) {
    return Halls.of(hall, List.of(size, size), (a, b) -> a < b ? flow : 0);
  }

  @ParameterizedTest
  @EnumSource
  void partnersGetAsFlatAsTheyMay(Hall.Metric metric) {
    Problem problem = pair(Hall.builder(20, 20).metric(metric), AREA, 1);
    assertEquals(Math.sqrt(12.0 / 4), finish(problem, SIDE_BY_SIDE).orElseThrow().cost(), 1e-7);
  }

  @Test
  void aFullHallGetsRoundNumbers() {
    assertEquals(
        List.of(new Rectangle(0, 0, 3, 4), new Rectangle(3, 0, 3, 4)),
        finish(pair(Hall.builder(6, 4), AREA, 1), SIDE_BY_SIDE).orElseThrow().result());
  }

  @Test
  void machinesThatAreFreeToShiftGetRoundCorners() {
    Problem problem = pair(Hall.builder(21.3, 17.9), new Size.Machine(3, 4, true, 1), 1);
    Placement valid = finish(problem, SIDE_BY_SIDE).orElseThrow();
    assertEquals(4, valid.cost(), 1e-9);
    valid.result().forEach(block -> assertEquals(0, block.x() % 1 + block.y() % 1));
  }

  @Test
  void anArrangementThatIsTooWideHasNoLayout() {
    Problem problem = pair(Hall.builder(5.99, 20), new Size.Machine(3, 4, false, 0), 1);
    assertEquals(Optional.empty(), finish(problem, SIDE_BY_SIDE));
  }

  @Test
  void aNegativeWeightPartsThemAsFarAsTheRuleLets() {
    Problem problem =
        pair(Hall.builder(30, 4), new Size.Machine(3, 4, false, 0), -1).toBuilder()
            .distanceRules(List.of(new DistanceRule("0", "1", 0, 7)))
            .build();
    assertEquals(-10, finish(problem, SIDE_BY_SIDE).orElseThrow().cost(), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.25, 1})
  void cornersGoOnTheGrid(double step) {
    Problem free = Halls.departments(20, 0.7, 4);
    Problem problem =
        free.toBuilder().hall(free.hall().orElseThrow().toBuilder().snap(step).build()).build();
    List<Rectangle> rough = new Packer(free, free.flows()).firstLayout(1).orElseThrow();
    for (Rectangle block : finish(problem, rough).orElseThrow().result()) {
      assertEquals(0, Math.IEEEremainder(block.x(), step), 1e-9);
      assertEquals(0, Math.IEEEremainder(block.y(), step), 1e-9);
    }
  }

  @Test
  void aLargeLayoutIsDrawnTogether() {
    Problem problem = Halls.departments(120, 0.8, 4);
    List<Rectangle> spread = new Packer(problem, problem.flows()).firstLayout(1).orElseThrow();
    double before = Placement.of(Halls.data(problem), spread).cost();
    assertTrue(finish(problem, spread).orElseThrow().cost() < 0.92 * before);
  }
}
