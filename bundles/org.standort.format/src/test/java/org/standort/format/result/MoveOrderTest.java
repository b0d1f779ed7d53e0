package org.standort.format.result;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.standort.format.result.MoveOrder.Action;
import org.standort.format.result.MoveOrder.Step;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

class MoveOrderTest {
  private static Problem.Builder problem(int facilities, int locations) {
    return Problem.builder(names("F", facilities), names("L", locations))
        .flows(Matrix.of(facilities, facilities, (a, b) -> 1))
        .distances(Matrix.of(locations, locations, (a, b) -> 1));
  }

  private static List<String> names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(at -> prefix + at).toList();
  }

  private static int[] drawn(int facilities, int locations, Random random) {
    List<Integer> all = new ArrayList<>(IntStream.range(0, locations).boxed().toList());
    Collections.shuffle(all, random);
    return all.stream().limit(facilities).mapToInt(at -> at).toArray();
  }

  @Test
  void aRingParksTheFacilityThatIsCheapestToMove() {
    Problem.Builder ring =
        problem(3, 3).current("F0", "L0").current("F1", "L1").current("F2", "L2");
    ring.moveCost("F0", 9).moveCost("F1", 2).moveCost("F2", 5);
    assertEquals(
        List.of(
            new Step(1, Action.PARK, 1, Layout.NONE),
            new Step(0, Action.MOVE, 0, 1),
            new Step(2, Action.MOVE, 2, 0),
            new Step(1, Action.UNPARK, Layout.NONE, 2)),
        MoveOrder.of(ring.build(), facility -> facility, Layout.of(3, new int[] {1, 2, 0})));
  }

  @Test
  void everyOrderCanBeCarriedOutWithOneFacilityAside() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      int facilities = 1 + random.nextInt(8);
      int locations = facilities + random.nextInt(3);
      int[] at = drawn(facilities, locations, random);
      Problem.Builder problem = problem(facilities, locations);
      for (int facility = 0; facility < facilities; facility++) {
        if (random.nextInt(8) == 0) {
          at[facility] = Layout.NONE;
        } else {
          problem.current("F" + facility, "L" + at[facility]);
        }
      }
      int[] target = drawn(facilities, locations, random);
      int aside = 0;
      for (Step step :
          MoveOrder.of(problem.build(), facility -> at[facility], Layout.of(locations, target))) {
        assertEquals(at[step.facility()], step.from());
        assertTrue(step.to() == Layout.NONE || Arrays.stream(at).noneMatch(l -> l == step.to()));
        aside += step.action() == Action.PARK ? 1 : step.action() == Action.UNPARK ? -1 : 0;
        assertTrue(aside <= 1);
        at[step.facility()] = step.to();
      }
      assertArrayEquals(target, at);
    }
  }
}
