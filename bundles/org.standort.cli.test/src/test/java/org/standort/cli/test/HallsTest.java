package org.standort.cli.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.cli.test.Invocation.standort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A hall, through the commands. */
class HallsTest {
  /**
   * Three blocks fill a row. Transport costs 10 * 4 + 2 = 42 today, and 10 * 2 + 2 = 22 once the
   * saw and the store have changed places.
   */
  private static final String ROW =
      """
      {"format": "standort-problem/1", "facilities": ["Dock", "Store", "Saw"],
       "flows": [[0, 0, 10], [0, 0, 1], [0, 0, 0]], "hall": {"width": 6, "depth": 2},
       "sizes": {"Dock": {"width": 2, "depth": 2}, "Store": {"area": 4}, "Saw": {"area": 4}},
       "fixed": {"Dock": {"x": 0, "y": 0}}, "moveCosts": {"Store": 6, "Saw": 4}, "horizon": 5,
       "current": {"Dock": {"x": 0, "y": 0}, "Store": {"x": 2, "y": 0, "width": 2, "depth": 2},
                   "Saw": {"x": 4, "y": 0, "width": 2, "depth": 2}},
       "attributes": {"unit.distance": "m"}}""";

  private static final String CRAFT = "--strategy=craft";
  private static final String JSON = "--format=json";

  @TempDir Path folder;
  private Path row;

  @BeforeEach
  void writeTheHall() throws IOException {
    row = Files.writeString(folder.resolve("row.json"), ROW);
  }

  @Test
  void checkKeepsTheScoreApartFromMoneyAndWarnsOfARateForMillimetres() throws IOException {
    Files.writeString(
        row,
        ROW.replace("\"m\"", "\"mm\"")
            .replace("\"hall\"", "\"relationships\": [[0, 3, 0], [0, 0, 0], [0, 0, 0]], \"hall\""));
    standort("check", row)
        .exits(0)
        .prints("The current layout costs 42.", "has the closeness score 6, which is not money");
    standort("solve", row, "--transport-rate=0.5", "--max-steps=0", JSON)
        .exits(0)
        .prints("--transport-rate 0.5 counts for each mm");
  }

  @Test
  void solveGivesTheProposalTheBlocksAndWhoTouchesAndTracesItsSteps() {
    Path result = folder.resolve("result.json");
    standort("solve", row, CRAFT, "--trace", "-o", result)
        .exits(0)
        .prints(
            "Step 0: cost 42 Block Facility Store Saw",
            "Exchange Store and Saw: an estimated -18",
            "Step 1: cost 24",
            "pay back in 0.5 periods",
            "The facilities take 12 of 12 m² of open floor (100%); the hall is full.",
            "Saw 2 0 2 2 4 moves from 2 x 2 at (4, 0)",
            "Dock 0 0 2 2 4 stays, fixed",
            "Facility Touches Dock Saw Store Saw Saw Dock, Store");
    standort("evaluate", row, result, JSON).exits(0).costs("24");
    standort("solve", row, "--start", result, "--max-steps=0", JSON).exits(0).costs("24");
  }

  @Test
  void evaluateListsWhatAnEditedLayoutBreaks() throws IOException {
    Path edited =
        Files.writeString(
            folder.resolve("edited.json"),
            """
            {"blocks": {"Dock": {"x": 0, "y": 0}, "Store": {"x": 1, "y": 0, "width": 2, "depth": 2},
                        "Saw": {"x": 4, "y": 0, "width": 3, "depth": 2}}}""");
    Invocation run =
        standort("evaluate", row, edited)
            .exits(0)
            .prints(
                "This layout breaks 3 rules",
                "Dock and Store overlap",
                "Saw reaches beyond the hall's walls",
                "open floor kept broken: Dock, Store, Saw");
    assertFalse(run.out().replace("elocation", "").contains("ocation"), run::toString);
  }

  @Test
  void limitsAndPinsHold() {
    for (String limit : new String[] {"--max-moves=1", "--budget=9", "--pin=Saw"}) {
      standort("solve", row, CRAFT, limit, JSON).exits(0).costs("42");
    }
    standort("solve", row, CRAFT, "--horizon=0.25", JSON).exits(0).costs("42");
    standort("solve", row, CRAFT, "--pin=Saw=2,0", JSON).exits(0).costs("24");
    standort("check", row, "--pin=Saw=Bay 1").exits(2).says("--pin Saw=Bay 1", "NAME=X,Y");
    standort("check", row, "--pin=Sow").exits(2).says("did you mean \"Saw\"");
  }

  @Test
  void optionsChangeTheHall() throws IOException {
    Path copy = folder.resolve("copy.json");
    standort("convert", row, copy, "--hall=8x2", "--snap=0.5", "--pin=Saw=4,0,4,1").exits(0);
    String json = Files.readString(copy).replaceAll("\\s", "");
    assertTrue(json.contains("\"Saw\":{\"x\":4,\"y\":0,\"width\":4,\"depth\":1}"), json);
    standort("check", copy)
        .exits(0)
        .prints("a hall of 8 by 2", "Snap 0.5", "Fixed 2 of 3", "4 m² are spare", "layout exists");
    standort("check", row, "--hall=5x2").exits(3).prints("2 m² are lacking");
    standort("check", Invocation.TRANSPORT, "--snap=1").exits(2).says("--snap", "for a hall");
    standort("check", Invocation.TRANSPORT, "--hall=5x2").exits(2).says("not a hall");
  }

  @Test
  void qaplibRefusesAHallBeforeTheSearch() throws IOException {
    Path solution = folder.resolve("row.sln");
    standort("solve", row, "--time-limit=1h", "-o", solution).exits(2).says("QAPLIB", "hall");
    standort("convert", row, folder.resolve("row.dat"))
        .exits(2)
        .says("\"qaplib\" cannot hold a hall");
    Files.writeString(solution, "3 42\n1 2 3\n");
    standort("evaluate", row, solution).exits(2).says("\"sln\" cannot hold the blocks");
  }

  @Test
  void theTradeoffsPointsHaveBlocks() {
    standort("tradeoff", row, CRAFT, "--max-steps=200", "--threads=1", JSON)
        .exits(0)
        .prints(
            "{\"moves\": 0, \"cost\": 42,",
            "{\"moves\": 2, \"cost\": 24,",
            "\"blocks\": {\"Dock\"");
  }

  @Test
  void aBatchTakesBothKindsAndSkipsAFinishedHallUntilItChanges() throws IOException {
    Path results = folder.resolve("results");
    standort("batch", row, Invocation.TRANSPORT, CRAFT, "-o", results)
        .exits(0)
        .prints("row solved 24 0 18 2", "pack-transport solved");
    String stored = Files.readString(results.resolve("row.json"));
    standort("batch", row, CRAFT, "-o", results, "--format=txt")
        .exits(0)
        .says("row: skipped, as it is finished; cost 24");
    assertEquals(stored, Files.readString(results.resolve("row.json")));
    assertTrue(Files.readString(results.resolve("row.txt")).contains("Touches"));
    standort("batch", row, CRAFT, "-o", results, "--snap=1").exits(0).says("row: solved");
  }

  @Test
  void listShowsTheStrategiesForHalls() {
    standort("list").exits(0).prints("Strategies for halls auto");
  }
}
