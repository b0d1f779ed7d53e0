package org.standort.conformance;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.standort.api.Rule;
import org.standort.model.Hall;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Size;

class RuleConformanceTest {
  private static final Problem PROBLEM =
      Problem.builder(List.of("Saw", "Mill", "Lab"), List.of("A", "B", "C"))
          .flows(Matrix.of(3, 3, (a, b) -> 0))
          .distances(Matrix.of(3, 3, (r, s) -> 0))
          .require("door")
          .build();

  private record Door(String name, Check check) implements Rule {
    @Override
    public Check prepare(Problem problem) {
      return check;
    }
  }

  private static void assertFault(String expected, Rule rule) {
    String message =
        assertThrows(AssertionError.class, () -> Conformance.check(rule, PROBLEM)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void aSoundRulePasses() {
    Rule rule =
        new Door(
            "door",
            layout -> layout.locationOf(0) == 0 ? List.of("Saw blocks the door") : List.of());
    assertDoesNotThrow(() -> Conformance.check(rule, PROBLEM));
  }

  @Test
  void aHallIsDrawnForTheCheck() {
    Hall hall = Hall.builder(9, 9).size("Saw", new Size.Department(4)).build();
    Problem problem =
        Problem.builder(List.of("Saw"), hall)
            .flows(Matrix.of(1, 1, (a, b) -> 0))
            .require("door")
            .build();
    Rule unsound =
        new Door("door", layout -> List.of("facility " + layout.toArray()[layout.facilityAt(0)]));
    String message =
        assertThrows(AssertionError.class, () -> Conformance.check(unsound, problem)).getMessage();
    assertTrue(message.contains("on the layout {Saw="), message);
  }

  @Test
  void eachFaultIsNamed() {
    AtomicInteger calls = new AtomicInteger();
    assertFault(
        "a second call gives",
        new Door("door", layout -> List.of("call " + calls.incrementAndGet())));
    assertFault("without an explanation", new Door("door", layout -> List.of(" ")));
    assertFault("says the same of every layout", new Door("door", layout -> List.of()));
    assertFault("does not apply", new Door("gate", layout -> List.of()));
    boolean[] wide = {true, false, false};
    assertFault(
        "with empty locations, on the layout",
        new Door("door", layout -> wide[layout.facilityAt(0)] ? List.of("too wide") : List.of()));
  }
}
