package org.standort.format.table.write;

import static org.standort.format.table.write.Sheet.orBlank;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.table.kind.SettingsTable;
import org.standort.format.table.words.Setting;
import org.standort.format.table.write.Sheet.Style;
import org.standort.model.FloorPlan;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Names;
import org.standort.model.Problem;
import org.standort.model.Table;

/** Lays a problem out as the tables that the reader knows. */
final class ProblemSheets {
  private final Problem problem;
  private final boolean literal;
  private final Names facilities;
  private final Names locations;
  private final int coordinates;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<List<?>> settings = new ArrayList<>();

  /** The content of a chart's cell. */
  private interface Cells {
    Object at(int row, int column);
  }

  private ProblemSheets(Problem problem, boolean literal) {
    this.problem = problem;
    this.literal = literal;
    facilities = problem.facilities();
    locations = problem.locations();
    FloorPlan plan = problem.floorPlan();
    boolean hasFloors = plan.points().values().stream().anyMatch(point -> point.floor() != 0);
    coordinates = hasFloors ? 3 : plan.points().isEmpty() && !plan.isGeographic() ? 0 : 2;
  }

  /** The sheets; {@code literal} ones tell the reader to take them exactly as they are. */
  static List<Sheet> of(Problem problem, boolean literal) {
    ProblemSheets all = new ProblemSheets(problem, literal);
    all.addCharts();
    Optional<HallSheets> hall =
        problem.hall().map(floor -> new HallSheets(problem, floor, literal));
    if (hall.isPresent()) {
      all.sheets.addAll(hall.get().tables());
    } else {
      all.addFacilities();
      all.addFloorPlan();
    }
    all.addRules();
    all.addSettings(hall.map(HallSheets::settings).orElse(List.of()));
    all.addExtraTables();
    return all.sheets;
  }

  private void addCharts() {
    Matrix flows = problem.flows();
    chart(
        "Flows", "From \\ To", facilities, facilities, (from, to) -> orBlank(flows.get(from, to)));
    if (!problem.volumes().equals(flows)) {
      Matrix volumes = problem.volumes();
      chart(
          "Volumes",
          "Volumes from \\ to",
          facilities,
          facilities,
          (from, to) -> orBlank(volumes.get(from, to)));
    }
    if (problem.hall().isEmpty()) {
      chart("Distances", "From \\ To", locations, locations, problem.distances()::get);
    }
    problem
        .productionCosts()
        .ifPresent(
            costs ->
                chart(
                    "Production costs",
                    "Facility \\ Location",
                    facilities,
                    locations,
                    (facility, location) ->
                        problem.isForbidden(facility, location)
                            ? "x"
                            : costs.get(facility, location)));
    problem
        .relationships()
        .ifPresent(
            weights ->
                chart(
                    "Relationships",
                    "From \\ To",
                    facilities,
                    facilities,
                    (from, to) -> orBlank(weights.get(from, to))));
  }

  private void chart(String name, String corner, Names rows, Names columns, Cells cells) {
    sheets.add(
        new Sheet(
            name,
            Style.CHART,
            computed(
                rows.size() + 1,
                row ->
                    computed(
                        columns.size() + 1,
                        column -> {
                          if (row == 0) {
                            return column == 0 ? corner : columns.get(column - 1);
                          }
                          return column == 0 ? rows.get(row - 1) : cells.at(row - 1, column - 1);
                        }))));
  }

  private static <T> List<T> computed(int size, IntFunction<T> element) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return element.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  private void list(String name, List<String> headings, Stream<List<?>> entries) {
    sheets.add(Sheet.list(name, headings, entries));
  }

  private void addFacilities() {
    SpaceCells needs = new SpaceCells(facilities.size(), problem::needs, "Needs");
    list(
        "Facilities",
        needs.headingsAfter(List.of("Facility", "Current", "Pinned", "Move cost")),
        IntStream.range(0, facilities.size())
            .mapToObj(
                facility ->
                    needs.cellsAfter(
                        facility,
                        List.of(
                            facilities.get(facility),
                            nameOf(problem.currentLocation(facility)),
                            nameOf(problem.pinnedLocation(facility)),
                            orBlank(problem.moveCost(facility))))));
    if (problem.hasForbidden() && problem.productionCosts().isEmpty()) {
      int width = locations.size();
      list(
          "Forbidden",
          List.of("Facility", "Location"),
          IntStream.range(0, facilities.size() * width)
              .filter(cell -> problem.isForbidden(cell / width, cell % width))
              .mapToObj(
                  cell -> List.of(facilities.get(cell / width), locations.get(cell % width))));
    }
  }

