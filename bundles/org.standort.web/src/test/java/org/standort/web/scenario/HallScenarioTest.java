package org.standort.web.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Origin;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;
import org.standort.web.store.Json;

class HallScenarioTest {
  /** The store is an L today, and the saw is new. */
  private static final Problem READ =
      Problem.builder(
              List.of("Dock", "Store", "Saw"),
              Hall.builder(20, 10)
                  .size("Dock", new Size.Machine(4, 4, false, 0))
                  .size("Store", new Size.Department(32))
                  .size("Saw", new Size.Machine(3, 2, true, 1))
                  .fix("Dock", new Rectangle(0, 0, 4, 4))
                  .current("Dock", new Footprint(new Rectangle(0, 0, 4, 4)))
                  .current(
                      "Store",
                      new Footprint(List.of(new Rectangle(6, 0, 8, 2), new Rectangle(6, 2, 4, 4))))
                  .build())
          .flows(Matrix.of(3, 3, (a, b) -> a < b ? 1 : 0))
          .build();

  private static ObjectNode body(String keys) throws Exception {
    String json = keys.replace("BLOCK", "{'x': 11, 'y': 3, 'width': 3, 'depth': 2}");
    return (ObjectNode) Json.MAPPER.readTree("{" + json.replace('\'', '"') + "}");
  }

  @Test
  void aFacilityThatIsLeftOutKeepsTodaysPlaceEvenIfThatIsNoRectangle() throws Exception {
    ScenarioBody scenario = new ScenarioBody(READ, body("'blocks': {'Saw': BLOCK}"));
    Problem drawn = scenario.problem();
    Layout layout = scenario.requiredLayout();
    assertEquals(0, drawn.moves(layout));
    assertEquals(List.of(), drawn.breaches(layout));
    assertEquals(
        body("'blocks': {'Dock': {'x': 0, 'y': 0, 'width': 4, 'depth': 4}, 'Saw': BLOCK}")
            .toString(),
        ScenarioBody.of(drawn, layout).toString());
  }

  @Test
  void aRectangleWithTheCentreAndAreaOfTodaysShapeIsAMove() throws Exception {
    ObjectNode json = body("'blocks': {'Saw': BLOCK}");
    json.withObject("blocks")
        .set("Store", Json.rectangle(READ.footprint(READ.currentLocation(1)).block()));
    ScenarioBody scenario = new ScenarioBody(READ, json);
    assertEquals(1, scenario.problem().moves(scenario.requiredLayout()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'fixed': {'Saw': BLOCK} | Saw is fixed to 3 x 2 at (11, 3) (file: not fixed) | ``
          'fixed': {'Dock': null} | `` | Dock is not fixed (file: fixed to 4 x 4 at (0, 0))
          'sizes': {'Store': {'area': 40}} | Store needs area 40, aspect at most 4 (file: area 32, aspect at most 4) | ``
          'sizes': {'Store': {'area': 32, 'minSide': 2}} | `` | Store needs area 32, sides at least 2 (file: area 32, aspect at most 4)
          'sizes': {'Saw': {'width': 3, 'depth': 2}} | `` | Saw needs 3 by 2 (file: 3 by 2, clearance 1)
          'snap': 0.5, 'maxMoves': 1 | the cap on moves is 1 (file: none); the grid is 0.5 (file: none) | ``
          'fixed': {'Saw': null}, 'sizes': {'Store': {'area': 32}} | `` | ``
          """)
  void statesEachChangeAndSetsApartThoseThatEaseARule(String keys, String changes, String eased)
      throws Exception {
    Origin origin = new ScenarioBody(READ, body(keys)).problem().origin();
    assertEquals(changes, String.join("; ", origin.changes()));
    assertEquals(eased, String.join("; ", origin.easedRules()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'blocks': {} | leaves out "Saw", which has no place today
          'blocks': {'Saw': BLOCK, 'Stor': BLOCK} | "Stor"
          'blocks': {'Saw': {'x': 1, 'y': 1, 'width': 3}} | x, y, width and depth for Saw
          'blocks': {'Saw': {'x': 1, 'y': 1, 'width': 3, 'depth': 0}} | the block of Saw: the depth is 0
          'fixed': {'Sow': null} | "Sow"
          'sizes': {'Saw': {'width': 3}} | an "area", or a "width" and a "depth"
          'sizes': {'Store': {'area': 4, 'minSide': 3}} | the size of Store: an area of 4
          'assignment': {'Dock': 'A'} | give its layout as "blocks"
          'pins': {'Dock': null} | a hall has no given locations
          'snap': 0 | the step of the grid is 0
          """)
  void refusesWhatItCannotUse(String keys, String cause) {
    String message =
        assertThrows(RuntimeException.class, () -> new ScenarioBody(READ, body(keys))).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void fitsTheBlocksOfEarlierDataToTheHall() throws Exception {
    Adaptation adapted =
        new Adaptation(
            READ, body("'blocks': {'Mill': BLOCK}, 'fixed': {'Mill': BLOCK}, 'budget': 9"));
    assertEquals(
        List.of(
            "the data has no \"Mill\", so what named it is left out",
            "to fit the data, the layout gets a block for Saw"),
        adapted.notes());
    ScenarioBody scenario = new ScenarioBody(READ, adapted.scenario());
    assertEquals(6, scenario.problem().blocks(scenario.requiredLayout()).get(2).area());
    assertEquals(9, scenario.problem().budget().orElseThrow());
  }

  @Test
  void leavesOutALayoutOfTheOtherKind() throws Exception {
    Problem withLocations =
        Problem.builder(List.of("Saw"), List.of("A"))
            .flows(Matrix.of(1, 1, (a, b) -> 0))
            .distances(Matrix.of(1, 1, (a, b) -> 0))
            .build();
    assertEquals(
        body("'budget': 9"),
        new Adaptation(withLocations, body("'blocks': {'Saw': BLOCK}, 'snap': 1, 'budget': 9"))
            .scenario());
    assertEquals(body(""), new Adaptation(READ, body("'assignment': {'Saw': 'A'}")).scenario());
  }
}
