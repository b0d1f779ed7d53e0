package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.api.ProblemWriter;
import org.standort.model.DistanceRule;
import org.standort.model.FloorPlan;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Space;
import org.standort.model.Table;

/** Writing and reading again loses nothing. */
class RoundTripTest extends InputFolder {
  private static final List<String> PLAIN =
      List.of("Saw", "Lathe", "Mill", "Drill", "Bay 1", "Bay 2", "Bay 3", "Gießerei");
  private static final List<String> AWKWARD =
      List.of(
          "007",
          "7",
          "Total",
          "=SUM(A1)",
          "'=SUM(A1)",
          "Saw",
          "saw",
          " Saw ",
          "a,b;c\td",
          "\"q\"",
          "two\r\nlines",
          "-",
          "x",
          "yes",
          "1.234",
          "#N/A",
          "From",
          "To",
          "Facility",
          "Flows",
          "notes",
          "Note: a",
          "_x000D_",
          "bell\u0007",
          "機械",
          "1-2",
          "sep=;",
          "Saw [t]",
          "a, \"b\"");
  private static final double[] VALUES = {
    0, 0, 1, 7, -3, 1.234, 0.1 + 0.2, 1e-12, 12345678901234568.0, 1e100, 2500.5
  };

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anyProblemSurvivesAWorkbookAndAFolder(int seed) throws IOException {
    Problem problem = random(new Random(seed), seed % 3 == 0 ? PLAIN : AWKWARD);
    for (ProblemWriter writer : List.of(new XlsxWriter(), new FolderWriter())) {
      List<String> losses = new ArrayList<>();
      Path path = folder.resolve("plant." + writer.name());
      writer.writeProblem(problem, path, losses::add);
      Problem back = read(path);
      assertEquals(problem.tables(), back.tables(), writer.name());
      assertEquals(problem, back, writer.name());
      assertEquals(List.of(), losses, writer.name());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"title", "unit.flow", "unit.distance", "unit.cost", "distance-limit"})
  void anOrdinaryProblemIsWrittenPlainlySoThatItCanBeOverwritten(String attribute)
      throws IOException {
    Problem problem = CLEAN.toBuilder().attribute(attribute, "m").pin("Saw", "Bay 1").build();
    new FolderWriter().writeProblem(problem, folder.resolve("plant"), notes::add);
    assertEquals(problem, read(folder.resolve("plant")));
    assertFalse(Files.readString(folder.resolve("plant/settings.csv")).contains("literal"));
  }

  @Test
  void aFeatureThatNoTableCanHoldIsNamed() throws IOException {
    Problem problem = CLEAN.toBuilder().needs("Saw", Space.UNSTATED.with("a;b")).build();
    new FolderWriter().writeProblem(problem, folder.resolve("plant"), notes::add);
    assertNoted("cannot hold the problem's sizes, needs and offers");
  }

  @Test
  void aShopWithRulesIsWrittenPlainlyToo() throws IOException {
    Problem problem =
        read(Path.of(System.getProperty("standort.root"), "examples", "fabrication-shop"));
    new FolderWriter().writeProblem(problem, folder.resolve("plant"), notes::add);
    assertEquals(problem, read(folder.resolve("plant")));
    assertFalse(Files.readString(folder.resolve("plant/settings.csv")).contains("literal"));
  }

  @Test
  void oneCsvFileHoldsAHorizonAndABudget() throws IOException {
    Path file = folder.resolve("plant.csv");
    new CsvWriter()
        .writeProblem(CLEAN.toBuilder().horizon(2.5).budget(0).build(), file, notes::add);
    assertEquals(List.of(), notes);
    assertEquals(2.5, read(file).horizon().orElseThrow());
    assertEquals(0, read(file).budget().orElseThrow());
  }

  @Test
  void aTriangleOfDistancesStaysOne() throws IOException {
    Problem problem = CLEAN.toBuilder().distances(matrix("0,5,30|0,0,2|0,0,0")).build();
    new FolderWriter().writeProblem(problem, folder.resolve("plant"), notes::add);
    assertEquals(problem, read(folder.resolve("plant")));
  }

  @Test
  void oneCsvFileSaysWhatItCannotHold() throws IOException {
    new CsvWriter()
        .writeProblem(
            CLEAN.toBuilder().distances(matrix("0,5,30|0,0,2|0,0,0")).build(),
            folder.resolve("plant.csv"),
            notes::add);
    assertNoted("cannot hold the problem's distances");
  }

