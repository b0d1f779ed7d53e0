package org.standort.format.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.model.Costs;
import org.standort.model.DistanceRule;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Origin;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** The business case in the report, and the trade-off. */
class ProposalTest {
  private final Problem.Builder row =
      Problem.builder(List.of("Saw", "Mill", "Paint"), List.of("A", "B", "C", "D", "E"))
          .flows(Matrix.of(3, 3, (from, to) -> from > 0 ? 0 : to == 1 ? 6 : to))
          .distances(Matrix.of(5, 5, (a, b) -> 10 * Math.abs(a - b)))
          .current("Saw", "A")
          .current("Mill", "E")
          .current("Paint", "D")
          .moveCost("Mill", 900)
          .moveCost("Paint", 100)
          .horizon(10)
          .origin(new Origin(List.of("shop.xlsx"), List.of(), List.of()))
          .attribute("unit.cost", "EUR/year")
          .attribute("unit.moveCost", "EUR");

  private static PricedLayout priced(double transport, double relocation, int... locations) {
    return new PricedLayout(
        Layout.of(5, locations),
        Costs.of(Map.of("transport", transport, "relocation", relocation)));
  }

  private Solution.Builder solved() {
    List<PricedLayout> way =
        List.of(priced(300, 0, 0, 4, 3), priced(120, 90, 0, 1, 3), priced(100, 100, 0, 1, 2));
    return Solution.builder(row.build(), way.get(2).layout(), way.get(2).costs())
        .currentCosts(way.get(0).costs())
        .stages(way.subList(1, 3))
        .tradeoff(way)
        .strategy("tabu")
        .kernel("plain")
        .lowerBound(150);
  }

  @Test
  void theFirstPageIsTheProposal() throws Exception {
    Page page = Page.of("html", solved().warnings(List.of("a column is unused")));
    assertEquals(
        List.of("Saving (EUR/year)", "Facilities that move", "Investment (EUR)", "Payback (years)"),
        page.texts("//header//dt"));
    assertEquals(List.of("200", "2", "1,000", "5"), page.texts("//header//dd[@class='figure']"));
    assertEquals(2, page.texts("//header//figure").size());
    String first = page.texts("//header").get(0);
    assertTrue(first.contains("From shop.xlsx") && first.contains("a column is unused"), first);
    assertEquals(
        "1|1|180|180|900|900|5|2|1|20|200|100|1,000|5",
        String.join("|", page.texts("//table[@class='stages']//td")));
  }

  @Test
  void onlyTheAppendixSpeaksOfTheSearch() throws Exception {
    Page page = Page.of("html", solved());
    Pattern jargon = Pattern.compile("(?i)\\b(seed|kernel|bound|term|strategy)s?\\b");
    String before = String.join(" ", page.texts("//main/*[not(@class='appendix')]//text()"));
    assertFalse(jargon.matcher(before).find(), before);
    assertTrue(jargon.matcher(page.texts("//div[@class='appendix']").get(0)).find());
  }

  @Test
  void changesAgainstTheFileAreOnTheFirstPageAndNoneIsLost() throws Exception {
    List<String> changes = IntStream.range(0, 8).mapToObj(at -> "change " + at).toList();
    row.budget(2000).origin(new Origin(List.of(), List.of(), List.of(), changes, List.of("a pin")));
    Page page = Page.of("html", solved());
    String first = page.texts("//header").get(0);
    assertTrue(first.contains("Changed against the file: change 0; change 1;"), first);
    assertFalse(first.contains("All rules are kept"), first);
    assertEquals(changes, page.texts("//section[h2='Changed against the file']//li"));
  }

  @Test
  void aBreachIsABannerAndARepairedStartIsNone() throws Exception {
    Page repaired = Page.of("html", solved().warnings(List.of("the start layout was repaired: x")));
    assertEquals(List.of(), repaired.texts("//header/p[contains(@class, 'warning')]"));
    assertTrue(repaired.texts("//div[@class='appendix']").get(0).contains("was repaired"));
    Page broken = Page.of("html", solved().breaches(List.of("too near", "too dear")));
    assertEquals(
        List.of("This layout breaks 2 rules: too near; too dear."),
        broken.texts("//header/p[contains(@class, 'warning')]"));
  }

  @Test
  void aCrowdedFirstPageIsFollowedByALargerFloor() throws Exception {
    Solution.Builder warned = solved().warnings(List.of("one", "two"));
    assertFalse(Page.of("html", warned).texts("//h2").contains("The floor, enlarged"));
    warned.breaches(List.of("too near"));
    assertTrue(Page.of("html", warned).texts("//h2").contains("The floor, enlarged"));
  }

  @Test
  void eachLegendHasOnlyTheMarksOfItsPlan() throws Exception {
    row.distanceRules(List.of(new DistanceRule("Saw", "Mill", 0, 10)));
    Page page = Page.of("html", solved());
    String mark = "//svg[@class='legend']/text[.='breaks a rule']";
    assertEquals(List.of(), page.texts("//header" + mark));
    assertEquals(1, page.texts("//section[h2='The floor today']" + mark).size());
  }

  @Test
  void theAppendixSaysWhyItsSavingIsLess() throws Exception {
    assertTrue(
        Page.of("html", solved())
            .texts("//div[@class='appendix']//p")
            .contains(
                "The total's saving of 100 is the proposal's saving of 200 in running costs, less 100 for the moves."));
  }

  @Test
  void aPointOfTheCurveIsAProposal() throws Exception {
    Solution best = solved().build();
    PricedLayout point = best.tradeoff().get(1);
    Page page =
        Page.of(
            "html",
            Solution.builder(best.problem(), point.layout(), point.costs())
                .currentCosts(best.currentCosts().orElseThrow())
                .tradeoff(best.tradeoff()));
    String first = page.texts("//header").get(0);
    assertTrue(
        first.contains("A proposal for") && first.contains("best found with 1 move;"), first);
    assertFalse(first.contains("given"), first);
    assertTrue(page.texts("//h2").contains("With fewer or more moves"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"html", "svg"})
  void theTradeoffIsPlottedAgainstMovesAndInvestment(String format) throws Exception {
    Page page = Page.ofTradeoff(format, solved());
    for (String chart : List.of("with each number of moves", "against the investment")) {
      assertEquals(
          List.of("0 moves: 0", "1 move: 180", "2 moves: 200"),
          page.texts("//svg[@aria-label='Saving " + chart + "']/circle/title"));
    }
    assertTrue(page.texts("//text").contains("1 move: 90%"));
  }
}
