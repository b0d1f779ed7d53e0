package org.standort.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table such as those that a problem carries for plug-ins: rows of text, the first of which holds
 * the headings. Readers write numbers in the form of {@link Numbers#format}, whatever the file had.
 */
public final class Table {
  private final String name;
  private final List<List<String>> rows;

  private Table(String name, List<List<String>> rows) {
    this.name = name;
    this.rows = rows;
  }

  /** A table of the given rows; short ones are filled up with blank cells. */
  public static Table of(String name, List<? extends List<String>> rows) {
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    if (name.isBlank() || width == 0) {
      throw new InputException("the table \"" + name + "\" needs a name and a row of headings");
    }
    List<List<String>> filled = new ArrayList<>();
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>(row);
      cells.addAll(Collections.nCopies(width - row.size(), ""));
      filled.add(List.copyOf(cells));
    }
    return new Table(name, List.copyOf(filled));
  }

  /** The name by which evaluators find the table. */
  public String name() {
    return name;
  }

  /** All rows, headings first, equally long. */
  public List<List<String>> rows() {
    return rows;
  }

  /**
   * The numbers under a heading (in any letter case), in the order of the names that the first
   * column refers to. A blank cell and a name without a row give 0.
   *
   * @throws InputException for a missing heading, an unknown or repeated name, or other text
   */
  public double[] column(String heading, Names names) {
    int column = columnOf(heading, 1);
    int[] rowOf = rowsOf(names);
    return Arrays.stream(rowOf).mapToDouble(row -> number(row, column)).toArray();
  }

  /** The one column with this heading, among those that follow the names. */
  private int columnOf(String heading, int nameColumns) {
    List<String> headings = rows.get(0);
    int[] found =
        IntStream.range(nameColumns, headings.size())
            .filter(column -> headings.get(column).strip().equalsIgnoreCase(heading))
            .toArray();
    if (found.length != 1) {
      throw new InputException(
          "table \"" + name + "\"",
          "it needs one column \"%s\"%s, but has %s"
              .formatted(heading, nameColumns == 1 ? "" : " after two of names", headings));
    }
    return found[0];
  }

  /**
   * The table as a list of pairs: the numbers under a heading (in any letter case), by the names in
   * the first column (rows) and in the second (columns). A line counts in its own direction only. A
   * blank cell and a pair without a line give 0.
   *
   * @throws InputException for a missing heading, an unknown name, a repeated pair, or other text
   */
  public Matrix pairs(String heading, Names first, Names second) {
    int column = columnOf(heading, 2);
    return pairs(first, second, row -> number(row, column));
  }

  /**
   * The same for a list without numbers: 1 for each pair that it has.
   *
   * @throws InputException for an unknown name or a repeated pair
   */
  public Matrix pairs(Names first, Names second) {
    if (rows.get(0).size() < 2) {
      throw new InputException(
          "table \"" + name + "\"", "it needs two columns of names, but has " + rows.get(0));
    }
    return pairs(first, second, row -> 1);
  }

  private Matrix pairs(Names first, Names second, IntToDoubleFunction value) {
    List<Map<Integer, Integer>> rowOf =
        Stream.<Map<Integer, Integer>>generate(HashMap::new).limit(first.size()).toList();
    for (int row = 1; row < rows.size(); row++) {
      String place = "table \"" + name + "\", row " + (row + 1);
      int a = indexOf(first, rows.get(row).get(0), place + ", column 1");
      int b = indexOf(second, rows.get(row).get(1), place + ", column 2");
      Integer earlier = rowOf.get(a).put(b, row);
      if (earlier != null) {
        throw new InputException(
            place,
            "\"%s\" and \"%s\" are in row %s too; keep one"
                .formatted(first.get(a), second.get(b), earlier + 1));
      }
    }
    return Matrix.of(
        first.size(),
        second.size(),
        (a, b) -> {
          Integer row = rowOf.get(a).get(b);
          return row == null ? 0 : value.applyAsDouble(row);
        });
  }

  /**
   * The table as a chart, with names down the first column and along the headings, in any order. A
   * blank cell and a name that is left out give 0.
   *
   * @throws InputException for an unknown or repeated name, or a cell that is no number
   */
  public Matrix chart(Names rowNames, Names columnNames) {
    int[] rowOf = rowsOf(rowNames);
    int[] columnOf = positions(columnNames, rows.get(0), "column");
    return Matrix.of(rowOf.length, columnOf.length, (r, c) -> number(rowOf[r], columnOf[c]));
  }

  private int[] rowsOf(Names names) {
    return positions(names, rows.stream().map(row -> row.get(0)).toList(), "row");
  }

  /** Where each name is among the labels; 0, the corner, for one that is left out. */
  private int[] positions(Names names, List<String> labels, String direction) {
    int[] positions = new int[names.size()];
    for (int at = 1; at < labels.size(); at++) {
      String label = labels.get(at);
      String place = "table \"" + name + "\", " + direction + " " + (at + 1);
      int index = indexOf(names, label, place);
      if (positions[index] != 0) {
        throw new InputException(place, "\"" + label + "\" is listed twice; keep one");
      }
      positions[index] = at;
    }
    return positions;
  }

  private static int indexOf(Names names, String label, String place) {
    try {
      return names.indexOf(spelling(names, label));
    } catch (InputException unknown) {
      throw new InputException(place, String.valueOf(unknown.getMessage()));
    }
  }

  private static String spelling(Names names, String label) {
    if (names.contains(label)) {
      return label;
    }
    List<String> alike = names.asList().stream().filter(label.strip()::equalsIgnoreCase).toList();
    return alike.size() == 1 ? alike.get(0) : label;
  }

  private double number(int row, int column) {
    String cell = rows.get(row).get(column);
    if (row == 0 || column == 0 || cell.isBlank()) {
      return 0;
    }
    return Numbers.parse(cell)
        .orElseThrow(
            () ->
                new InputException(
                    "table \"" + name + "\", row " + (row + 1) + ", column " + (column + 1),
                    "\"" + cell + "\" is not a number; write one such as 12.5"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Table that && name.equals(that.name) && rows.equals(that.rows);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, rows);
  }

  @Override
  public String toString() {
    return name + rows;
  }
}