  private String nameOf(int location) {
    return location == Layout.NONE ? "" : locations.get(location);
  }

  private void addFloorPlan() {
    FloorPlan plan = problem.floorPlan();
    SpaceCells offers = new SpaceCells(locations.size(), problem::offers, "Offers");
    if (!plan.points().isEmpty() || plan.isGeographic() || !offers.isEmpty()) {
      list(
          "Locations",
          offers.headingsAfter(positionHeadings("Location")),
          IntStream.range(0, locations.size())
              .mapToObj(at -> offers.cellsAfter(at, position(locations.get(at)))));
    }
    List<String> junctions =
        plan.points().keySet().stream().filter(name -> !locations.contains(name)).toList();
    if (!junctions.isEmpty()) {
      list("Junctions", positionHeadings("Junction"), junctions.stream().map(this::position));
    }
    if (!plan.aisles().isEmpty()) {
      list(
          "Aisles",
          List.of("From", "To", "Length", "One-way"),
          plan.aisles().stream()
              .map(
                  aisle ->
                      List.of(
                          aisle.from(),
                          aisle.to(),
                          aisle.length(),
                          aisle.oneWay() ? "yes" : "no")));
    }
  }

  private List<String> positionHeadings(String key) {
    List<String> headings =
        problem.floorPlan().isGeographic()
            ? List.of(key, "Longitude", "Latitude", "Floor")
            : List.of(key, "x", "y", "Floor");
    return headings.subList(0, 1 + coordinates);
  }

  private List<?> position(String name) {
    FloorPlan.Point point = problem.floorPlan().points().get(name);
    List<?> cells =
        point == null
            ? List.of(name, "", "", "")
            : List.of(name, point.x(), point.y(), (double) point.floor());
    return cells.subList(0, 1 + coordinates);
  }

  private void addRules() {
    if (!problem.distanceRules().isEmpty()) {
      list(
          "Rules",
          List.of("Facility", "Other", "At least", "At most"),
          problem.distanceRules().stream()
              .map(
                  rule ->
                      Double.isInfinite(rule.atMost())
                          ? List.of(rule.facility(), rule.other(), rule.atLeast(), "")
                          : List.of(
                              rule.facility(),
                              rule.other(),
                              orBlank(rule.atLeast()),
                              rule.atMost())));
    }
  }

  private void addSettings(List<List<?>> ofHall) {
    Map<String, String> attributes = problem.attributes();
    settings.add(List.of("Setting", "Value"));
    if (literal) {
      settings.add(List.of(Setting.READING.toString(), "literal"));
    } else {
      SettingsTable.SHOWN.forEach(
          name -> settings.add(List.of(name, attributes.getOrDefault(name, ""))));
    }
    settings.addAll(ofHall);
    Map<String, Double> limits = new LinkedHashMap<>();
    problem.horizon().ifPresent(periods -> limits.put(SettingsTable.HORIZON, periods));
    problem.budget().ifPresent(money -> limits.put(SettingsTable.BUDGET, money));
    attributes.forEach(
        (name, value) -> {
          // The plain form's row for a limit is an attribute as well.
          boolean isLimit = limits.containsKey(name) && Sheet.typed(value).equals(limits.get(name));
          if (isLimit && !literal) {
            settings.add(List.of(name, Sheet.typed(value)));
            limits.remove(name);
          } else if (literal || !SettingsTable.SHOWN.contains(name)) {
            settings.add(List.of(SettingsTable.ATTRIBUTE + name, value));
          }
        });
    limits.forEach((name, value) -> settings.add(List.of(name, value)));
    if (problem.maxMoves().isPresent()) {
      settings.add(List.of(SettingsTable.MAX_MOVES, (double) problem.maxMoves().getAsInt()));
    } else if (!literal) {
      settings.add(List.of(SettingsTable.MAX_MOVES, ""));
    }
    problem.requires().forEach(term -> settings.add(List.of(SettingsTable.REQUIRE, term)));
    sheets.add(new Sheet("Settings", Style.LIST, settings));
  }

  private void addExtraTables() {
    int count = 0;
    for (Table table : problem.tables().values()) {
      count++;
      String name = literal ? "extra-" + count : table.name();
      if (literal) {
        settings.add(
            List.of(
                SettingsTable.TABLE
                    + name
                    + ":"
                    + table.rows().size()
                    + "x"
                    + table.rows().get(0).size(),
                table.name()));
      }
      sheets.add(
          new Sheet(
              name,
              Style.EXTRA,
              table.rows().stream().map(row -> row.stream().map(Sheet::typed).toList()).toList()));
    }
  }
}