  private static List<String> some(Random random, List<String> pool, int count) {
    List<String> names = new ArrayList<>(pool);
    Collections.shuffle(names, random);
    return names.subList(0, count);
  }

  private static double value(Random random) {
    return VALUES[random.nextInt(VALUES.length)];
  }

  private static Problem random(Random random, List<String> pool) {
    List<String> facilities = some(random, pool, 1 + random.nextInt(4));
    List<String> locations = some(random, pool, facilities.size() + random.nextInt(3));
    int n = facilities.size();
    int m = locations.size();
    Problem.Builder problem =
        Problem.builder(facilities, locations)
            .flows(Matrix.of(n, n, (a, b) -> value(random)))
            .distances(Matrix.of(m, m, (a, b) -> value(random)));
    if (random.nextBoolean()) {
      problem.productionCosts(Matrix.of(n, m, (a, b) -> value(random)));
    }
    if (random.nextBoolean()) {
      problem.relationships(Matrix.of(n, n, (a, b) -> value(random)));
    }
    for (int at = 0; at < n; at++) {
      String facility = facilities.get(at);
      switch (random.nextInt(5)) {
        case 0 -> problem.pin(facility, locations.get(random.nextInt(m)));
        case 1 -> problem.forbid(facility, locations.get(random.nextInt(m)));
        case 2 -> problem.current(facility, locations.get(at)).moveCost(facility, value(random));
        case 3 -> problem.current(facility, locations.get(at)).maxMoves(random.nextInt(3));
        default -> {}
      }
    }
    some(random, pool, random.nextInt(3)).forEach(problem::require);
    List<String> texts =
        Stream.concat(pool.stream(), Stream.of("", "title", "max-moves", "1.50", "12")).toList();
    some(random, texts, random.nextInt(3))
        .forEach(name -> problem.attribute(name, some(random, texts, 1).get(0)));
    for (String name : some(random, pool, random.nextInt(3))) {
      problem.table(
          Table.of(
              name,
              Stream.generate(() -> some(random, texts, 1 + random.nextInt(3)))
                  .limit(1 + random.nextInt(3))
                  .toList()));
    }
    addLimits(random, pool, problem, facilities, locations);
    return random.nextBoolean()
        ? problem.build()
        : problem.floorPlan(randomPlan(random, pool)).build();
  }

  private static void addLimits(
      Random random,
      List<String> pool,
      Problem.Builder problem,
      List<String> facilities,
      List<String> locations) {
    int n = facilities.size();
    some(random, facilities, random.nextInt(n + 1))
        .forEach(name -> problem.needs(name, randomSpace(random, pool)));
    some(random, locations, random.nextInt(n + 1))
        .forEach(name -> problem.offers(name, randomSpace(random, pool)));
    problem.distanceRules(
        Stream.generate(() -> some(random, facilities, 2))
            .limit(n < 2 ? 0 : random.nextInt(4))
            .map(
                pair ->
                    new DistanceRule(
                        pair.get(0),
                        pair.get(1),
                        Math.abs(value(random)),
                        random.nextBoolean() ? Math.abs(value(random)) : Double.POSITIVE_INFINITY))
            .toList());
    if (random.nextBoolean()) {
      problem.horizon(1 + random.nextInt(9) / 4.0);
    }
    if (random.nextBoolean()) {
      problem.budget(Math.abs(value(random)));
    }
    if (random.nextBoolean()) {
      problem.volumes(Matrix.of(n, n, (a, b) -> value(random)));
    }
  }

  private static Space randomSpace(Random random, List<String> pool) {
    Space space = Space.UNSTATED;
    for (Space.Measure measure : Space.Measure.values()) {
      space = random.nextInt(3) == 0 ? space.with(measure, Math.abs(value(random))) : space;
    }
    for (String feature : some(random, pool, random.nextInt(3))) {
      space = space.with(feature.replace(';', ' '));
    }
    return space;
  }

  private static FloorPlan randomPlan(Random random, List<String> pool) {
    Map<String, FloorPlan.Point> points = new LinkedHashMap<>();
    some(random, pool, random.nextInt(6))
        .forEach(
            name ->
                points.put(
                    name,
                    new FloorPlan.Point(value(random), value(random), random.nextInt(3) - 1)));
    List<FloorPlan.Aisle> aisles =
        Stream.generate(() -> some(random, pool, 2))
            .limit(random.nextInt(3))
            .map(
                ends ->
                    new FloorPlan.Aisle(
                        ends.get(0), ends.get(1), value(random), random.nextBoolean()))
            .toList();
    return FloorPlan.of(points, random.nextBoolean(), aisles);
  }
}
