package org.standort.web.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.standort.model.DistanceRule;
import org.standort.model.Matrix;
import org.standort.model.Origin;
import org.standort.model.Problem;
import org.standort.model.Space;

class DifferencesTest {
  private static final Problem READ =
      Problem.builder(List.of("Saw", "Mill"), List.of("A", "B", "C"))
          .flows(Matrix.of(2, 2, (a, b) -> a < b ? 5 : 0))
          .distances(Matrix.of(3, 3, (a, b) -> 10 * Math.abs(a - b)))
          .current("Saw", "A")
          .current("Mill", "C")
          .pin("Saw", "A")
          .moveCost("Mill", 7)
          .budget(50)
          .maxMoves(1)
          .needs("Mill", Space.UNSTATED.with(Space.Measure.AREA, 60))
          .offers("B", Space.UNSTATED.with(Space.Measure.AREA, 45))
          .distanceRules(List.of(new DistanceRule("Saw", "Mill", 15, Double.POSITIVE_INFINITY)))
          .build();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          LIFT | `` | the rule "Saw and Mill at least 15 apart" is lifted
          LIFT, 'rules': [{'between': ['Mill', 'Saw'], 'atLeast': 9}] | the rule "Mill and Saw at least 9 apart" is added | the rule "Saw and Mill at least 15 apart" is lifted
          LIFT, 'rules': [{'between': ['Mill', 'Saw'], 'atLeast': 20}] | the rule "Saw and Mill at least 15 apart" is lifted; the rule "Mill and Saw at least 20 apart" is added | ``
          'budget': 60 | `` | the budget is 60 (file: 50)
          'budget': 40, 'horizon': 3 | the budget is 40 (file: 50); the horizon is 3 (file: none) | ``
          'maxMoves': 2 | `` | the cap on moves is 2 (file: 1)
          'pinned': {'Mill': 'C'} | Mill is pinned to C (file: not pinned) | Saw is not pinned (file: pinned to A)
          'pins': {'Saw': 'B'} | `` | Saw is pinned to B (file: pinned to A)
          'forbidden': {'Mill': ['B']} | Mill is forbidden on B | ``
          'needs': {'Mill': {'area': 40}} | `` | Mill needs area 40 (file: area 60)
          'needs': {'Mill': {'area': 50}} | Mill needs area 50 (file: area 60) | ``
          'offers': {'B': {'features': ['crane']}} | `` | B has "crane" (file: area 45)
          'moveCosts': {'Mill': 3} | moving Mill costs 3 (file: 7) | ``
          'flows': [{'from': 'Saw', 'to': 'Mill', 'volume': 8}] | the flow from Saw to Mill is 8 (file: 5) | ``
          'budget': 50, 'pins': {'Saw': 'A'}, 'moveCosts': {'Mill': 7} | `` | ``
          """)
  void statesEachChangeAndSetsApartThoseThatEaseARule(String keys, String changes, String eased)
      throws Exception {
    String body =
        keys.replace("LIFT", "'liftedRules': [{'between': ['Saw', 'Mill'], 'atLeast': 15}]");
    ObjectNode json = (ObjectNode) new ObjectMapper().readTree("{" + body.replace('\'', '"') + "}");
    Origin origin = new ScenarioBody(READ, json).problem().origin();
    assertEquals(changes, String.join("; ", origin.changes()));
    assertEquals(eased, String.join("; ", origin.easedRules()));
  }
}
