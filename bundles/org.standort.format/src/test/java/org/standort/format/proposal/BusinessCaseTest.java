package org.standort.format.proposal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.standort.api.QuadraticTerm;
import org.standort.format.result.FlowCost;
import org.standort.model.Costs;
import org.standort.model.DistanceRule;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.Space;

class BusinessCaseTest {
  private static final int[] MILL_MOVED = {0, 1, 2};
  private static final int[] BOTH_MOVED = {0, 1, 3};

  /**
   * Five bays in a row, 10 m apart. Saw on A sends 12 pallets to Mill on E and 4 to Paint on C, at
   * a rate of 0.5, which costs 280 a week.
   */
  private final Problem.Builder shop =
      Problem.builder(List.of("Saw", "Mill", "Paint"), List.of("A", "B", "C", "D", "E"))
          .flows(Matrix.of(new double[] {0, 6, 2}, new double[3], new double[3]))
          .volumes(Matrix.of(new double[] {0, 12, 4}, new double[3], new double[3]))
          .distances(Matrix.of(5, 5, (a, b) -> 10 * Math.abs(a - b)))
          .current("Saw", "A")
          .current("Mill", "E")
          .current("Paint", "C")
          .moveCost("Mill", 900)
          .moveCost("Paint", 380)
          .attribute("unit.flow", "pallets/week × 0.5")
          .attribute("unit.distance", "m")
          .attribute("unit.moveCost", "EUR");

  private static PricedLayout priced(Problem problem, int[] locations) {
    Layout layout = Layout.of(problem.locations().size(), locations);
    Map<String, Double> terms = new LinkedHashMap<>();
    terms.put("transport", new QuadraticTerm(problem.flows(), problem.distances()).cost(layout));
    terms.put("relocation", problem.investment(layout) / problem.horizon().orElse(1));
    problem
        .relationships()
        .map(weights -> new QuadraticTerm(weights, problem.distances()).cost(layout))
        .ifPresent(score -> terms.put("relationships", score));
    return new PricedLayout(layout, Costs.of(terms));
  }

  /** The case for the last of the stages. */
  private static BusinessCase staged(Problem.Builder builder, int[]... stages) {
    Problem problem = builder.build();
    Layout today = problem.current().orElseThrow();
    List<PricedLayout> all = Arrays.stream(stages).map(each -> priced(problem, each)).toList();
    PricedLayout last = all.get(all.size() - 1);
    return BusinessCase.of(
        Solution.builder(problem, last.layout(), last.costs())
            .currentCosts(priced(problem, today.toArray()).costs())
            .currentBreaches(problem.breaches(today))
            .breaches(problem.breaches(last.layout()))
            .strategy("tabu")
            .stages(all)
            .build());
  }

  private static String words(BusinessCase business) {
    return String.join("\n", new Proposal(business).statements());
  }

  @Test
  void thePaybackIsTheInvestmentOverTheSavingInRunningCosts() {
    BusinessCase business = staged(shop.horizon(104).budget(1000), MILL_MOVED);
    assertEquals(
        new Return(1, Optional.of(900.0), Optional.of(180.0), Optional.empty(), Optional.of(5.0)),
        business.whole());
    assertEquals(
        List.of(
            "Saves 180 EUR/week (64.3%) in running costs against the current layout. 1 facility"
                + " moves.",
            "The moves cost 900 EUR, against a budget of 1,000 EUR, and pay back in 5 weeks. A"
                + " horizon of 104 weeks (2 years) leaves a gain of 17,820 EUR.",
            "All rules are kept."),
        new Proposal(business).statements().subList(0, 3));
    assertEquals(
        "Transport is volume (pallets/week) times distance (m) times a rate of 0.5 EUR/(pallets × m).",
        Assumptions.of(business).get(0));
  }

  @Test
  void withoutAHorizonOneOffCostsAreNotSetAgainstAWeeksSaving() {
    BusinessCase business = staged(shop, MILL_MOVED);
    assertEquals(Optional.empty(), business.whole().payback());
    assertEquals(Optional.empty(), business.netGain());
    shop.attribute("unit.moveCost", "EUR/week");
    assertEquals(Optional.of(-720.0), staged(shop, MILL_MOVED).netGain());
  }

