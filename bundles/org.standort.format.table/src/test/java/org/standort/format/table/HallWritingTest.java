package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.api.ProblemWriter;
import org.standort.api.SolutionWriter;
import org.standort.api.Source;
import org.standort.model.Costs;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.InputException;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.model.Solution;

/** Halls and their results as tables, and the blocks that are read back. */
class HallWritingTest extends InputFolder {
  private static final Hall HALL =
      Hall.builder(30.125, 20)
          .metric(Hall.Metric.EUCLIDEAN)
          .snap(0.5)
          .obstacle("", new Rectangle(10, 8, 1, 1))
          .size("Saw", new Size.Department(100, 3, 0, 0))
          .size("Lathe", new Size.Machine(6, 2, true, 1))
          .size("Mill", new Size.Department(12, Double.POSITIVE_INFINITY, 0, 0.5))
          .build();
  private static final List<Rectangle> BLOCKS =
      List.of(
          new Rectangle(0, 0, 12, 100 / 12.0),
          new Rectangle(14.125, 0, 2, 6),
          new Rectangle(20, 10, 4, 3));

  private static Problem problem(Hall hall) {
    return Problem.builder(CLEAN.facilities().asList(), hall)
        .flows(CLEAN.flows())
        .attribute("unit.distance", "m")
        .build();
  }

  private static Hall.Builder withToday() {
    Hall.Builder hall = HALL.toBuilder();
    IntStream.range(0, 3)
        .forEach(at -> hall.current(CLEAN.facilities().get(at), new Footprint(BLOCKS.get(at))));
    return hall;
  }

  private void assertReadsBack(Problem problem, ProblemWriter writer) throws IOException {
    Path path = Files.createTempDirectory(folder, "").resolve("hall." + writer.name());
    List<String> lost = new ArrayList<>();
    writer.writeProblem(problem.draw(List.of(BLOCKS)), path, lost::add);
    assertEquals(problem, read(path));
    assertEquals(List.of(), lost);
  }

  @Test
  void aHallReadsBackTheSameFromEveryForm() throws IOException {
    Footprint bent = new Footprint(List.of(new Rectangle(0, 0, 4, 2), new Rectangle(0, 2, 2, 2)));
    for (Hall.Builder hall :
        List.of(
            HALL.toBuilder().fix("Lathe", BLOCKS.get(1)),
            withToday().fix("Mill", BLOCKS.get(2)),
            withToday().current("Mill", bent).fix("Lathe", new Rectangle(0, 18, 6, 2)))) {
      for (ProblemWriter writer : List.of(new XlsxWriter(), new CsvWriter(), new FolderWriter())) {
        assertReadsBack(problem(hall.build()), writer);
      }
    }
  }

  @Test
  void whatReadingWouldTidyIsWrittenLiterally() throws IOException {
    Hall hall =
        HALL.toBuilder()
            .current("Saw", new Footprint(new Rectangle(0, 0, 12, 8.33)))
            .fix("Mill", BLOCKS.get(2))
            .build();
    assertReadsBack(problem(hall), new XlsxWriter());
    assertReadsBack(problem(hall), new FolderWriter());
  }

  private Path result(SolutionWriter writer) throws IOException {
    Problem drawn = problem(HALL).draw(List.of(BLOCKS));
    Path file = folder.resolve("result." + writer.name());
    try (OutputStream out = Files.newOutputStream(file)) {
      writer.writeSolution(
          Solution.builder(drawn, drawn.layoutOf(BLOCKS), Costs.of(Map.of("transport", 1.0)))
              .build(),
          out);
    }
    return file;
  }

  private static List<Rectangle> blocks(Path file) throws IOException {
    return new TableReader().readBlocks(Source.of(file), problem(HALL));
  }

  @Test
  void aResultHoldsItsBlocksExactlyAndIsNoInput() throws IOException {
    assertEquals(BLOCKS, blocks(result(new XlsxWriter())));
    Path file = result(new CsvWriter());
    assertEquals(BLOCKS, blocks(file));
    Files.writeString(file, Files.readString(file).replace("Mill,20,10,", "Mill,21.5,0,"));
    assertEquals(new Rectangle(21.5, 0, 4, 3), blocks(file).get(2));
    put("flows.csv", FLOWS);
    put("sizes.csv", "facility,area|Saw,1|Lathe,1|Mill,1");
    assertEquals(Set.of(), read("hall=9x9").tables().keySet());
    assertNoted("result.csv, a result");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "facility;x;y;width;depth|mill;20;10;4;3|Saw;0;0;12;8,33|Lathe;14,125;0;2;6",
        "Idea 2||Maschine,x [mm],y,Breite,gedreht|Saw,0,0,12|Lathe,14125,0,2|Mill,20000,10,4",
        "facility,x,y,depth,turned|Saw,0,0,12,yes|Lathe,14.125,0,,90|Mill,20,10,3,no"
      })
  void sidesMayBeRoundedOrLeftOut(String lines) throws IOException {
    assertEquals(BLOCKS, blocks(put("idea.csv", lines)));
  }

  @Test
  void sidesThatAreNoRoundingStayAsTyped() throws IOException {
    Path file =
        put("idea.csv", "facility,x,y,width,depth|Saw,0,0,12,8.4|Lathe,14,0|Mill,20,10,4,3");
    assertEquals(new Rectangle(0, 0, 12, 8.4), blocks(file).get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "facility,location|Saw,A~~headings facility, x, y",
        "facility,x,y,width|Saw,0,0,10|Lathe,14,0~!A2~leaves out Mill",
        "facility,x,y,width|Saw,0,0,10|Lathe,14,0|Mill,20,0~!B4~no shape",
        "facility,x,y,width|Saw,0,0,10|Lathe,14,|Mill,20,0,4~!B3~no y",
        "facility,x,y,width|Saw,0,5,0,10|Lathe,14,0|Mill,20,0,4~!E2~no heading",
        "facility,x,y,width,dpeth|Saw,0,0,10,9|Lathe,14,0|Mill,20,0,4~!E1~did you mean \"depth\""
      })
  void refusesWhatIsNoLayout(String lines, String cell, String cause) throws IOException {
    Path file = put("idea.csv", lines);
    assertFault(
        assertThrows(InputException.class, () -> blocks(file)),
        cell == null ? file.toString() : "idea.csv" + cell,
        cause);
  }
}
