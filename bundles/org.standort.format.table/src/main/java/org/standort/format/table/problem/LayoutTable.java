package org.standort.format.table.problem;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.standort.api.Source;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.find.InputFiles;
import org.standort.format.table.find.ReadSettings;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Grid;
import org.standort.format.table.grid.MemoryBudget;
import org.standort.format.table.words.Heading;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Names;
import org.standort.model.Problem;
import org.standort.model.text.Spellings;

/**
 * A layout as a column of facilities and a column of locations. The problem tells what the names
 * are, so the table may stand anywhere, and whatever follows it is left alone.
 */
public final class LayoutTable {
  /** Begins a row of a result's summary that gives an evaluator's parameter. */
  public static final String PARAMETER = "Priced with ";

  /** How far down a sheet the headings are looked for. */
  private static final int HEADING_ROWS = 1000;

  private final Problem problem;
  private final Lookup facilities;
  private final Lookup locations;

  /** Where the table is: its first facility, and the column of the locations. */
  private record Start(Cell facility, int locationColumn) {}

  /** Finds a name as written, or else as the only one that differs by case, spaces or zeros. */
  private record Lookup(Names names, Map<String, Integer> byKey) {
    Lookup(Names names) {
      this(names, new HashMap<>());
      for (int index = 0; index < names.size(); index++) {
        byKey.merge(NameIndex.looseKey(names.get(index)), index, (first, second) -> -1);
      }
    }

    int find(Cell cell) {
      return names.contains(cell.raw())
          ? names.indexOf(cell.raw())
          : byKey.getOrDefault(NameIndex.looseKey(cell.raw()), -1);
    }

    int indexOf(Cell cell, String kind) {
      if (find(cell) < 0) {
        Reading.refuseIfBroken(cell);
        String hint = Spellings.suggestion(cell.text(), names.asList());
        throw cell.isBlank()
            ? cell.fault("the {} is missing here; write it", kind)
            : cell.fault("there is no {} {}{}", kind, cell, hint);
      }
      return find(cell);
    }
  }

  private LayoutTable(Problem problem) {
    this.problem = problem;
    facilities = new Lookup(problem.facilities());
    locations = new Lookup(problem.locations());
  }

  /** Reads the layout in the source's file. */
  public static Layout read(Source source, Problem problem, MemoryBudget budget)
      throws IOException {
    LayoutTable table = new LayoutTable(problem);
    Start start =
        find(
            source,
            budget,
            "facility and location",
            List.of(
                row -> headed(row, Heading.LOCATION::matches),
                row -> headed(row, Heading.CURRENT::matches),
                table::bare));
    int[] locationOf = new int[problem.facilities().size()];
    Map<Integer, Cell> holders = new HashMap<>();
    table.walk(
        start,
        "a location",
        (where, facility) -> {
          Cell name = where.grid().cell(where.row(), start.facility().column());
          locationOf[facility] = table.locations.indexOf(where, "location");
          Cell other = holders.put(locationOf[facility], name);
          if (other != null) {
            throw where.fault(
                "both {} and {} stand on {}; a location holds one facility", other, name, where);
          }
        });
    return Layout.of(problem.locations().size(), locationOf);
  }

  /** The evaluators' parameters in the source's file, if it is a result with a summary. */
  public static Map<String, String> termParameters(Source source, MemoryBudget budget)
      throws IOException {
    Map<String, String> all = new LinkedHashMap<>();
    String file = source.path().orElseThrow().toString();
    for (Grid grid : new InputFiles(new ReadSettings(source), budget).resolve(file).grids()) {
      for (int row = 0; row < grid.rows(); row++) {
        String label = grid.cell(row, 0).text();
        if (label.startsWith(PARAMETER)) {
          all.put(label.substring(PARAMETER.length()), grid.cell(row, 1).raw());
        }
      }
    }
    return all;
  }

