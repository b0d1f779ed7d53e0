package org.standort.format.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.standort.format.PlainFormats;
import org.standort.model.Costs;
import org.standort.model.FloorPlan;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Solution;

class DxfTest {
  /** Debian's, for which its package of ezdxf is installed. */
  private static final Path PYTHON = Path.of("/usr/bin/python3");

  @TempDir Path folder;

  private Path written(Solution solution) throws Exception {
    Path file = folder.resolve("plan.dxf");
    PlainFormats.fromClassPath().writeSolution(solution, file);
    return file;
  }

  private List<String> readByEzdxf(Solution solution) throws Exception {
    boolean required = "required".equals(System.getProperty("standort.ezdxf"));
    assumeTrue(required || Files.isExecutable(PYTHON), "there is no Python");
    Path script = Path.of(DxfTest.class.getResource("read_dxf.py").toURI());
    Process python =
        new ProcessBuilder(
                PYTHON.toString(), "-X", "utf8", script.toString(), written(solution).toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(python.getInputStream().readAllBytes(), UTF_8);
    assumeTrue(required || !output.contains("No module named 'ezdxf'"), "there is no ezdxf");
    assertEquals(0, python.waitFor(), output);
    return output.lines().toList();
  }

  private static List<String> starting(String prefix, List<String> lines) {
    return lines.stream()
        .filter(line -> line.startsWith(prefix + " "))
        .map(line -> line.substring(prefix.length() + 1))
        .toList();
  }

  private static Solution onLocations(Map<String, Point> points, boolean geographic) {
    Problem problem =
        Problem.builder(List.of("Saw", "Mill"), List.of("A", "B"))
            .flows(Matrix.of(2, 2, (from, to) -> to - from == 1 ? 3 : 0))
            .distances(Matrix.of(2, 2, (from, to) -> from == to ? 0 : 10))
            .floorPlan(FloorPlan.of(points, geographic, List.of()))
            .pin("Saw", "B")
            .build();
    return Solution.builder(
            problem, Layout.of(2, new int[] {1, 0}), Costs.of(Map.of("transport", 30.0)))
        .build();
  }

  @Test
  void aHallReadsBackWithEachShapeOnItsLayer() throws Exception {
    String store = "Lager Süd 仓库 😀 50% a\\b";
    List<String> read =
        readByEzdxf(Workshop.laidOut(Workshop.problem(store), Workshop.BLOCKS).build());
    assertEquals(List.of("6"), starting("units", read));
    assertEquals(List.of("FLOWS TODAY"), starting("frozen", read));
    assertEquals(List.of("0,0 30,0 30,20 0,20"), starting("HALL ring", read));
    assertEquals(List.of("Aisle", "Column"), starting("OBSTACLES text", read));
    assertEquals(List.of("0,0 4,0 4,4 0,4"), starting("FIXED ring", read));
    assertEquals(List.of("5,0 11,0 11,2 5,2"), starting("MACHINES ring", read));
    assertEquals(List.of("4,0 12,0 12,3 4,3"), starting("CLEARANCES ring", read));
    assertEquals(List.of("0,4 9.6,4 9.6,16.5 0,16.5"), starting("DEPARTMENTS ring", read));
    assertEquals("20,0 30,0 30,16 25,16 25,8 20,8", starting("TODAY ring", read).get(2));
    assertEquals(List.of("Dock", "Press", store), starting("LABELS text", read));
    assertEquals(
        List.of("20 m", "30 m", "4 × 4", "6 × 2", "9.6 × 12.5"), starting("DIMENSIONS text", read));
    assertEquals(List.of("5", "5"), starting("FLOWS text", read));
    String extents = starting("extents", read).get(0);
    assertTrue(extents.matches("-[12]\\.\\d+ -0\\.\\d+ 30\\.\\d+ 2[12]\\.\\d+"), extents);
  }

  @Test
  void locationsWithCoordinatesAreBoxesAroundThem() throws Exception {
    List<String> read =
        readByEzdxf(onLocations(Map.of("A", new Point(0, 5, 0), "B", new Point(10, 5, 0)), false));
    assertEquals(List.of("0"), starting("units", read));
    assertEquals(List.of("-4,1 4,1 4,9 -4,9"), starting("LOCATIONS ring", read));
    assertEquals(List.of("6,1 14,1 14,9 6,9"), starting("FIXED ring", read));
    assertEquals(List.of("Mill", "Saw"), starting("LABELS text", read));
  }

  @Test
  void noNameIsTakenForAControlCode() throws Exception {
    Problem problem = Workshop.problem("5%%d ^J \\U+0041");
    String file = Files.readString(written(Workshop.laidOut(problem, Workshop.BLOCKS).build()));
    assertTrue(file.contains("\r\n5%%%%%%d ^ J \\U+005CU+0041\r\n"));
  }

  @Test
  void locationsWithoutTruePlacesAreSketchedAndSaidToBe() throws Exception {
    Solution partial = onLocations(Map.of("A", new Point(0, 0, 0)), false);
    assertTrue(Files.readString(written(partial)).contains("distances"));
    Solution map = onLocations(Map.of("A", new Point(8, 50, 0), "B", new Point(9, 51, 0)), true);
    assertTrue(Files.readString(written(map)).contains("The map is in kilometres"));
  }
}
