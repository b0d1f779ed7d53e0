package com.example.workshop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.standort.conformance.Conformance;
import org.standort.model.Hall;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.model.Table;

class DuctsTest {
  private static final Hall HALL =
      Hall.builder(30, 20)
          .size("Paint", new Size.Machine(8, 5, true, 0))
          .size("Store", new Size.Department(36))
          .build();
  private static final Problem SHOP =
      Problem.builder(List.of("Paint", "Store"), HALL)
          .flows(Matrix.of(2, 2, (a, b) -> 0))
          .table(
              Table.of("ducts", List.of(List.of("facility", "per metre"), List.of("Paint", "60"))))
          .build();

  @Test
  void theCostKeepsItsContract() {
    Conformance.check(new Ducts(), SHOP);
  }

  @Test
  void aDuctRunsToTheNearestWall() {
    List<Rectangle> blocks = List.of(new Rectangle(10, 12, 8, 5), new Rectangle(4, 4, 6, 6));
    Problem drawn = SHOP.draw(List.of(blocks));
    assertEquals(60 * 3, new Ducts().prepare(drawn).cost(drawn.layoutOf(blocks)));
  }
}
