package org.standort.format.table.find;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Grid;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.TableKind;
import org.standort.format.table.words.Vocabulary;
import org.standort.format.table.words.Wording;

/**
 * The tables on one grid, and what their titles, the grid's name and their headings say they are.
 */
final class SheetTables {
  private final Grid grid;
  private final List<CellBlock> blocks;
  private final List<Cell> loose;

  SheetTables(Grid grid) {
    this.grid = grid;
    BlockFinder finder = new BlockFinder(grid.cell(0, 0));
    blocks = new ArrayList<>(finder.blocks());
    loose = new ArrayList<>(finder.loose());
    // Names in one column without a heading look like notes, unless the sheet's name promises them.
    if (blocks.isEmpty()
        && !loose.isEmpty()
        && TableKind.named(grid.name(), kind -> !kind.needsHeadings()).isPresent()) {
      blocks.add(BlockExtent.bounding(grid.cell(0, 0)));
      loose.clear();
    }
  }

  Grid grid() {
    return grid;
  }

  List<CellBlock> blocks() {
    return blocks;
  }

  /**
   * The halves of the only table if it is two squares of bare numbers with a gap between them, as
   * other solvers' files are; else nothing. Their rows may be numbered.
   */
  List<CellBlock> twoCharts() {
    if (blocks.size() != 1 || titled(blocks.get(0), TableKind::mentioned).isPresent()) {
      return List.of();
    }
    CellBlock both = blocks.get(0);
    int size = both.rows() / 2;
    boolean isTwo =
        size > 1
            && both.rows() == 2 * size
            && (both.columns() == size || both.columns() == size + 1)
            && both.cell(size, 0).row() > both.cell(size - 1, 0).row() + 1
            && both.row(0).stream().allMatch(CellContent::isNumber);
    return isTwo ? List.of(both.rows(0, size), both.rows(size, 2 * size)) : List.of();
  }

  List<Cell> loose() {
    return loose;
  }

  /**
   * The table's kind: a plain title wins, then the grid's name, then a wordy title, then headings.
   */
  Optional<TableKind> kindOf(CellBlock block) {
    Predicate<TableKind> fits = kind -> kind.fits(block::has);
    Optional<TableKind> ofGrid =
        isMain(block) ? TableKind.mentioned(grid.name(), fits) : Optional.empty();
    return titled(block, title -> TableKind.named(title, fits))
        // "Machines" above a chart of flows only says what its names are.
        .filter(kind -> ofGrid.isEmpty() || kind.isDistinctive() || kind.needsHeadings())
        .or(() -> ofGrid)
        .or(() -> titled(block, title -> TableKind.mentioned(title, fits)))
        .or(
            () ->
                inCorner(
                    block, corner -> TableKind.mentioned(corner, kind -> !kind.needsHeadings())))
        .or(() -> TableKind.recognised(block::has));
  }

  /** The names by which the user may know the table, the likeliest first. */
  List<String> namesOf(CellBlock block) {
    Stream<String> ofGrid = isMain(block) ? Stream.of(grid.name()) : Stream.empty();
    Stream<String> titles = block.titles().stream().map(Cell::text);
    boolean gridFirst =
        blocks.size() == 1 && !grid.name().matches(Vocabulary.expression("unnamed-sheet"));
    return (gridFirst ? Stream.concat(ofGrid, titles) : Stream.concat(titles, ofGrid)).toList();
  }

  /** The grid's name belongs to the largest table that does not call itself something else. */
  private boolean isMain(CellBlock block) {
    if (blocks.size() == 1) {
      return true;
    }
    Optional<TableKind> ofGrid = TableKind.mentioned(grid.name());
    List<CellBlock> alike =
        blocks.stream()
            .filter(other -> ofGrid.isPresent() && ownKind(other).equals(ofGrid))
            .toList();
    return (alike.isEmpty()
            ? blocks.stream().filter(other -> ownKind(other).isEmpty())
            : alike.stream())
        .max(Comparator.comparingLong(other -> (long) other.rows() * other.columns()))
        .equals(Optional.of(block));
  }

  private static Optional<TableKind> ownKind(CellBlock block) {
    return titled(block, title -> TableKind.mentioned(title, kind -> kind.fits(block::has)))
        .or(() -> inCorner(block, TableKind::named).filter(kind -> !kind.equals(TableKind.FLOWS)));
  }

  private static Optional<TableKind> titled(
      CellBlock block, Function<String, Optional<TableKind>> meaning) {
    return block.titles().stream()
        .flatMap(title -> meaning.apply(title.text()).stream())
        .findFirst();
  }

  private static Optional<TableKind> inCorner(
      CellBlock block, Function<String, Optional<TableKind>> meaning) {
    String corner = block.heading(0);
    // "From \ To" is the corner of any chart, whereas a "From-to chart" holds flows.
    return Vocabulary.list("corner").contains(Wording.key(corner))
        ? Optional.empty()
        : meaning.apply(corner).filter(TableKind::isDistinctive);
  }
}
