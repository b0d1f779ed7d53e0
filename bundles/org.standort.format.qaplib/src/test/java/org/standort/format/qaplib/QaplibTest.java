package org.standort.format.qaplib;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.api.Formats;
import org.standort.api.Source;
import org.standort.format.PlainFormats;
import org.standort.model.Costs;
import org.standort.model.DistanceRule;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.Space;

class QaplibTest {
  /** Facilities on 2 3 1 cost 6 x 5 = 30; the inverse, 3 1 2, costs 7 x 5 = 35. */
  private static final String MATRICES = "0 5 0\n0 0 0\n0 0 0\n\n0 1 2\n4 0 6\n7 8 0\n";

  @TempDir Path folder;
  private final Formats formats = PlainFormats.fromClassPath();
  private final List<String> notes = new ArrayList<>();

  private Source source(Path path) {
    return Source.of(path).withNotes(notes::add);
  }

  private Source file(String name, String text) throws IOException {
    return source(Files.writeString(folder.resolve(name), text.replace('/', '\n')));
  }

  private Problem instance() throws IOException {
    return formats.readProblem(file("p.dat", "3\n" + MATRICES));
  }

  @Test
  void theFirstMatrixHoldsTheFlows() throws IOException {
    Problem problem = instance();
    assertEquals(List.of("1", "2", "3"), problem.locations().asList());
    assertEquals(5, problem.flows().get(0, 1));
    assertEquals(4, problem.distances().get(1, 0));
    assertEquals(List.of(), notes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3 30\n", "3 -28 30\n", "\n\n 3\t\n", "3 "})
  void theFirstLineMayHoldAKnownCostOrTheFirstRow(String header) throws IOException {
    assertEquals(instance(), formats.readProblem(file("q.dat", header + MATRICES)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# three\n\n3\n# flows\n0 5 0\n0 0 0\n0 0 0\n# distances\n0 1 2\n4 0 6\n7 8 0\n# end",
        "% 3 x 3\r3 30 // the optimum\r0 5 0 # 1\r0 0 0\r0 0 0\r0 1 2\r4 0 6\r7 8 0",
        "3\n# Distance matrix\n0 1 2\n4 0 6\n7 8 0\n# Flow matrix\n0 5 0\n0 0 0\n0 0 0"
      })
  void aTextFileMayHoldAnInstanceWithComments(String text) throws IOException {
    Path path = Files.writeString(folder.resolve("q.txt"), text);
    assertEquals(instance(), formats.readProblem(source(path)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3/0 5 0/0 0 0/0 0 0",
        "2/1 0 5/2 0 0/1 0 1/2 1 0",
        "from to amount/1 2 3",
        "2/0 5 %/0 0/0 1/1 0",
        "4/1 2 9/1 3 9/1 4 9/2 1 9/2 3 9/2 4 9/3 1 9/3 2 9/3 4 9/4 1 9"
      })
  void otherTextFilesAreLeftToBeTables(String text) throws IOException {
    assertFalse(new TextInstanceReader().accepts(file("q.txt", text).path().orElseThrow()));
  }

  @Test
  void theWriterNamesTheRulesThatItLeavesOut() throws IOException {
    Problem problem =
        instance().toBuilder()
            .needs("1", Space.UNSTATED.with("crane"))
            .distanceRules(List.of(new DistanceRule("1", "2", 3, 9)))
            .horizon(3)
            .budget(50)
            .volumes(Matrix.of(3, 3, (from, to) -> 1))
            .build();
    formats.writeProblem(problem, folder.resolve("q.dat"), notes::add);
    assertEquals(
        List.of(
            "a QAPLIB file holds only flows and distances; left out: the sizes and needs, the"
                + " distance rules, the horizon, the budget, the volumes before their rates"),
        notes);
  }

  @Test
  void readsWhatWindowsWrites() throws IOException {
    String text = "\uFEFF3 30\r\n" + MATRICES.replace("\n", "\r\n") + "\032";
    Path path = Files.writeString(folder.resolve("q.dat"), text, UTF_16LE);
    assertEquals(instance(), formats.readProblem(source(path)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|q.dat: the file is empty",
        "2000000000/1 2|line 1: the size is 2000000000",
        "0|the size is 0",
        "1.5/1/1|the size is 1.5",
        "2/0 1/1 0/0 1/1|line 5: the file ends before row 2, column 2 of the distances",
        "2 99/0 1/1 0/0 1/1|the file ends before row 2, column 2 of the distances",
        "5000/1 2 3|before row 1, column 4 of the flows",
        "1/1/1/7|line 4: 7 follows the two matrices",
        "1/1,5/1|line 2: \"1,5\" is not a usable number",
        "1/1/NaN|line 3: \"NaN\"",
        "1/9007199254740993/1|line 2: 9007199254740993 has more digits",
        "1/1e101/1|line 2: 1e101 is too large"
      })
  void refusesABadInstance(String text, String expected) throws IOException {
    Source source = file("q.dat", text);
    String message =
        assertThrows(InputException.class, () -> formats.readProblem(source)).getMessage();
    assertTrue(message.contains("q.dat") && message.contains(expected), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 30/2 3 1|''",
        "3 30/2,3,1,|''",
        "3 30/1 2 0|counting from 0",
        "3 30/3 1 2|inverse permutation",
        "3 31/2 3 1|warning: the stated cost is 31, but the layout's transport costs 30"
      })
  void theStatedCostDecidesHowASolutionIsRead(String text, String note) throws IOException {
    assertEquals(
        Layout.of(3, new int[] {1, 2, 0}), formats.readLayout(file("s.sln", text), instance()));
    assertEquals(note.isEmpty(), notes.isEmpty());
    assertTrue(notes.toString().contains(note), notes.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 1/1 2|the solution has size 2",
        "3/2 3 1|ends early",
        "3 1/1 1 2|1 is listed twice",
        "3 1/1 2 4|4 is no location",
        "3 1/0 1 3|both 0 and 3",
        "3 1/1 2 3 9|9 follows"
      })
  void refusesABadSolution(String text, String expected) throws IOException {
    Source source = file("s.sln", text);
    Problem problem = instance();
    String message =
        assertThrows(InputException.class, () -> formats.readLayout(source, problem)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void aWrittenInstanceReadsBackEqual() throws IOException {
    Problem problem =
        instance().toBuilder().flows(Matrix.of(3, 3, (a, b) -> (a - b) / 3e-20 + 0.1)).build();
    formats.writeProblem(problem, folder.resolve("w.dat"), notes::add);
    assertEquals(problem, formats.readProblem(source(folder.resolve("w.dat"))));
    assertEquals(List.of(), notes);
  }

  @Test
  void spareLocationsAreFilledAlikeInInstanceAndSolution() throws IOException {
    Problem problem =
        Problem.builder(List.of("Saw", "Mill"), List.of("A", "B", "C"))
            .flows(Matrix.of(new double[] {0, 5}, new double[] {0, 0}))
            .distances(instance().distances())
            .productionCosts(Matrix.of(2, 3, (f, l) -> 0))
            .pin("Saw", "B")
            .build();
    formats.writeProblem(problem, folder.resolve("w.dat"), notes::add);
    assertEquals(instance(), formats.readProblem(source(folder.resolve("w.dat"))));
    assertTrue(notes.get(0).startsWith("added 1 facility"));
    assertTrue(notes.get(1).endsWith("left out: the names, the production costs, the pins"));

    Layout layout = Layout.of(3, new int[] {1, 2});
    Path path = folder.resolve("w.sln");
    formats.writeSolution(
        Solution.builder(problem, layout, Costs.of(Map.of("transport", 30.0))).build(), path);
    assertEquals("3 30\n2 3 1\n", Files.readString(path));
    assertEquals(layout, formats.readLayout(source(path), problem));
  }

  @Test
  void aSolutionWithOtherCostsIsRefused() throws IOException {
    Costs costs = Costs.of(Map.of("transport", 30.0, "noise", 1.0));
    Solution solution =
        Solution.builder(instance(), Layout.of(3, new int[] {1, 2, 0}), costs).build();
    Path path = folder.resolve("w.sln");
    assertThrows(InputException.class, () -> formats.writeSolution(solution, path));
    assertFalse(Files.exists(path));
  }

  @Test
  void everyPublishedSolutionGivesItsStatedCost() throws IOException {
    Path library = Path.of(System.getProperty("standort.benchmarks", ""), "qaplib");
    assumeTrue(Files.isDirectory(library), "there is no folder " + library);
    List<Path> solutions;
    try (Stream<Path> files = Files.list(library)) {
      solutions = files.filter(file -> file.toString().endsWith(".sln")).toList();
    }
    assertEquals(128, solutions.size());
    for (Path solution : solutions) {
      String name = solution.getFileName().toString().replace(".sln", "");
      Problem problem = formats.readProblem(source(library.resolve(name + ".dat")));
      int[] at = formats.readLayout(source(solution), problem).toArray();
      long cost = 0;
      for (int a = 0; a < at.length; a++) {
        for (int b = 0; b < at.length; b++) {
          cost += Math.round(problem.flows().get(a, b) * problem.distances().get(at[a], at[b]));
        }
      }
      String stated = Files.readString(solution).strip().split("\\s+", -1)[1];
      assertEquals(name.equals("kra32") ? 88700 : Long.parseLong(stated), cost, name);
    }
    assertEquals(8, notes.stream().filter(note -> note.contains("inverse permutation")).count());
    assertEquals(1, notes.stream().filter(note -> note.contains("warning")).count());
  }
}
