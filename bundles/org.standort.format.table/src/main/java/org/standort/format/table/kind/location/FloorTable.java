package org.standort.format.table.kind.location;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.kind.InputTable;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.Vocabulary;
import org.standort.format.table.words.Wording;

/** Today's floor, typed into cells: a facility's name, "free" for spare room, "#", or nothing. */
public final class FloorTable extends InputTable {
  private static final int MOST_CELLS = 1_000_000;
  private static final List<String> FREE = Vocabulary.list("free");
  private static final List<String> NO_LOCATION = Vocabulary.list("no-location");

  /** Whether a number that another table has is a name, rather than one of its amounts. */
  private final boolean namesAreNumbers;

  private final List<Cell> cells = new ArrayList<>();
  private final List<NameCell> standing = new ArrayList<>();
  private final Map<String, List<Cell>> filled = new HashMap<>();
  private final Map<Cell, String> blocked = new HashMap<>();

  public FloorTable(Found found) {
    super(found);
    if ((long) block.rows() * block.columns() > MOST_CELLS) {
      throw block.fault(
          "the floor {} has more than {} cells; draw it in larger ones, and clear what lies far from it",
          block,
          MOST_CELLS);
    }
    namesAreNumbers =
        IntStream.range(0, block.rows())
            .boxed()
            .flatMap(row -> block.row(row).stream())
            .noneMatch(
                cell ->
                    !cell.isBlank()
                        && !CellContent.isValue(cell)
                        && reading.catalog().hasElsewhere(cell.text(), block));
    for (Cell cell : drawnCells()) {
      if (isFree(cell)) {
        cells.add(cell);
      } else if (isBlocked(cell)) {
        blocked.put(cell, shown(cell).text());
      } else if (isKnown(cell) || !(CellContent.isNothing(shown(cell)) || isNote(cell))) {
        NameCell name = reading.label(cell);
        List<Cell> own =
            filled.computeIfAbsent(NameIndex.looseKey(name.text()), any -> new ArrayList<>());
        if (own.isEmpty()) {
          standing.add(name);
        }
        own.add(cell);
        cells.add(cell);
      }
    }
    if (cells.isEmpty()) {
      throw block.fault(
          "the floor has no location; write a facility's name or free into each cell that is one");
    }
    noteRead(
        "{} facilities and {} spare {}",
        standing.size(),
        cells.stream().filter(this::isFree).count(),
        hasAreas() ? "cells" : "locations");
  }

  /**
   * The filled cells, without titles and notes above and below, and without numbers for the rows or
   * columns.
   */
  private List<Cell> drawnCells() {
    List<List<Cell>> rows = new ArrayList<>();
    for (int row = 0; row < block.rows(); row++) {
      rows.add(block.row(row).stream().filter(cell -> !shown(cell).isBlank()).toList());
    }
    rows.removeIf(List::isEmpty);
    if (rows.stream().flatMap(List::stream).anyMatch(this::isKnown)) {
      while (isMargin(rows.get(0))) {
        passOver(rows.remove(0));
      }
      while (isMargin(rows.get(rows.size() - 1))) {
        passOver(rows.remove(rows.size() - 1));
      }
    }
    if (!rows.isEmpty()
        && rows.get(0).stream()
                .filter(cell -> Heading.isKnown(cell.text()) && !isKnown(cell))
                .count()
            > 1) {
      throw rows.get(0)
          .get(0)
          .fault(
              "a floor has no headings; type each facility's name into the cell where it stands, or name this table for what it holds");
    }
    List<Cell> drawn = new ArrayList<>(rows.stream().flatMap(List::stream).toList());
    int left = drawn.stream().mapToInt(Cell::column).min().orElse(0);
    List<Cell> edge = drawn.stream().filter(cell -> cell.column() == left).toList();
    if (counts(edge)) {
      passOver(edge);
      drawn.removeAll(Set.copyOf(edge));
    }
    return drawn;
  }

  private boolean isMargin(List<Cell> row) {
    String first = row.get(0).text();
    boolean isLone = row.stream().map(FloorTable::shown).distinct().count() == 1;
    return row.stream().noneMatch(cell -> isKnown(cell) || isFree(cell) || isBlocked(cell))
        && (isLone || Wording.isRemark(first) || Wording.isTotal(first) || counts(row));
  }

