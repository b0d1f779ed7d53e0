package org.standort.servers;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.servers.ScenarioIT.PLANT;
import static org.standort.servers.ScenarioIT.plantWith;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** A planner at the workbench of a server with a token and a folder for plug-ins. */
class WorkbenchIT {
  private static final String TOKEN = "a-token-for-this-test-only";
  private static final String SAW = "#floor .tile[aria-label*=': Saw']";

  @TempDir static Path folder;
  private static Path craft;
  private static Path rent;
  private static Path daylight;
  private static Standort server;
  private static Client client;
  private static Browser browser;

  @BeforeAll
  static void start() throws Exception {
    if (!Browser.isInstalled()) {
      return;
    }
    Path home = Standort.copyInto(folder);
    for (Path jar : Standort.filesIn(home.resolve("features/core"))) {
      if (jar.toString().contains("strategy.craft")) {
        craft = Files.move(jar, folder.resolve("craft.jar"));
      }
    }
    rent = PluginJar.RENT.buildIn(folder);
    daylight = PluginJar.DAYLIGHT.buildIn(folder);
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    Path token = Files.writeString(folder.resolve("token"), TOKEN);
    server = Standort.serveFrom(home, folder, "--plugins", plugins, "--token-file", token);
    client = new Client(server, "Authorization", "Bearer " + TOKEN);
    browser = new Browser(folder);
    browser.driver.get(server.address());
    browser.element("#token").sendKeys("not-the-token-at-all", Keys.ENTER);
    browser.awaitText("#sign-in-note", "not accepted");
    browser.element("#token").sendKeys(TOKEN, Keys.ENTER);
    browser.element("#example-machine-shop");
  }

  @BeforeEach
  void openTheStartPage() throws Exception {
    Browser.assumeInstalled();
    browser.driver.get("about:blank");
    for (String kind : List.of("jobs", "problems")) {
      for (JsonNode line : client.get("/" + kind).json(200).path(kind)) {
        client.delete("/" + kind + "/" + line.path("id").asText()).is(204);
      }
    }
    browser.driver.get(server.address());
    browser.complaints();
  }

  @AfterEach
  void thePageBrokeNoRuleAndLoadedNothingForeign() throws Exception {
    if (browser != null) {
      assertEquals(
          List.of(),
          browser.complaints().stream().filter(line -> !line.contains("status of 422")).toList());
      assertEquals(
          List.of(),
          browser.driver.executeScript(
              "return performance.getEntriesByType('resource').map(e => e.name)"
                  + ".filter(url => !url.startsWith(location.origin) || url.includes(arguments[0]))",
              TOKEN));
    }
  }

  @AfterAll
  static void stop() {
    if (server != null) {
      server.close();
    }
    if (browser != null) {
      browser.close();
    }
  }

  private static void open(String name, String content) throws Exception {
    browser.upload(List.of(Files.writeString(folder.resolve(name), content)));
    browser.element("#tile-0");
  }

  private static void costs(String total) throws Exception {
    Patience.until("the cost " + total, () -> browser.text("#total").equals(total));
  }

  private static void chooseStrategy(String strategy) throws Exception {
    browser.unfold("#options");
    browser.choose("#strategy", strategy);
  }

  private static void solve(String strategy) throws Exception {
    int runs = client.get("/jobs").json(200).path("jobs").size();
    chooseStrategy(strategy);
    browser.click("#solve");
    Patience.until("a run", () -> client.get("/jobs").json(200).path("jobs").size() > runs);
    client.await("/jobs/" + client.get("/jobs").json(200).at("/jobs/" + runs + "/id").asText());
    browser.awaitText("#run-state", "Finished");
    browser.awaitText("#solve", "Solve");
  }

