package org.standort.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.api.QuadraticTerm;
import org.standort.api.SolutionWriter;
import org.standort.api.Source;
import org.standort.api.TradeoffWriter;
import org.standort.model.Costs;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Origin;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** Results, and layouts read from them or written by hand. */
class ResultTest extends InputFolder {
  private static final Layout LAYOUT = Layout.of(3, new int[] {1, 0, 2});

  private static Solution solution(Problem problem) {
    QuadraticTerm transport = new QuadraticTerm(problem.flows(), problem.distances());
    Solution.Builder solution =
        Solution.builder(problem, LAYOUT, Costs.of(Map.of("transport", transport.cost(LAYOUT))));
    problem
        .current()
        .ifPresent(
            current ->
                solution.currentCosts(Costs.of(Map.of("transport", transport.cost(current)))));
    return solution.build();
  }

  private Path write(SolutionWriter writer, Problem problem, String stem) throws IOException {
    Path file = folder.resolve(stem + "." + writer.name());
    try (OutputStream out = Files.newOutputStream(file)) {
      writer.writeSolution(solution(problem), out);
    }
    return file;
  }

  private static Layout layout(Path file, Problem problem) throws IOException {
    return new TableReader().readLayout(Source.of(file), problem);
  }

  private static Problem named(String... names) {
    return Problem.builder(List.of(names), List.of(names))
        .flows(CLEAN.flows())
        .distances(CLEAN.distances())
        .build();
  }

  @Test
  void aResultHasTheAssignmentTheMovesTheCostsAndTheCostliestFlows() throws IOException {
    Problem problem =
        CLEAN.toBuilder()
            .current("Saw", "Bay 2")
            .current("Lathe", "Bay 3")
            .current("Mill", "Bay 1")
            .attribute("unit.distance", "m")
            .build();
    String[] parts =
        Files.readString(write(new CsvWriter(), problem, "result"))
            .replace("\r", "")
            .split("Summary\n", 2);
    assertEquals(
        """
        Facility,Location,Status
        Saw,Bay 2,stays
        Lathe,Bay 1,moves
        Mill,Bay 3,moves

        Moves
        Facility,From,To
        Lathe,Bay 3,Bay 1
        Mill,Bay 1,Bay 3

        Costs
        Term,Cost,Current layout,Saving,Saving [%]
        transport,45808,45721,-87,-0.2
        Total,45808,45721,-87,-0.2

        Costliest flows
        From,To,From location,To location,Flow,Distance [m],Cost,Share of transport [%]
        Mill,Lathe,Bay 3,Bay 1,1500,30,45000,98.2
        Lathe,Mill,Bay 1,Bay 3,20,30,600,1.3
        Saw,Lathe,Bay 2,Bay 1,38,5,190,0.4
        Mill,Saw,Bay 3,Bay 2,6,2,12,0
        Saw,Mill,Bay 2,Bay 3,3,2,6,0

        Stages
        Stage,Moves,Saving,Remark
        1,2,-87,Does not pay by itself.

        Order of moves
        Stage,Step,Facility,From,To
        1,1,Lathe,Bay 3,(park it aside)
        1,2,Mill,Bay 1,Bay 3
        1,3,Lathe,(parked),Bay 1

        """,
        parts[0]);
    assertTrue(
        List.of(parts[1].split("\n"))
            .containsAll(
                List.of(
                    "Item,Value",
                    "Proposal,Costs 87 (0.2%) more than the current layout. 2 facilities move.",
                    "Saving,-87",
                    "Problem,3 facilities on 3 locations",
                    "Cost,45808")),
        parts[1]);
  }

  @Test
  void aWorkbookOpensOnItsSummary() throws IOException {
    try (ZipFile zip = new ZipFile(write(new XlsxWriter(), CLEAN, "result").toFile())) {
      assertEquals(
          List.of("Summary", "Assignment", "Costs", "Costliest flows"),
          Pattern.compile("<sheet name=\"(.*?)\"")
              .matcher(part(zip, "workbook"))
              .results()
              .map(found -> found.group(1))
              .toList());
    }
  }

  @Test
  void theSummaryStatesChangesAndRoundsThePaybackOnlyForTheEye() throws IOException {
    Problem problem =
        CLEAN.toBuilder()
            .current("Saw", "Bay 1")
            .current("Lathe", "Bay 3")
            .current("Mill", "Bay 2")
            .moveCost("Saw", 1000)
            .horizon(3)
            .origin(
                new Origin(List.of(), List.of(), List.of(), List.of("the horizon is 3"), List.of()))
            .build();
    Path file = folder.resolve("result.xlsx");
    try (OutputStream out = Files.newOutputStream(file)) {
      Solution.Builder solution =
          Solution.builder(problem, LAYOUT, Costs.of(Map.of("transport", 1000.0)));
      new XlsxWriter()
          .writeSolution(solution.currentCosts(Costs.of(Map.of("transport", 4000.0))).build(), out);
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      assertTrue(part(zip, "sharedStrings").contains("Changed against the file: the horizon is 3"));
      Matcher payback =
          Pattern.compile("s=\"(\\d+)\"[^>]*><v>0.333333333333<")
              .matcher(part(zip, "worksheets/sheet1"));
      assertTrue(payback.find());
      String styles = part(zip, "styles");
      String format =
          styles
              .split("<cellXfs", -1)[1]
              .split("<xf numFmtId=\"", -1)[Integer.parseInt(payback.group(1)) + 1]
              .split("\"", -1)[0];
      assertTrue(styles.contains("numFmtId=\"" + format + "\" formatCode=\"0.0#\""), styles);
    }
  }

