package org.standort.format.table.kind.hall;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.standort.format.table.content.Decimals;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.Reading;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.kind.HallUnit;
import org.standort.format.table.kind.InputTables;
import org.standort.format.table.kind.SettingsTable;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Wording;
import org.standort.model.Footprint;
import org.standort.model.Size;

/** What the table of facilities says in a hall: each one's size, its place and its pin. */
final class SizeColumns {
  private static final Pattern RATIO = Pattern.compile("(.+?) ?: ?1|1 ?: ?(.+)");

  private final Reading reading;
  private final ListTable columns;
  private final RectangleColumns rectangles;
  private final HallUnit.Column areas;
  private final HallUnit.Column minSides;
  private final HallUnit.Column clearances;
  private final List<String> rigid = new ArrayList<>();

  SizeColumns(InputTables input, ListTable columns, SettingsTable settings) {
    reading = input.reading();
    this.columns = columns;
    HallUnit unit = input.hallUnit();
    rectangles = new RectangleColumns(reading, columns, unit, settings.takeOut("unit.width"));
    areas = unit.column(columns, Heading.AREA, settings.takeOut("unit.area"));
    minSides = unit.column(columns, Heading.MIN_SIDE, Optional.empty());
    clearances = unit.column(columns, Heading.CLEARANCE, Optional.empty());
  }

  /** The size in a row; {@code drawn} is the area of the facility's cells on a floor. */
  Optional<Size> size(NameCell name, int row, Optional<Double> drawn) {
    for (Heading heading : List.of(Heading.AREA, Heading.MIN_SIDE, Heading.CLEARANCE)) {
      columns.filled(row, heading).ifPresent(cell -> columns.values().notNegative(cell, "a size"));
    }
    Optional<Double> area = areas.at(row).filter(value -> value > 0);
    Optional<Double> width = rectangles.side(row, Heading.WIDTH);
    Optional<Double> depth = rectangles.side(row, Heading.DEPTH);
    double clearance = clearances.at(row).orElse(0.0);
    boolean rotate = answer(row, Heading.ROTATE).orElse(true);
    if (width.isPresent() && depth.isPresent()) {
      Size machine =
          name.checked(() -> new Size.Machine(width.get(), depth.get(), rotate, clearance));
      if (area.isEmpty()) {
        shapeLimit(row)
            .ifPresent(
                cell ->
                    reading.warn(
                        "{}: the limit {} is not used, since {} has fixed sides; give it an area if its shape may change",
                        cell.place(),
                        cell,
                        name.text()));
        return Optional.of(machine);
      }
      if (shapeLimit(row).isEmpty() && isRounded(area.get(), machine.area())) {
        rigid.add(name.text());
        return Optional.of(machine);
      }
    }
    if (width.isPresent() || depth.isPresent()) {
      checkSidesOfArea(name, row, area, width.isPresent() ? Heading.WIDTH : Heading.DEPTH);
    }
    if (!rotate && area.or(() -> drawn).isPresent()) {
      reading.note(
          "{}: only what has fixed sides can be kept from turning; an area may lie either way",
          columns.cell(0, Heading.ROTATE).place());
    }
    Optional<Double> minSide = minSides.at(row);
    double aspect =
        columns
            .filled(row, Heading.MAX_ASPECT)
            .map(this::aspect)
            .orElse(
                minSide.isPresent() ? Double.POSITIVE_INFINITY : Size.Department.DEFAULT_ASPECT);
    return area.or(() -> drawn)
        .map(
            value ->
                name.checked(
                    () -> new Size.Department(value, aspect, minSide.orElse(0.0), clearance)));
  }

  /** Beside an area, sides only give the rectangle at x and y. */
  private void checkSidesOfArea(NameCell name, int row, Optional<Double> area, Heading side) {
    Cell cell = columns.cell(row, side);
    if (area.isEmpty()) {
      throw cell.fault(
          "{} has only a {}; give it both a width and a depth, or an area", name, side);
    }
    if (!rectangles.hasCorner(row)) {
      reading.warn(
          "{}: the sides of {} are not used, since it has an area and no x and y; clear the area if they are fixed",
          cell.place(),
          name.text());
    }
  }

  private static boolean isRounded(double typed, double product) {
    return AreaMatch.of(typed, product) != AreaMatch.OTHER
        || Math.abs(typed - product) <= Decimals.rounding(typed);
  }

  private double aspect(Cell cell) {
    Matcher ratio = RATIO.matcher(cell.text());
    return cell.type() == Cell.Type.TEXT && ratio.matches()
        ? columns.values().number(cell, ratio.group(ratio.group(1) == null ? 2 : 1))
        : columns.values().number(cell);
  }

  /** The cell that limits the row's shape, if there is one. */
  Optional<Cell> shapeLimit(int row) {
    return columns.filled(row, Heading.MAX_ASPECT).or(() -> columns.filled(row, Heading.MIN_SIDE));
  }

  /** The rectangle at the row's x and y. */
  Optional<StatedPlace> place(int row, Size size) {
    if (!rectangles.hasCorner(row) && rectangles.isTurned(row)) {
      reading.note(
          "{}: turned says how a facility stands at its x and y, and has no effect without them",
          columns.cell(0, Heading.TURNED).place());
    }
    return rectangles.hasCorner(row)
        ? Optional.of(
            new StatedPlace(
                new Footprint(rectangles.read(row, size)), columns.cell(row, Heading.X)))
        : Optional.empty();
  }

  /** The cell that pins the row's facility, if there is one. */
  Optional<Cell> pin(int row) {
    return answer(row, Heading.PINNED)
        .filter(yes -> yes)
        .map(yes -> columns.cell(row, Heading.PINNED));
  }

  private Optional<Boolean> answer(int row, Heading heading) {
    return columns
        .filled(row, heading)
        .map(
            cell ->
                Wording.answer(cell.text())
                    .orElseThrow(
                        () ->
                            cell.fault(
                                "{} is no answer; in a hall, write yes or no under {}",
                                cell,
                                columns.cell(0, heading))));
  }

  /** Once all rows are read, says which of them could have been meant otherwise. */
  void noteRigid() {
    if (!rigid.isEmpty()) {
      reading.note(
          "took the sides of {} as fixed, since the area is just width times depth; give a max aspect or a min side where the shape may change",
          rigid);
    }
  }
}