  @Test
  void goesFromUploadThroughSolveDragAndPinToDownload() throws Exception {
    open("plant.json", PLANT);
    costs("110");
    solve("best-improvement");
    costs("60");
    browser.awaitText("#saving", "50 (45.5%) less than today, with 2 moves");

    browser
        .actions()
        .clickAndHold(browser.element(SAW))
        .moveToElement(browser.element("#tile-1"))
        .perform();
    browser.awaitText("#hint", "Swap Saw and Mill: +10, to a cost of 70");
    assertEquals("60", browser.text("#total"));
    browser.actions().release().perform();
    costs("70");
    browser.click("#undo");
    costs("60");
    browser.click("#redo");
    costs("70");

    browser.click("#pin");
    browser.awaitText("#rules", "Saw stays on Middle");
    browser.click("#tile-0");
    browser.click("#forbid");
    browser.awaitText("#rules", "Mill not on West");
    solve("best-improvement");
    browser.element("#tile-2[aria-label^='East: Mill']");

    browser.click("#download");
    browser.click("#download-result-json");
    JsonNode result = Client.JSON.readTree(browser.downloaded("plant layout.json").toFile());
    assertEquals(70, result.path("cost").asDouble());
    assertEquals(
        "{\"Saw\":\"Middle\",\"Paint\":\"West\",\"Mill\":\"East\"}",
        result.path("assignment").toString());
    browser.click("#download-problem-json");
    JsonNode problem = Client.JSON.readTree(browser.downloaded("plant.json").toFile());
    assertEquals("{\"Saw\":\"Middle\"}", problem.path("pinned").toString());
    browser.click("#downloads-close");

    browser.click("#tab-runs");
    browser.awaitText("#differences td", "Total|60|70|+10");
    browser.awaitText("#differences h2", "3 facilities differ");
  }

  @Test
  void dragsTurnsReshapesAndFixesBlocksAndSolvesTheRest() throws Exception {
    open("hall.json", HallIT.HALL);
    costs("136");
    double metre = browser.element("#tile-1").getRect().getWidth() / 6.0;
    browser
        .actions()
        .clickAndHold(browser.element("#tile-1"))
        .moveByOffset((int) (-4 * metre), (int) (2.5 * metre))
        .perform();
    browser.awaitText("#hint", "Press stands on Column");
    browser.awaitText("#breaches", "Press stands on Column");
    // Three pixels from the wall, and from the dock's clearance.
    browser.actions().moveByOffset((int) (-8 * metre) + 3, (int) (0.5 * metre) + 3).perform();
    browser.awaitText("#hint", "Press, 6 x 2 at (0, 5): −78");
    costs("58");
    browser.actions().release().perform();
    browser.element("#tile-1[aria-label*='(0, 5)']");

    browser.press("t");
    browser.awaitText("#hint", "Dock and Press overlap");
    browser.actions().keyDown(Keys.SHIFT).sendKeys(Keys.ARROW_UP).keyUp(Keys.SHIFT).perform();
    browser.press("f");
    browser.awaitText("#rules", "Press is fixed: 2 x 6 at (2, 5)");
    costs("74");

    browser.click("#tile-2");
    browser
        .actions()
        .dragAndDropBy(browser.element(".grip[data-corner='1 1']"), (int) (-4 * metre), 0)
        .perform();
    browser.element("#tile-2[aria-label*='4 x 8 at (6, 0)']");
    costs("62");
    browser.click("#undo");
    costs("74");

    browser.awaitText("#solve", "Solve the rest");
    browser.unfold("#options");
    browser.element("#max-steps").sendKeys("40");
    solve("auto");
    JsonNode run = client.get("/jobs").json(200).at("/jobs/0");
    assertTrue(run.path("cost").asDouble() < 62, run::toString);
    browser.element("#tile-1[aria-label*='2 x 6 at (2, 5)']");
    assertEquals("", browser.text("#breaches"));
    assertFalse(browser.element("body").getText().contains("ocation"));
    browser.click("#download");
    browser.click("#download-result-dxf");
    assertTrue(Files.readString(browser.downloaded("hall layout.dxf")).contains("Press"));
  }