  @Test
  void aStageThatOnlyKeepsARuleSaysSo() {
    shop.horizon(104).distanceRules(List.of(new DistanceRule("Saw", "Paint", 25, 1 / 0.0)));
    BusinessCase business = staged(shop, MILL_MOVED, BOTH_MOVED);
    Stage second = business.stages().get(1);
    assertEquals(Optional.of(-20.0), second.own().saving());
    assertEquals(Optional.of(Double.POSITIVE_INFINITY), second.own().payback());
    assertEquals(Optional.of(8.0), second.soFar().payback());
    assertEquals("", business.stages().get(0).remark());
    assertEquals(
        "Does not pay, but is needed to meet a rule that is broken today: Saw and Paint at least"
            + " 25 m apart.",
        second.remark());
    assertTrue(words(business).contains("The first move gives over 100% of the saving."));
    assertTrue(
        words(business)
            .contains(
                "All rules are kept. Today's layout breaks 1 rule, mended by the end of stage 2: Saw and Paint are 20 m apart"),
        words(business));
    assertTrue(new Proposal(business).stageRows().contains("stays broken until stage 2 is done"));
    Rules.Finding rule = business.rules().get(0);
    assertEquals("broken: 20 m, kept: 30 m", rule.today().orElseThrow() + ", " + rule.proposed());
  }

  @Test
  void aWorseClosenessScoreIsNoLossOfMoney() {
    shop.horizon(104)
        .distanceRules(List.of(new DistanceRule("Saw", "Paint", 25, 1 / 0.0)))
        .relationships(Matrix.of(new double[] {0, -16, 0}, new double[3], new double[3]));
    String words = words(staged(shop, BOTH_MOVED));
    assertTrue(
        words.contains("Today's layout breaks 1 rule") && words.contains("a gain of"), words);
    assertFalse(words.contains("do not pay"), words);
    assertTrue(
        words(staged(shop, new int[] {0, 4, 3})).contains("The closeness score is −640, as today"));
  }

  @Test
  void tableAndSentenceRoundThePaybackAlike() {
    BusinessCase business = staged(shop.moveCost("Mill", 225).horizon(52), MILL_MOVED);
    assertTrue(words(business).contains("pay back in 1.3 weeks"), words(business));
    assertEquals(
        List.of(1.3),
        new Listings(business)
            .stages().columns().stream()
                .filter(column -> column.heading().equals("Payback"))
                .flatMap(column -> column.cells().stream())
                .toList());
  }

  @Test
  void aPinElsewhereIsNoFaultOfToday() {
    BusinessCase business = staged(shop.pin("Mill", "B"), MILL_MOVED);
    assertEquals(1, business.solution().currentBreaches().size());
    assertFalse(words(business).contains("Today's layout breaks"), words(business));
  }

  @Test
  void movesThatLoseAreExplainedByTheRulesOrAdmitted() {
    int[] paintMoved = {0, 4, 3};
    assertEquals("Does not pay by itself.", staged(shop, paintMoved).stages().get(0).remark());
    shop.horizon(10).needs("Paint", Space.UNSTATED.with("exhaust"));
    BusinessCase business = staged(shop.offers("D", Space.UNSTATED.with("exhaust")), paintMoved);
    assertEquals(List.of("Paint needs \"exhaust\""), business.stages().get(0).mends());
    assertTrue(words(business).contains("and never pay back."), words(business));
    assertTrue(words(business).contains("they are needed to keep the rules"), words(business));
  }

  @Test
  void sizesAndEachFeatureAreRulesOfTheirOwn() {
    shop.attribute("unit.area", "m²")
        .needs("Mill", Space.UNSTATED.with(Space.Measure.AREA, 60).with("crane"))
        .offers("B", Space.UNSTATED.with(Space.Measure.AREA, 45).with("Crane"));
    assertEquals(
        List.of(
            "Each facility has the room that it needs: area up to 60 m² (Mill)|kept|broken: Mill",
            "On a location with \"crane\": Mill|broken: Mill|kept"),
        staged(shop, MILL_MOVED).rules().stream()
            .map(each -> each.rule() + "|" + each.today().orElseThrow() + "|" + each.proposed())
            .toList());
  }

