package org.standort.cli.test;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.cli.test.Invocation.standort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.junit5.context.BundleContextExtension;
import org.standort.api.ProblemWriter;
import org.standort.api.Rule;
import org.standort.model.Problem;

/** Sizes, rules, a budget and a horizon, through the commands. */
@ExtendWith(BundleContextExtension.class)
class RulesTest {
  /**
   * Four bays in a row, 10 apart. Transport costs 300 today and at best 100, once the saw (move
   * cost 30) is on bay 2. Only bay 1 suits the press.
   */
  private static final String SHOP =
      """
      {"format": "standort-problem/1", "facilities": ["Press", "Saw"],
       "locations": ["1", "2", "3", "4"], "flows": [[0, 10], [0, 0]],
       "distances": [[0, 10, 20, 30], [10, 0, 10, 20], [20, 10, 0, 10], [30, 20, 10, 0]],
       "current": {"Press": "1", "Saw": "4"}, "moveCosts": {"Press": 90, "Saw": 30},
       "needs": {"Press": {"area": 60, "features": ["crane"]}, "Saw": {"area": 20}},
       "offers": {"1": {"area": 60, "features": ["crane"]}, "2": {"area": 25}},
       "attributes": {"unit.distance": "m"}, "budget": 100, "horizon": 2,
       "rules": [{"between": ["Press", "Saw"], "atMost": 30}], "warnings": ["a limit is unused"]}""";

  private static final String JSON = "--format=json";

  @InjectBundleContext BundleContext context;
  @TempDir Path folder;
  private Path shop;

  @BeforeEach
  void writeTheShop() throws IOException {
    shop = Files.writeString(folder.resolve("shop.json"), SHOP);
  }

  @Test
  void optionsReplaceTheProblemsOwnAndARateKeepsTheVolumes() throws IOException {
    Path copy = folder.resolve("copy.json");
    standort(
            "convert",
            shop,
            copy,
            "--budget=7.5",
            "--horizon=3",
            "--transport-rate=0.5",
            "--volume-variation=10%")
        .exits(0);
    String json = Files.readString(copy).replaceAll("\\s", "");
    for (String part :
        List.of(
            "\"budget\":7.5",
            "\"horizon\":3",
            "\"flows\":[[0,5]",
            "\"volumes\":[[0,10]",
            "\"volume-variation\":\"10%\"",
            "alimitisunused")) {
      assertTrue(json.contains(part), part + " is not in " + json);
    }
    standort("check", shop, "--horizon=0").exits(2).says("the horizon is 0");
    standort("check", shop, "--budget=-1").exits(2).says("the budget is -1");
    standort("check", shop, "--volume-variation=20").exits(2).says("such as 20%");
  }

  @Test
  void checkShowsSizesRulesBreachesAndWarnings() throws IOException {
    Files.writeString(shop, SHOP.replace("\"atMost\": 30", "\"atMost\": 20"));
    standort("check", shop)
        .exits(0)
        .prints(
            "Needs: area 2 of 2 facilities, 20 to 60",
            "Offers: crane 1 of 4 locations",
            "Placements that do not fit 3 of 8",
            "Rule Press and Saw at most 20 m apart",
            "Budget 100 Horizon 2 periods",
            "The current layout breaks a rule: ")
        .says("warning: a limit is unused");
  }

  @Test
  void aWriterThatKnowsNoRulesDoesNotDropThemSilently() {
    ProblemWriter old =
        new ProblemWriter() {
          @Override
          public String name() {
            return "old";
          }

          @Override
          public List<String> extensions() {
            return List.of("old");
          }

          @Override
          public void writeProblem(Problem problem, Path path, Consumer<String> notes)
              throws IOException {
            Files.writeString(path, problem.toString());
          }
        };
    context.registerService(ProblemWriter.class, old, null);
    standort("convert", shop, folder.resolve("a.old"))
        .exits(0)
        .says("left out: the sizes and needs, the distance rules, the horizon, the budget");
    assertFalse(
        standort("convert", Invocation.TRANSPORT, folder.resolve("b.old"))
            .err()
            .contains("left out"));
    assertFalse(standort("convert", shop, folder.resolve("c.json")).err().contains("left out"));
  }

  @Test
  void theCommandsKnowAPlugInsRule() {
    Rule quiet =
        new Rule() {
          @Override
          public String name() {
            return "quiet";
          }

          @Override
          public Check prepare(Problem problem) {
            return layout ->
                layout.locationOf(1) == 1 ? List.of("Saw is too loud on 2") : List.of();
          }
        };
    context.registerService(Rule.class, quiet, null);
    standort("list").prints("Rules of plug-ins quiet");
    standort("check", shop, "--require=quiet").exits(0).prints("Rules of plug-ins: quiet.");
    standort("solve", shop, "--require=quiet", JSON).exits(0).costs("215");
  }

  @Test
  void aBatchComparesInvestmentAndPayback() throws IOException {
    Path out = folder.resolve("out");
    standort("batch", shop, Invocation.TRANSPORT, "-o", out)
        .exits(0)
        .prints("Optimal Investment Running saving Payback", "1 yes 30 200 0.15");
    assertTrue(Files.readAllLines(out.resolve("summary.csv")).get(1).endsWith(",30,200,0.15"));
  }

  @Test
  void rulesThatClashEndWithThreeAndAreNamed() throws IOException {
    Files.writeString(shop, SHOP.replace("\"atMost\": 30", "\"atMost\": 20"));
    for (String command : List.of("solve", "check", "tradeoff")) {
      standort(command, shop, "--budget=20").exits(3).says("budget", "Press", "Saw");
    }
  }

  @Test
  void aTradeoffGoesToEveryFormatThatHasOne() throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("tradeoff", shop, "--max-steps=200"));
    for (String extension : List.of("json", "html", "svg", "csv", "xlsx")) {
      arguments.addAll(List.of("-o", folder.resolve("t." + extension)));
    }
    standort(arguments.toArray()).exits(0).prints("Saves 200", "Payback");
    String json = Files.readString(folder.resolve("t.json")).replaceAll("\\s", "");
    assertTrue(
        json.matches(
            ".*standort-tradeoff/1.*\"moves\":0,\"cost\":300,.*\"moves\":1,\"cost\":115,.*"),
        json);
    assertTrue(Files.readString(folder.resolve("t.html")).contains("<svg"));
  }

  @Test
  void aReportBringsTheTradeoffAndAPricedLayoutItsStages() throws IOException {
    Path result = folder.resolve("r.json");
    Path report = folder.resolve("r.html");
    String curve = "\"tradeoff\"";
    assertTrue(standort("solve", shop, JSON, "-o", report, "-o", result).out().contains(curve));
    assertFalse(standort("solve", shop, JSON, "-o", report, "--no-tradeoff").out().contains(curve));
    assertFalse(standort("solve", shop, JSON).out().contains(curve));
    standort("evaluate", shop, result, JSON).exits(0).costs("115").prints("\"soFar\"");
  }

  @Test
  void aTradeoffNeedsTodaysLayoutAndAFormatForIt() {
    standort("tradeoff", Invocation.TRANSPORT).exits(2).says("give the current location of Saw");
    standort("tradeoff", shop, "-o", folder.resolve("t.sln"))
        .exits(2)
        .says("cannot hold a trade-off");
    standort("tradeoff", shop, "--strategy=exact", JSON).exits(0).prints("standort-tradeoff/1");
  }
}