  private static String part(ZipFile book, String name) throws IOException {
    return new String(
        book.getInputStream(book.getEntry("xl/" + name + ".xml")).readAllBytes(), UTF_8);
  }

  @Test
  void aTradeoffIsATableThatIsPassedOverAsInput() throws IOException {
    Solution solved =
        solution(
            CLEAN.toBuilder()
                .current("Saw", "Bay 1")
                .current("Lathe", "Bay 3")
                .current("Mill", "Bay 2")
                .build());
    Problem problem = solved.problem();
    Costs today = Costs.of(Map.of("transport", 50000.0));
    Solution solution =
        solved.toBuilder()
            .currentCosts(today)
            .tradeoff(
                List.of(
                    new PricedLayout(problem.current().orElseThrow(), today),
                    new PricedLayout(LAYOUT, solved.costs())))
            .build();
    putClean();
    for (TradeoffWriter writer : List.of(new CsvWriter(), new XlsxWriter())) {
      try (OutputStream out = Files.newOutputStream(folder.resolve("curve." + writer.name()))) {
        writer.writeTradeoff(solution, out);
      }
    }
    assertEquals(
        List.of("Moves,Cost,Saving,Share of the saving [%]", "0,50000,0,0", "3,45808,4192,100"),
        Files.readAllLines(folder.resolve("curve.csv")));
    assertEquals(CLEAN, read());
  }

  @Test
  void aResultIsALayoutWhateverTheNames() throws IOException {
    for (Problem problem :
        List.of(
            CLEAN,
            named("=SUM(A1)", "007", "7"),
            named("Costs", "Facility", "Total"),
            named("a", "A", " a"))) {
      assertEquals(LAYOUT, layout(write(new CsvWriter(), problem, "result"), problem));
      assertEquals(LAYOUT, layout(write(new XlsxWriter(), problem, "result"), problem));
    }
  }

  @Test
  void namesStayText() throws IOException {
    Problem problem = named("=SUM(A1)", "007", "@x");
    assertTrue(
        Files.readString(write(new CsvWriter(), problem, "result"))
            .contains("'=SUM(A1),'007,placed"));
    try (ZipFile zip = new ZipFile(write(new XlsxWriter(), problem, "result").toFile())) {
      String sheet =
          new String(
              zip.getInputStream(zip.getEntry("xl/worksheets/sheet2.xml")).readAllBytes(), UTF_8);
      assertEquals(12, sheet.split("t=\"s\"", -1).length - 1);
      assertFalse(sheet.contains("<f>"));
    }
  }

  @Test
  void aResultInTheInputFolderIsPassedOver() throws IOException {
    putClean();
    write(new CsvWriter(), CLEAN, "flows-result");
    write(new XlsxWriter(), CLEAN, "result");
    put("result.txt", "Facility  Location|Saw       Bay 2");
    assertEquals(CLEAN, read());
    assertNoted("passed over result.xlsx, a result");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Saw,Bay 2|Lathe,Bay 1|Mill,Bay 3",
        "My idea||;Standort;Maschine|;bay 1;LATHE||;Bay 3 ;Mill|;Bay 2;Saw",
        "facility,current|Saw,Bay 2|Lathe,Bay 1|Mill,Bay 3|Source: me"
      })
  void aLayoutMayBeWrittenByHand(String table) throws IOException {
    assertEquals(LAYOUT, layout(put("layout.csv", table), CLEAN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "Saw,Bay 2|Lathw,Bay 1|Mill,Bay 3~A3~did you mean \"Lathe\"",
        "Saw,Bay 2|Lathe,Bay 2|Mill,Bay 3~B3~both",
        "Saw,Bay 2|Lathe,|Mill,Bay 3~B3~missing",
        "Saw,Bay 2|Lathe,Bay 1|Mill,Bay 3|Saw,Bay 1~A5~twice",
        "Saw,Bay 2|Mill,Bay 3||Moves|Facility,From,To|Lathe,Bay 1,Bay 2~A2~leaves out Lathe"
      })
  void aFaultyLayoutIsRefusedAtItsCell(String rows, String cell, String says) throws IOException {
    Path file = put("layout.csv", "facility,location|" + rows);
    assertFault(
        assertThrows(InputException.class, () -> layout(file, CLEAN)), "layout.csv!" + cell, says);
  }
}