  /** In the layout of a hall: the heading of x, and then its cell for each facility. */
  static List<Cell> readXs(Source source, Problem problem, MemoryBudget budget) throws IOException {
    Start start =
        find(
            source,
            budget,
            "facility, x, y, width and depth",
            List.of(row -> headed(row, Heading.X::fits)));
    Cell first = start.facility();
    Map<Integer, Cell> cells = new TreeMap<>();
    cells.put(-1, first.grid().cell(first.row() - 1, start.locationColumn()));
    new LayoutTable(problem).walk(start, "its x and y", (x, facility) -> cells.put(facility, x));
    return List.copyOf(cells.values());
  }

  /** Where the table starts, by the first of the tests that any row passes. */
  private static Start find(
      Source source,
      MemoryBudget budget,
      String headings,
      List<Function<List<Cell>, Optional<Start>>> tests)
      throws IOException {
    String file =
        source.path().orElseThrow(() -> new InputException("name the layout's file")).toString();
    List<Grid> grids = new InputFiles(new ReadSettings(source), budget).resolve(file).grids();
    String lack = "there is no table with the headings " + headings + "; add them";
    Start start =
        tests.stream()
            .flatMap(test -> search(grids, test).stream())
            .findFirst()
            .orElseThrow(() -> new InputException(file, lack));
    start.facility().grid().remarks().forEach(source::note);
    source.note("layout: from " + start.facility().place() + " down");
    return start;
  }

  /** The first row that starts a table, by a test of its first cells. */
  private static Optional<Start> search(
      List<Grid> grids, Function<List<Cell>, Optional<Start>> test) {
    return grids.stream()
        .flatMap(
            grid ->
                IntStream.range(0, Math.min(grid.rows(), HEADING_ROWS))
                    .mapToObj(row -> firstCells(grid, row)))
        .flatMap(cells -> test.apply(cells).stream())
        .findFirst();
  }

  private static List<Cell> firstCells(Grid grid, int row) {
    return CellBlock.at(grid.cell(row, 0), 1, Math.min(grid.width(row), 50)).row(0);
  }

  private static Optional<Start> headed(List<Cell> row, Predicate<String> where) {
    Predicate<Cell> isFacility = cell -> Heading.FACILITY.matches(cell.text());
    Optional<Cell> location =
        row.stream().filter(cell -> where.test(cell.text()) && !isFacility.test(cell)).findFirst();
    Optional<Cell> facility = location.flatMap(any -> row.stream().filter(isFacility).findFirst());
    return facility.map(
        cell ->
            new Start(
                cell.grid().cell(cell.row() + 1, cell.column()), location.orElseThrow().column()));
  }

  /** Without known headings, the table starts where a facility has a location to its right. */
  private Optional<Start> bare(List<Cell> row) {
    return IntStream.range(1, row.size())
        .filter(at -> facilities.find(row.get(at - 1)) >= 0 && locations.find(row.get(at)) >= 0)
        .mapToObj(at -> new Start(row.get(at - 1), at))
        .findFirst();
  }

  /** Hands on the cell that says where each facility stands. All must have one. */
  private void walk(Start start, String place, ObjIntConsumer<Cell> entries) {
    Grid grid = start.facility().grid();
    Set<Integer> unseen =
        new LinkedHashSet<>(IntStream.range(0, problem.facilities().size()).boxed().toList());
    boolean afterGap = false;
    for (int row = start.facility().row(); row < grid.rows(); row++) {
      Cell name = grid.cell(row, start.facility().column());
      Cell where = grid.cell(row, start.locationColumn());
      // A row without a facility is a gap or an empty location.
      if (name.raw().isBlank()) {
        afterGap = true;
        continue;
      }
      if (where.isBlank() && (facilities.find(name) < 0 || (afterGap && unseen.isEmpty()))) {
        if (afterGap && unseen.size() < problem.facilities().size()) {
          break;
        }
        continue;
      }
      if (afterGap && facilities.find(name) < 0 && unseen.isEmpty()) {
        break;
      }
      afterGap = false;
      int facility = facilities.indexOf(name, "facility");
      if (!unseen.remove(facility)) {
        throw name.fault("{} is listed twice; keep one", name);
      }
      entries.accept(where, facility);
    }
    if (!unseen.isEmpty()) {
      throw start
          .facility()
          .fault(
              "the layout leaves out {}; give each facility {}",
              unseen.stream().map(problem.facilities()::get).toList(),
              place);
    }
  }
}
