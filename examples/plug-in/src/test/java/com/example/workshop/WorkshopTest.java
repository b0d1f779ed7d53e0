package com.example.workshop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.standort.conformance.Conformance;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Table;

class WorkshopTest {
  private static final List<List<String>> MACHINES =
      List.of(
          List.of("facility", "emission", "sensitivity", "tonnes", "kW"),
          List.of("Press", "5", "", "4", "70"),
          List.of("Mill", "1", "", "2", "45"),
          List.of("Lab", "", "3", "", "5"));
  private static final List<List<String>> BAYS =
      List.of(
          List.of("location", "circuit"),
          List.of("Bay 1", "1"),
          List.of("Bay 2", "1"),
          List.of("Bay 3", "2"));
  private static final Problem ROW_OF_BAYS =
      Problem.builder(List.of("Press", "Mill", "Lab"), List.of("Bay 1", "Bay 2", "Bay 3"))
          .flows(Matrix.of(3, 3, (a, b) -> 0))
          .distances(Matrix.of(3, 3, (r, s) -> 10 * Math.abs(r - s)))
          .table(Table.of("noise", MACHINES))
          .table(Table.of("crane", MACHINES))
          .table(Table.of("power", MACHINES))
          .table(Table.of("circuits", BAYS))
          .build();

  @Test
  void thePlugInKeepsItsContracts() {
    Conformance.check(new Noise(), ROW_OF_BAYS);
    Conformance.check(new Crane(), ROW_OF_BAYS);
    Conformance.check(new Power(), ROW_OF_BAYS);
    Conformance.check(new Kick());
    Conformance.check(new Nudge());
  }

  @Test
  void theAnswersAreTheIntendedOnes() {
    Layout inOrder = Layout.of(3, new int[] {0, 1, 2});
    assertEquals(5 * 3 * 10 + 3 * 20, new Noise().prepare(ROW_OF_BAYS).cost(inOrder));
    assertEquals(40 * 10, new Crane().prepare(ROW_OF_BAYS).cost(inOrder));
    assertEquals(
        List.of("the machines on circuit 1 draw 115 kW, which is too much"),
        new Power().prepare(ROW_OF_BAYS).breaches(inOrder));
  }
}
