package org.standort.format.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.standort.format.result.Figures;
import org.standort.format.result.Percent;
import org.standort.format.result.Rounding;

/**
 * A table of a business case, which text, report and workbook each set in their own way.
 *
 * @param title what it lists
 * @param columns its columns, equally long
 */
public record Listing(String title, List<Column> columns) {
  /**
   * A column.
   *
   * @param heading what it holds
   * @param unit the unit of its numbers; may be empty
   * @param cells each a Double, a {@link Percent} or a String, which is empty for a blank
   */
  public record Column(String heading, String unit, List<Object> cells) {
    /** Whether it holds figures, which are set flush right. */
    public boolean isNumeric() {
      return cells.stream().anyMatch(cell -> !(cell instanceof String));
    }

    /** The heading with its unit in brackets. */
    public String label() {
      return Figures.heading(heading, unit);
    }

    /** The cells for the eye, with the same decimals in each. */
    public List<String> texts() {
      Rounding rounding =
          new Rounding(
              cells.stream()
                  .mapToDouble(cell -> cell instanceof Double value ? value : 0)
                  .toArray());
      return cells.stream()
          .map(cell -> cell instanceof Double value ? rounding.format(value) : cell.toString())
          .toList();
    }
  }

  /** The number of rows. */
  public int rows() {
    return columns.isEmpty() ? 0 : columns.get(0).cells().size();
  }

  /** The same without a column. */
  public Listing without(String heading) {
    return new Listing(
        title, columns.stream().filter(column -> !column.heading().equals(heading)).toList());
  }

  /** Collects the columns of a table with a row for each item. */
  static final class Builder<T> {
    private final List<T> items;
    private final List<Column> columns = new ArrayList<>();

    Builder(List<T> items) {
      this.items = items;
    }

    /** Adds a column that counts from 1. */
    Builder<T> numbered(String heading) {
      columns.add(
          new Column(
              heading,
              "",
              IntStream.rangeClosed(1, items.size()).<Object>mapToObj(at -> (double) at).toList()));
      return this;
    }

    /** Adds a column, unless all its cells are blank. An empty Optional is a blank. */
    Builder<T> add(String heading, String unit, Function<T, Object> cell) {
      List<Object> cells = items.stream().map(cell).map(Builder::plain).toList();
      if (!cells.stream().allMatch(""::equals)) {
        columns.add(new Column(heading, unit, cells));
      }
      return this;
    }

    private static Object plain(Object cell) {
      if (cell instanceof Optional<?> optional) {
        return optional.isPresent() ? plain(optional.get()) : "";
      }
      if (cell instanceof Number number) {
        return number.doubleValue();
      }
      return cell instanceof Percent ? cell : cell.toString();
    }

    Listing build(String title) {
      return new Listing(title, List.copyOf(columns));
    }
  }
}
