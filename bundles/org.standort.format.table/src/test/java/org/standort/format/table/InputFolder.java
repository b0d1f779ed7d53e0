package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.standort.api.Source;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Names;
import org.standort.model.Numbers;
import org.standort.model.Problem;

/** A folder to put a planner's files in, and ways to read them. In test data, | ends a line. */
abstract class InputFolder {
  static final String FLOWS = ",Saw,Lathe,Mill|Saw,0,38,3|Lathe,0,0,20|Mill,6,1500,0";
  static final String DISTANCES = ",Bay 1,Bay 2,Bay 3|Bay 1,0,5,30|Bay 2,5,0,2|Bay 3,30,2,0";
  static final Problem CLEAN =
      Problem.builder(List.of("Saw", "Lathe", "Mill"), List.of("Bay 1", "Bay 2", "Bay 3"))
          .flows(matrix("0,38,3|0,0,20|6,1500,0"))
          .distances(matrix("0,5,30|5,0,2|30,2,0"))
          .build();

  @TempDir Path folder;
  final List<String> notes = new ArrayList<>();

  static Matrix matrix(String rows) {
    String[] lines = rows.split("\\|", -1);
    return Matrix.of(
        lines.length,
        lines[0].split(",", -1).length,
        (row, column) -> Double.parseDouble(lines[row].split(",", -1)[column]));
  }

  Path put(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('|', '\n') + "\n");
  }

  void putClean() throws IOException {
    put("flows.csv", FLOWS);
    put("distances.csv", DISTANCES);
  }

  /** Reads with options written as {@code name=value}. */
  Problem read(Path input, String... options) throws IOException {
    Source source =
        (input == null ? Source.ofParameters() : Source.of(input)).withNotes(notes::add);
    for (String option : options) {
      source = source.withParameter(option.split("=", 2)[0], option.split("=", 2)[1]);
    }
    return new TableReader().readProblem(source);
  }

  Problem read(String... options) throws IOException {
    return read(folder, options);
  }

  void assertNoted(String part) {
    assertTrue(notes.stream().anyMatch(note -> note.contains(part)), part + " is not in " + notes);
  }

  static void assertWarned(Problem problem, String... parts) {
    List<String> warnings = problem.origin().warnings();
    assertTrue(
        warnings.stream().anyMatch(warning -> Stream.of(parts).allMatch(warning::contains)),
        List.of(parts) + " is not in " + warnings);
  }

  /** Where each facility stands today, in their order; "-" for nowhere. */
  static String today(Problem problem) {
    return IntStream.range(0, problem.facilities().size())
        .map(problem::currentLocation)
        .mapToObj(location -> location == Layout.NONE ? "-" : problem.locations().get(location))
        .collect(Collectors.joining(","));
  }

  static String flows(Problem problem) {
    Names names = problem.facilities();
    List<String> flows = new ArrayList<>();
    for (int from = 0; from < names.size(); from++) {
      for (int to = 0; to < names.size(); to++) {
        if (problem.flows().get(from, to) != 0) {
          flows.add(
              names.get(from)
                  + ">"
                  + names.get(to)
                  + " "
                  + Numbers.format(problem.flows().get(from, to)));
        }
      }
    }
    return flows.stream().sorted().collect(Collectors.joining(", "));
  }

  void assertRefused(String place, String... parts) {
    assertFault(assertThrows(InputException.class, () -> read()), place, parts);
  }

  static void assertFault(InputException fault, String place, String... parts) {
    assertEquals(place, fault.place().orElse(""), fault.getMessage());
    for (String part : parts) {
      assertTrue(fault.getMessage().contains(part), part + " is not in " + fault.getMessage());
    }
  }

  /** Asserts the same costs and constraints, whatever the order of the names. */
  static void assertSame(Problem expected, Problem actual) {
    assertEquals(facts(expected), facts(actual));
  }

  private static Map<String, Object> facts(Problem problem) {
    Map<String, Object> facts = new TreeMap<>();
    Names facilities = problem.facilities();
    Names locations = problem.locations();
    addCells(facts, "flow", problem.flows(), facilities, facilities);
    addCells(facts, "distance", problem.distances(), locations, locations);
    problem
        .productionCosts()
        .ifPresent(costs -> addCells(facts, "cost", costs, facilities, locations));
    problem
        .relationships()
        .ifPresent(weights -> addCells(facts, "weight", weights, facilities, facilities));
    addCells(
        facts,
        "allowed",
        Matrix.of(facilities.size(), locations.size(), (f, l) -> problem.allows(f, l) ? 1 : 0),
        facilities,
        locations);
    for (int facility = 0; facility < facilities.size(); facility++) {
      int current = problem.currentLocation(facility);
      facts.put(
          facilities.get(facility),
          List.of(
              current == Layout.NONE ? "" : locations.get(current), problem.moveCost(facility)));
    }
    return facts;
  }

  private static void addCells(
      Map<String, Object> facts, String what, Matrix matrix, Names rows, Names columns) {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        facts.put(what + " " + rows.get(row) + ">" + columns.get(column), matrix.get(row, column));
      }
    }
  }
}
