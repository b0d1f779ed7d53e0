package org.standort.format.report.hall;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Footprint;
import org.standort.model.Rectangle;

class OutlineTest {
  @Test
  void theRingsOfAnyCellsEncloseTheirAreaDespiteHolesAndBinaryNoise() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      List<Rectangle> cells = new ArrayList<>();
      for (int cell = 0; cell < 36; cell++) {
        if (random.nextInt(4) > 0) {
          cells.add(new Rectangle(0.1 * (cell % 6), 0.1 * Math.floorDiv(cell, 6), 0.1, 0.1));
        }
      }
      double area = 0;
      for (List<Point> ring : new Outline(new Footprint(cells)).rings()) {
        for (int at = 0; at < ring.size(); at++) {
          area += ring.get(at).x() * (ring.get((at + 1) % ring.size()).y() - ring.get(at).y());
        }
      }
      assertEquals(0.01 * cells.size(), area, 1e-9);
    }
  }

  @Test
  void theCoreOfAnLIsItsLargerArmWhereverTheSeamsRun() {
    List<Rectangle> rows =
        List.of(new Rectangle(0, 0, 5, 1), new Rectangle(0, 1, 2, 1), new Rectangle(0, 2, 2, 1));
    Outline outline = new Outline(new Footprint(rows));
    assertEquals(new Rectangle(0, 0, 2, 3), outline.core());
    assertEquals(List.of(6), outline.rings().stream().map(List::size).toList());
  }
}
