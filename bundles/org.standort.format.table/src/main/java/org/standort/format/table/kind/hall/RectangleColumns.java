package org.standort.format.table.kind.hall;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.standort.format.table.content.Decimals;
import org.standort.format.table.content.Reading;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.kind.HallUnit;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Vocabulary;
import org.standort.format.table.words.Wording;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** The columns of a list that give a rectangle: its corner, its sides, and whether it is turned. */
public final class RectangleColumns {
  public static final List<Heading> HEADINGS =
      List.of(Heading.WIDTH, Heading.DEPTH, Heading.X, Heading.Y, Heading.TURNED);
  private static final Pattern CENTRE = Vocabulary.pattern("centre");
  private static final Pattern ANGLE = Pattern.compile("-?(0|90|180|270|360)(?:[.,]0+)? ?°?");

  private final Reading reading;
  private final ListTable columns;
  private final Map<Heading, HallUnit.Column> lengths = new HashMap<>();

  /** {@code unitOfSides} counts where their headings state none. */
  public RectangleColumns(
      Reading reading, ListTable columns, HallUnit unit, Optional<String> unitOfSides) {
    this.reading = reading;
    this.columns = columns;
    Stream.of(Heading.X, Heading.Y)
        .forEach(axis -> lengths.put(axis, unit.column(columns, axis, Optional.empty())));
    Stream.of(Heading.WIDTH, Heading.DEPTH)
        .forEach(side -> lengths.put(side, unit.column(columns, side, unitOfSides)));
  }

  private Optional<Double> length(int row, Heading heading) {
    return Objects.requireNonNull(lengths.get(heading)).at(row);
  }

  /** The width or the depth. Exports write 0 for none. */
  public Optional<Double> side(int row, Heading heading) {
    columns.filled(row, heading).ifPresent(cell -> columns.values().notNegative(cell, "a side"));
    return length(row, heading).filter(side -> side > 0);
  }

  /** Whether the row has x and y. One alone is refused. */
  boolean hasCorner(int row) {
    Optional<Cell> x = columns.filled(row, Heading.X);
    Optional<Cell> y = columns.filled(row, Heading.Y);
    if (x.isPresent() != y.isPresent()) {
      throw x.or(() -> y)
          .orElseThrow()
          .fault("the row has no {}; give both x and y, or neither", x.isPresent() ? "y" : "x");
    }
    return x.isPresent();
  }

  /** The rectangle of a row that states all of it. */
  Rectangle read(int row) {
    return at(row, required(row, Heading.WIDTH), required(row, Heading.DEPTH));
  }

  /** A facility's rectangle. A machine needs no sides here, and a department only one. */
  public Rectangle read(int row, Size size) {
    Optional<Double> width = side(row, Heading.WIDTH);
    Optional<Double> depth = side(row, Heading.DEPTH);
    if (width.isEmpty() && depth.isEmpty() && size instanceof Size.Machine machine) {
      return at(row, machine.width(), machine.depth());
    }
    if (width.isEmpty() && depth.isEmpty()) {
      throw columns
          .cell(row, Heading.X)
          .fault(
              "x and y are a corner, but an area has no shape; give its width or depth here too");
    }
    return at(
        row,
        width.orElseGet(() -> size.area() / depth.orElseThrow()),
        depth.orElseGet(() -> size.area() / width.orElseThrow()));
  }

  private double required(int row, Heading heading) {
    return side(row, heading)
        .orElseThrow(
            () ->
                columns
                    .cell(row, columns.has(heading) ? heading : Heading.X)
                    .fault("the {} is missing; write a length above 0", heading));
  }

  private Rectangle at(int row, double width, double depth) {
    if (!hasCorner(row)) {
      throw columns.cell(row, Heading.X).fault("x and y are missing; write the lower left corner");
    }
    boolean isTurned = isTurned(row);
    double across = isTurned ? depth : width;
    double up = isTurned ? width : depth;
    return new Rectangle(corner(row, Heading.X, across), corner(row, Heading.Y, up), across, up);
  }

  private double corner(int row, Heading axis, double side) {
    double stated = length(row, axis).orElseThrow();
    Cell head = columns.cell(0, axis);
    if (!CENTRE.matcher(Wording.key(head.text())).find()) {
      return stated;
    }
    reading.note("{}: took {} for the middle of each rectangle", head.place(), head);
    return Decimals.sum(stated, -side / 2);
  }

  boolean isTurned(int row) {
    return columns.filled(row, Heading.TURNED).filter(this::meansTurned).isPresent();
  }

  private boolean meansTurned(Cell cell) {
    Matcher angle = ANGLE.matcher(cell.text());
    if (angle.matches()) {
      return Integer.parseInt(angle.group(1)) % 180 != 0;
    }
    Cell head = columns.cell(0, Heading.TURNED);
    Optional<Boolean> answer = Wording.answer(cell.text());
    if (answer.isPresent() && !Heading.TURNED.matches(head.text())) {
      throw head.fault(
          "{} may say what stands turned, or what may be turned; rename it to \"turned\" or \"rotate\"",
          head);
    }
    return answer.orElseThrow(
        () -> cell.fault("{} is no turn by right angles; write yes or no, or 0 or 90", cell));
  }
}
