package org.standort.format.table.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.standort.format.table.grid.Text;
import org.standort.format.table.kind.SettingsTable;
import org.standort.format.table.words.Setting;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** Lays a hall out as the tables and settings that the reader knows. */
final class HallSheets {
  private static final List<String> RECTANGLE = List.of("x", "y", "Width", "Depth");

  private final Problem problem;
  private final Hall hall;

  /** Whether today's layout fits into the rows of the facilities, or needs a table of its own. */
  private final boolean isInRows;

  HallSheets(Problem problem, Hall hall, boolean literal) {
    this.problem = problem;
    this.hall = hall;
    isInRows = !literal && hall.current().keySet().stream().allMatch(this::fitsRow);
  }

  private boolean fitsRow(String facility) {
    Footprint today = Objects.requireNonNull(hall.current().get(facility));
    Rectangle block = today.block();
    return today.isRectangle()
        && hall.fixed().getOrDefault(facility, block).equals(block)
        && (!(hall.sizes().get(facility) instanceof Size.Machine machine)
            || measures(block, machine.width(), machine.depth())
            || measures(block, machine.depth(), machine.width()));
  }

  private static boolean measures(Rectangle block, double width, double depth) {
    return block.width() == width && block.depth() == depth;
  }

  List<Sheet> tables() {
    List<Sheet> sheets = new ArrayList<>();
    sheets.add(
        Sheet.list(
            "Facilities",
            List.of(
                "Facility",
                "Area",
                "Max aspect",
                "Min side",
                "Width",
                "Depth",
                "Rotate",
                "Clearance",
                "x",
                "y",
                "Turned",
                "Pinned",
                "Move cost"),
            IntStream.range(0, problem.facilities().size()).mapToObj(this::facility)));
    if (!isInRows && !hall.current().isEmpty()) {
      sheets.add(
          Sheet.list(
              "Current",
              after("Facility", RECTANGLE),
              hall.current().entrySet().stream()
                  .flatMap(
                      place ->
                          place.getValue().parts().stream()
                              .map(part -> row(place.getKey(), part)))));
    }
    if (!hall.obstacles().isEmpty()) {
      sheets.add(
          Sheet.list(
              "Obstacles",
              after("Name", RECTANGLE),
              hall.obstacles().stream().map(each -> row(each.name(), each.rectangle()))));
    }
    return sheets;
  }

  private static List<Object> row(String name, Rectangle block) {
    return after(name, List.of(block.x(), block.y(), block.width(), block.depth()));
  }

  private static List<Object> after(String first, List<?> rest) {
    List<Object> cells = new ArrayList<>(List.of(first));
    cells.addAll(rest);
    return cells;
  }

  private List<?> facility(int facility) {
    String name = problem.facilities().get(facility);
    Size size = Objects.requireNonNull(hall.sizes().get(name));
    Optional<Rectangle> block =
        Optional.ofNullable(hall.fixed().get(name))
            .or(
                () ->
                    Optional.ofNullable(isInRows ? hall.current().get(name) : null)
                        .map(Footprint::block));
    List<Object> cells = after(name, shape(size, block));
    boolean isTurned =
        size instanceof Size.Machine machine
            && block
                .filter(at -> Math.abs(at.width() - machine.width()) > hall.tolerance())
                .isPresent();
    cells.addAll(
        List.of(
            Sheet.orBlank(size.clearance()),
            part(block, Rectangle::x),
            part(block, Rectangle::y),
            isTurned ? "yes" : "",
            hall.fixed().containsKey(name) ? "yes" : "",
            Sheet.orBlank(problem.moveCost(facility))));
    return cells;
  }

  /** A department always gets a limit, as it would be a machine without one. */
  private static List<?> shape(Size size, Optional<Rectangle> block) {
    if (size instanceof Size.Machine machine) {
      return List.of("", "", "", machine.width(), machine.depth(), machine.rotate() ? "yes" : "no");
    }
    Size.Department department = (Size.Department) size;
    boolean hasAspect = Double.isFinite(department.maxAspect());
    return List.of(
        department.area(),
        hasAspect ? department.maxAspect() : "",
        hasAspect ? Sheet.orBlank(department.minSide()) : department.minSide(),
        part(block, Rectangle::width),
        part(block, Rectangle::depth),
        "");
  }

  private static Object part(Optional<Rectangle> block, Function<Rectangle, Object> length) {
    return block.map(length).orElse("");
  }

  List<List<?>> settings() {
    return List.of(
        List.of(
            Setting.HALL.toString(),
            Numbers.format(hall.width()) + " x " + Numbers.format(hall.depth())),
        List.of(Setting.METRIC.toString(), Text.folded(hall.metric().name())),
        List.of(SettingsTable.SNAP, hall.snap().isPresent() ? hall.snap().getAsDouble() : ""));
  }
}