  @Test
  void goesFromATemplateThroughAPointOfTheCurveToTheReport() throws Exception {
    browser.click("#template-shop");
    browser.upload(List.of(browser.downloaded("shop.xlsx")));
    browser.choose("#time-limit", "2s");
    browser.click("#solve");
    browser.element("#curve .point[aria-pressed=true]");
    String best = browser.text("#total");
    String point = browser.all("#curve .point").get(1).getDomAttribute("id");
    browser.click("#" + point);
    browser.awaitText("#saving", "with " + point.substring("point-".length()) + " move");
    String chosen = browser.text("#total");
    assertNotEquals(best, chosen);
    browser.click("#tab-moves");
    browser.awaitText("#moves h2", "Stages|Order of moves");

    String workbench = browser.driver.getWindowHandle();
    browser.click("#report");
    Patience.until("the report's tab", () -> browser.driver.getWindowHandles().size() == 2);
    browser.switchToTabOtherThan(workbench);
    try {
      browser.awaitText("figcaption", chosen);
      browser.awaitText("main", "shop.xlsx");
      browser.awaitText("h2", "With fewer or more moves");
      Patience.until(
          "its style", () -> browser.holds("document.adoptedStyleSheets[0]?.cssRules.length > 9"));
    } finally {
      browser.driver.close();
      browser.driver.switchTo().window(workbench);
    }
  }

  @Test
  void aDragNamesTheRuleThatItWouldBreak() throws Exception {
    Path plugged = Files.move(daylight, folder.resolve("plugins/daylight.jar"));
    open(
        "ruled.json",
        plantWith(
            "'tables': {'daylight': [['none']]}, 'offers': {'East': {'area': 45}},"
                + " 'warnings': ['the column Rent was not used']"));
    browser.awaitText("#warnings", "The column Rent was not used");
    browser.unfold("#add-rule");
    browser.choose("#rule-one", "Paint");
    browser.choose("#rule-other", "Mill");
    browser.element("#rule-distance").sendKeys("15", Keys.ENTER);
    browser.awaitText("#breaches", "Today's layout breaks 1 rulePaint and Mill are 10 apart");
    browser.element("#tile-2[aria-label$='breaks a rule']");

    browser.click("#tile-0");
    browser.click("#edit-facility");
    browser.element("#edit-area").sendKeys("60", Keys.ENTER);
    browser.awaitText("#rules", "Saw needs area 60");
    Patience.until(
        "the plug-in",
        () -> {
          browser
              .actions()
              .clickAndHold(browser.element(SAW))
              .moveToElement(browser.element("#tile-1"))
              .perform();
          browser.awaitText("#hint", "−40");
          boolean named = browser.text("#hint").contains("breaks a rule: Saw has no window");
          browser.actions().moveToElement(browser.element("#tile-0")).release().perform();
          return named;
        });
    browser
        .actions()
        .clickAndHold(browser.element(SAW))
        .moveToElement(browser.element("#tile-2"))
        .perform();
    browser.awaitText("#hint", "Saw stands on East, but needs an area of 60");
    browser.actions().release().perform();
    browser.awaitText("#breaches", "This layout breaks 2 rules");
    browser.click("#tab-moves");
    browser.awaitText("#breach", "This layout breaks 2 rules: Saw stands on East");
    Files.delete(plugged);
  }