  /** Whether the cells count up, as 1, 2, 3 or A, B, C do, and name no facility. */
  private boolean counts(List<Cell> line) {
    int[] values =
        line.stream()
            .map(Cell::text)
            .mapToInt(
                text ->
                    text.matches("\\d{1,4}")
                        ? Integer.parseInt(text)
                        : text.matches("[A-Z]") ? text.charAt(0) : -9)
            .toArray();
    return values.length > 1
        && IntStream.range(1, values.length).allMatch(at -> values[at] == values[0] + at)
        && line.stream().noneMatch(this::isKnown);
  }

  private boolean isNote(Cell cell) {
    boolean isNote = Wording.isRemark(shown(cell).text());
    if (isNote) {
      passOver(List.of(cell));
    }
    return isNote;
  }

  private void passOver(List<Cell> line) {
    Cell first = shown(line.get(0));
    if (Wording.statesConstraint(first.text())) {
      reading.warn(
          "{}: the note {} reads like a limit, but notes are not used", first.place(), first);
    } else {
      reading.note("{}: passed over {} as no part of the floor", first.place(), first);
    }
  }

  private static Cell shown(Cell cell) {
    return cell.isBlank() ? cell.mergedInto().orElse(cell) : cell;
  }

  private boolean isKnown(Cell cell) {
    return !CellContent.isNothing(shown(cell))
        && (namesAreNumbers || !CellContent.isNumber(shown(cell)))
        && reading.catalog().hasElsewhere(shown(cell).text(), block);
  }

  private boolean isFree(Cell cell) {
    String text = Text.plain(shown(cell).text());
    return FREE.contains(text) && (text.equals(FREE.get(0)) || !isKnown(cell));
  }

  private boolean isBlocked(Cell cell) {
    String text = Text.plain(shown(cell).text());
    return NO_LOCATION.contains(text) && (text.equals(NO_LOCATION.get(0)) || !isKnown(cell));
  }

  /** The cells on which something stands or may stand, in reading order. */
  public List<Cell> cells() {
    return cells;
  }

  /** Those of them that a facility fills. */
  public List<Cell> cellsOf(String facility) {
    return filled.getOrDefault(NameIndex.looseKey(facility), List.of());
  }

  /** The cells that hold a word such as # or aisle, with that word. */
  public Map<Cell, String> blocked() {
    return blocked;
  }

  /** Whether a name fills several cells, as in a hall. */
  public boolean hasAreas() {
    return filled.values().stream().anyMatch(own -> own.size() > 1);
  }

  /**
   * Adds the names that only the floor has. If others lack a place on it as well, one is likely
   * misspelt.
   */
  @Override
  public void nameFacilities() {
    Set<Integer> placed =
        standing.stream().map(name -> facilities.find(name.text())).collect(Collectors.toSet());
    List<String> absent =
        IntStream.range(0, facilities.size())
            .filter(facility -> !placed.contains(facility))
            .mapToObj(facilities::name)
            .toList();
    List<NameCell> idle =
        standing.stream().filter(name -> facilities.find(name.text()) < 0).toList();
    if (!idle.isEmpty() && !absent.isEmpty() && !reading.is(Setting.SIMILAR_NAMES, "distinct")) {
      throw idle.get(0)
          .fault(
              "no other table has {}, and the floor lacks {}; spell them alike, or list all in the table of facilities",
              idle.get(0),
              absent)
          .withRemedies(Setting.SIMILAR_NAMES.to("distinct", "if they differ"));
    }
    if (!idle.isEmpty()) {
      reading.warn(
          "{}: only the floor has {}, taken as facilities without flows that may move",
          idle.get(0).cell().place(),
          idle);
    }
    if (!absent.isEmpty()) {
      reading.warn("{}: the floor lacks {}, taken as new facilities", block.place(), absent);
    }
    facilities.addDistinct(standing);
  }

  @Override
  public void place(ProblemDraft draft) {
    for (NameCell name : standing) {
      NameCell location =
          new NameCell(Cell.reference(name.cell().row(), name.cell().column()), name.cell());
      Integer stated = draft.current().get(facilities.indexOf(name));
      if (stated == null) {
        draft.placeToday(name, location);
      } else if (stated != locations.indexOf(location)) {
        throw name.fault(
            "{} stands here, but its current location is given as {}; keep one",
            name,
            locations.name(stated));
      }
    }
  }
}