  @Test
  void aScoreStaysOutOfTheMoney() {
    shop.relationships(
        Matrix.of(new double[] {0, 8, -8}, new double[] {8, 0, 2}, new double[] {-8, 2, 0}));
    shop.horizon(10).attribute("rating-weights", "A=16,I=4,X=-16");
    BusinessCase business = staged(shop, BOTH_MOVED);
    assertEquals(Optional.of(160.0), business.whole().saving());
    assertEquals(Optional.of(640.0), business.whole().scoreGain());
    assertEquals(
        List.of("A true", "X true", "I false"),
        business.ratings().pairs().stream()
            .map(pair -> pair.letter() + " " + pair.proposed().met())
            .toList());
    assertTrue(words(business).contains("Meets 2 of 3 closeness ratings, against 1 today."));
  }

  @Test
  void ratingsWithoutFlowsClaimNoSavingEvenWithMoveCosts() {
    shop.flows(Matrix.of(3, 3, (a, b) -> 0)).relationships(Matrix.of(3, 3, (a, b) -> a + b));
    BusinessCase business = staged(shop, MILL_MOVED);
    assertEquals("1 facility moves.", new Proposal(business).statements().get(0));
    assertTrue(business.costs().isMixed());
  }

  @Test
  void flowsAreShownAsVolumes() {
    FlowCost flow = FlowCost.costliest(shop.build(), Layout.of(5, MILL_MOVED), 1, true).get(0);
    assertEquals(List.of(12.0, 60.0), List.of(flow.flow().amount(), flow.cost()));
  }

  @Test
  void theRangeOfOneVolumeIsThatOfAnEvenDraw() {
    SavingRange range = staged(shop, MILL_MOVED).range().orElseThrow();
    assertEquals(180 * (1 - 0.9 * 0.2), range.low(), 1);
    assertEquals(180 * (1 + 0.9 * 0.2), range.high(), 1);
    assertEquals(range, staged(shop, MILL_MOVED).range().orElseThrow());
    // At worst, the flow that gains 180 halves, and the one that loses 20 grows by half.
    shop.attribute("volume-variation", "50%");
    assertEquals(90 - 30, staged(shop, BOTH_MOVED).range().orElseThrow().worst());
    assertEquals(
        Optional.empty(), staged(shop.attribute("volume-variation", "0"), MILL_MOVED).range());
  }

  @Test
  void theRangeOfManyVolumesIsThatOfTheirSum() {
    int size = 60;
    List<String> names = IntStream.range(0, 2 * size).mapToObj(at -> "N" + at).toList();
    Problem.Builder problem =
        Problem.builder(names.subList(0, size), names)
            .flows(Matrix.of(size, size, (a, b) -> a < b ? 1 : 0))
            .distances(Matrix.of(2 * size, 2 * size, (a, b) -> a < size ? 2 : 1));
    names.subList(0, size).forEach(name -> problem.current(name, name));
    SavingRange range =
        staged(problem, IntStream.range(size, 2 * size).toArray()).range().orElseThrow();
    double pairs = size * (size - 1) / 2.0;
    assertEquals(1.645 * 0.2 * Math.sqrt(pairs / 3), range.high() - pairs, 0.6);
    assertEquals(0.8 * pairs, range.worst());
  }

  @Test
  void theCurveNamesTheFewestMovesForMostOfTheSaving() {
    shop.moveCost("Mill", 0).moveCost("Paint", 0);
    Solution solution = staged(shop, new int[] {1, 0, 2}).solution();
    Problem problem = solution.problem();
    List<PricedLayout> points =
        List.of(
            priced(problem, new int[] {0, 4, 2}),
            priced(problem, MILL_MOVED),
            priced(problem, new int[] {1, 0, 2}));
    BusinessCase business = BusinessCase.of(solution.toBuilder().tradeoff(points).build());
    assertTrue(words(business).contains("\n1 move gives 90% of the saving."));
    assertEquals(
        List.of("0.0%", "90.0%", "100.0%"),
        new Listings(business).tradeoff().columns().get(3).texts());
    Solution chosen = staged(shop, MILL_MOVED).solution().toBuilder().tradeoff(points).build();
    assertTrue(
        words(BusinessCase.of(chosen))
            .contains("This is 90% of the saving that 2 moves would give."));
  }
}