  @Test
  void editsOutlastTheTabAndRunsOutlastTheData() throws Exception {
    open("kept.json", plantWith("'moveCosts': {'Saw': 99, 'Paint': 5, 'Mill': 20}, 'horizon': 2"));
    browser.element("#maxMoves").sendKeys("2", Keys.TAB);
    browser.element("#reset");
    solve("best-improvement");
    browser.awaitText("#business > *", "Investment|25|Payback|0.5 periods");
    browser.click("#tile-0");
    browser.click("#pin");
    browser.awaitText("#rules", "Saw stays on West");
    browser.click("#edit-facility");
    browser.element("#editor td input").sendKeys(Keys.chord(Keys.CONTROL, "a"), "8", Keys.ENTER);
    costs("90");

    String address = browser.driver.getCurrentUrl();
    String closing = browser.driver.getWindowHandle();
    browser.driver.switchTo().newWindow(WindowType.TAB);
    browser.driver.switchTo().window(closing).close();
    browser.switchToTabOtherThan(closing);
    browser.driver.get(address);
    browser.element("#token").sendKeys(TOKEN, Keys.ENTER);
    costs("90");
    browser.complaints();
    browser.awaitText("#rules li", "Saw stays on WestRemove|Saw sends 8 to MillRemove");

    browser.click("#replace");
    open("kept.json", PLANT.replace("[0, 1, 0]", "[0, 3, 0]"));
    costs("110");
    browser.click("#tab-runs");
    browser.awaitText("#run-list td", "|50|2|25|72.5|Earlier data. At most 2 moves|");
    browser.element("#run-list input").sendKeys(" (old)", Keys.TAB);
    browser.awaitText("#side-a", "(old)");

    browser.click("#tab-layout");
    String saved = "facility,location\nSaw,West\nPaint,Middle\nMill,East\n";
    browser
        .all("#layout-file")
        .get(0)
        .sendKeys(Files.writeString(folder.resolve("saved.csv"), saved).toString());
    costs("190");
  }

  @Test
  void aChangedFileFromTheStartPageCanTakeThePlaceOfTheEarlierOne() throws Exception {
    open("again.json", PLANT);
    browser.click("#tile-1");
    browser.click("#pin");
    browser.awaitText("#rules", "Paint stays on Middle");
    browser.click("#open-another");
    open("again.json", PLANT.replace("Paint", "Coating"));
    browser.click("#replace-earlier");
    browser.awaitText("#notice", "The data has no \"Paint\"");
    Patience.until(
        "one problem", () -> client.get("/problems").json(200).path("problems").size() == 1);
  }

  @Test
  void findsOneOfFiveHundredInANarrowWindow() throws Exception {
    Dimension wide = browser.driver.manage().window().getSize();
    browser.driver.manage().window().setSize(new Dimension(520, 900));
    try {
      String flows =
          IntStream.range(1, 500)
              .mapToObj(at -> "Machine " + at + ",Machine " + (at + 1) + ",1")
              .collect(joining("\n"));
      browser.unfold("#settings");
      browser.element("#settings [name=grid]").sendKeys("25x20");
      open("flows.csv", "from,to,amount\n" + flows);
      browser.awaitText("#floor-notes", "Zoom in");
      browser.element("#find").sendKeys("machine 317", Keys.ENTER);
      browser.element("#floor .tile:focus[aria-label$='Machine 317']");
      assertTrue(browser.text("#floor text").contains("317"));
      assertTrue(browser.holds("document.documentElement.scrollWidth <= innerWidth"));
    } finally {
      browser.driver.manage().window().setSize(wide);
    }
  }

  @Test
  void isUsableByKeyboardAndKeepsEditsOverAReload() throws Exception {
    open("keys.json", PLANT);
    for (int tabs = 0; browser.all("#floor :focus").isEmpty(); tabs++) {
      assertTrue(tabs < 12, "Tab does not reach the floor");
      browser.press(Keys.TAB);
    }
    browser.press(Keys.ENTER, Keys.ARROW_RIGHT);
    browser.awaitText("#hint", "Swap Saw and Paint: −40, to a cost of 70");
    browser.press(Keys.ENTER);
    costs("70");
    browser.press("p");
    browser.awaitText("#rules", "Saw stays on Middle");
    browser.press(Keys.ARROW_RIGHT, Keys.ENTER, Keys.ARROW_LEFT);
    browser.awaitText("#hint", "Saw is pinned to Middle");
    browser.press(Keys.ESCAPE);
    browser.actions().keyDown(Keys.CONTROL).sendKeys("z").keyUp(Keys.CONTROL).perform();
    browser.awaitText("#rules", "Nothing is pinned");

    browser.driver.navigate().refresh();
    costs("70");
  }

