package org.standort.format.table.problem;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.standort.api.Source;
import org.standort.format.table.content.Decimals;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.find.ReadSettings;
import org.standort.format.table.find.TableCatalog;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.MemoryBudget;
import org.standort.format.table.kind.HallUnit;
import org.standort.format.table.kind.hall.AreaMatch;
import org.standort.format.table.kind.hall.RectangleColumns;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.list.UnreadColumn;
import org.standort.format.table.words.Heading;
import org.standort.model.Hall;
import org.standort.model.InputException;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** A hall's layout as a row for each facility, with its x, y, width and depth. */
public final class BlocksTable {
  private final Reading reading;
  private final Problem problem;
  private final Hall hall;

  private BlocksTable(Reading reading, Problem problem) {
    this.reading = reading;
    this.problem = problem;
    hall = problem.hall().orElseThrow();
  }

  /** Reads the blocks in the source's file. */
  public static List<Rectangle> read(Source source, Problem problem, MemoryBudget budget)
      throws IOException {
    List<Cell> xs = LayoutTable.readXs(source, problem, budget);
    Reading reading =
        new Reading(
            new ReadSettings(source),
            new TableCatalog(new ReadSettings(Source.ofParameters()), budget));
    try {
      return new BlocksTable(reading, problem).blocks(xs);
    } catch (InputException fault) {
      throw fault.withRemedies(); // The options that say how to read are the problem's.
    }
  }

  /** {@code xs} are the heading of x, and then its cell for each facility. */
  private List<Rectangle> blocks(List<Cell> xs) {
    Cell head = xs.get(0);
    int last = xs.stream().mapToInt(Cell::row).max().orElseThrow();
    CellBlock table =
        CellBlock.at(
            head.grid().cell(head.row(), 0), last - head.row() + 1, head.grid().width(head.row()));
    reading.catalog().takeAsHall(any -> false);
    ListTable columns =
        new ListTable(reading, table, RectangleColumns.HEADINGS.toArray(Heading[]::new));
    HallUnit unit =
        new HallUnit(reading, Optional.ofNullable(problem.attributes().get("unit.distance")));
    RectangleColumns rectangles = new RectangleColumns(reading, columns, unit, Optional.empty());
    for (int column : columns.unused().toArray()) {
      columns.spare(column).refuseIfMistakenFor(columns.missing());
    }
    List<Rectangle> blocks = new ArrayList<>();
    for (Cell x : xs.subList(1, xs.size())) {
      if (head.grid().width(x.row()) > table.columns()) {
        throw UnreadColumn.unheaded(head.grid().cell(x.row(), head.grid().width(x.row()) - 1));
      }
      String name = problem.facilities().get(blocks.size());
      Size size = Objects.requireNonNull(hall.sizes().get(name));
      Rectangle block = rectangles.read(x.row() - head.row(), size);
      blocks.add(size instanceof Size.Department area ? unrounded(name, block, area) : block);
    }
    return blocks;
  }

  /** The rectangle with the department's exact area, if the typed sides are its sides rounded. */
  private Rectangle unrounded(String name, Rectangle typed, Size.Department size) {
    double slack =
        Math.min(
            0.05, Math.min(Decimals.rounding(typed.width()), Decimals.rounding(typed.depth())));
    double shortest = Math.max(size.minSide(), Math.sqrt(size.area() / size.maxAspect()));
    double least =
        Math.max(shortest, Math.max(typed.width() - slack, size.area() / (typed.depth() + slack)));
    double most =
        Math.min(size.area() / Math.max(shortest, typed.depth() - slack), typed.width() + slack);
    if (AreaMatch.of(size.area(), typed.area()) != AreaMatch.ROUNDED
        || least > most + hall.tolerance()) {
      return typed;
    }
    // The side with fewer decimals is the likelier to be exact.
    boolean keepsDepth = Decimals.rounding(typed.depth()) > Decimals.rounding(typed.width());
    double width =
        Math.max(least, Math.min(most, keepsDepth ? size.area() / typed.depth() : typed.width()));
    reading.note("took the sides of {} for rounded, and gave it its area of {}", name, size.area());
    return new Rectangle(typed.x(), typed.y(), width, size.area() / width);
  }
}