  @Test
  void showsProgressAndStopsWithTheBestLayout() throws Exception {
    browser.upload(Standort.filesIn(Standort.ROOT.resolve("examples/machine-shop")));
    browser.click("#tab-data");
    browser.awaitText("#notes", "routings.csv");
    browser.click("#tab-layout");
    String today = browser.text("#total");
    chooseStrategy("tabu");
    browser.choose("#time-limit", "1h");
    browser.click("#solve");
    browser.awaitText("#saving", "less than today");
    browser.awaitText("#run-state", "Searching");

    browser.driver.navigate().refresh();
    browser.awaitText("#solve", "Stop");
    browser.click("#solve");
    browser.awaitText("#run-state", "Stopped");
    assertNotEquals(today, browser.text("#total"));
  }

  @Test
  void showsAFaultAtItsCellAndTheSettingThatSettlesIt() throws Exception {
    browser.upload(
        List.of(
            Files.writeString(folder.resolve("flows.csv"), "from;to;amount\nSaw;Mill;1.250\n"),
            Files.writeString(
                folder.resolve("locations.csv"), "location;x;y\nWest;0;0\nEast;2;0\n")));
    browser.awaitText("#fault h2", "flows.csv, cell C2");
    assertEquals("1.250", browser.text(".faulty"));
    assertFalse(browser.text("#fault").contains("--"), browser.text("#fault"));
    browser.click(".remedy button[data-value=comma]");
    costs("2,500");
  }

  @Test
  void stepsThroughPacksTables() throws Exception {
    browser.click("#example-pack-transport");
    browser.unfold("#options");
    browser.click("#show-steps");
    browser.awaitText("#step-text", "Step 0 of 3: cost 112");
    assertEquals("56|8|24|12|−8", browser.text("#step-table tbody tr:first-child td"));
    for (String chosen : List.of("−16", "−6", "−2")) {
      browser.awaitText(".chosen", chosen);
      browser.click("#step-next");
    }
    browser.awaitText("#step-text", "local optimum");
    browser.click("#step-use");
    costs("88");
  }

  @Test
  void exchangesTheMatricesOfAQaplibFileOnRequest() throws Exception {
    open("row.dat", "3\n0 1 2\n1 0 1\n2 1 0\n0 0 5\n0 0 0\n0 1 0\n");
    browser.awaitText("#legend", "flow of 2 each way");
    browser.click("#exchange");
    browser.awaitText("#legend", "flow of 5");
    assertEquals("row, matrices exchanged|11", browser.text("#title, #total"));
  }

  @Test
  void offersAStrategyThatIsPluggedInWithoutARestart() throws Exception {
    browser.click("#example-pack-transport");
    costs("112");
    assertFalse(browser.text("#strategy option").contains("craft"));
    Files.move(craft, folder.resolve("plugins/craft.jar"));
    solve("craft");
    costs("88");
  }

  @Test
  void comparesWithTodayUnderTheEvaluatorsThatRunNow() throws Exception {
    open(
        "rented.json",
        PLANT.replace("\"current\"", "\"tables\": {\"rent\": [[\"none\"]]}, \"current\""));
    solve("best-improvement");
    browser.awaitText("#saving", "50 (45.5%) less than today");
    Path plugged = Files.move(rent, folder.resolve("plugins/rent.jar"));
    costs("1,060");
    browser.awaitText("#saving", "50 (4.5%) less than today");
    browser.click("#undo");
    costs("1,110");
    Files.delete(plugged);
    costs("110");
  }

  @Test
  void namesFromFilesStayText() throws Exception {
    String markup = "<img id=planted src=icon.svg>";
    open(
        "names.json",
        PLANT.replace("Saw", markup).replace("West", "__proto__").replace("Mill", "constructor"));
    browser.click("#tile-0");
    browser.click("#pin");
    browser.awaitText("#rules", markup + " stays on __proto__");
    solve("best-improvement");
    costs("60");
    for (String tab : List.of("moves", "data", "runs")) {
      browser.click("#tab-" + tab);
      browser.awaitText("#" + tab, markup);
    }
    browser.click("#tab-layout");
    browser.click("#show-steps");
    browser.awaitText("#steps", markup);
    assertEquals(List.of(), browser.all("#planted"));
  }
}
