package org.standort.format.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.standort.format.proposal.Listing;
import org.standort.format.report.draw.Markup;
import org.standort.format.report.draw.Palette;
import org.standort.format.result.Rounding;

/** An HTML table, described column by column. */
final class HtmlTable {
  private static final double BAR_WIDTH = 120;

  private final Markup html;
  private final int rows;
  private final List<Column> columns = new ArrayList<>();

  private IntPredicate startsGroup = row -> false;

  private record Column(String heading, String style, IntConsumer cell) {}

  HtmlTable(Markup html, int rows) {
    this.html = html;
    this.rows = rows;
  }

  static HtmlTable of(Markup html, Listing listing) {
    HtmlTable table = new HtmlTable(html, listing.rows());
    table.add(listing);
    return table;
  }

  void add(Listing listing) {
    for (Listing.Column column : listing.columns()) {
      List<String> texts = column.texts();
      if (column.isNumeric()) {
        figures(column.label(), texts::get);
      } else {
        text(column.label(), texts::get);
      }
    }
  }

  /** Draws a heavier line above these rows. */
  void groups(IntPredicate starts) {
    startsGroup = starts;
  }

  void text(String heading, IntFunction<String> text) {
    columns.add(new Column(heading, "text", row -> html.text("td", text.apply(row))));
  }

  /** Text that is set flush right. */
  void figures(String heading, IntFunction<String> text) {
    columns.add(new Column(heading, "n", row -> html.text("td", text.apply(row), "class", "n")));
  }

  void numbers(String heading, IntToDoubleFunction value) {
    Rounding notation = new Rounding(IntStream.range(0, rows).mapToDouble(value).toArray());
    figures(heading, row -> notation.format(value.applyAsDouble(row)));
  }

  /** Bars from a common zero: gains in green to the right, and losses in red to the left. */
  void savings(String heading, IntToDoubleFunction value) {
    double least = IntStream.range(0, rows).mapToDouble(value).reduce(0, Math::min);
    double most = IntStream.range(0, rows).mapToDouble(value).reduce(0, Math::max);
    double scale = most > least ? BAR_WIDTH / (most - least) : 0;
    columns.add(
        new Column(
            heading,
            "bar",
            row ->
                html.nest(
                    "td",
                    () -> bar(-least * scale, value.applyAsDouble(row) * scale),
                    "class",
                    "bar")));
  }

  private void bar(double zero, double length) {
    html.nest(
        "svg",
        () ->
            html.empty(
                "rect",
                "x",
                zero + Math.min(0, length),
                "width",
                Math.abs(length),
                "height",
                10,
                "fill",
                length < 0 ? Palette.APART : Palette.GOOD),
        "viewBox",
        "0 0 " + BAR_WIDTH + " 10",
        "aria-hidden",
        "true");
  }

  /** Writes the table with the given style class. */
  void write(String style) {
    write(style, 0, rows);
  }

  /** Writes a long table as several short ones, which the page sets side by side. */
  void writeInParts(int across) {
    int length = Math.min(40, (rows + across - 1) / across);
    html.nest(
        "div",
        () -> {
          for (int first = 0; first < rows; first += length) {
            write("compact part", first, Math.min(rows, first + length));
          }
        },
        "class",
        "parts parts-" + across);
  }

  private void write(String style, int first, int past) {
    html.nest(
        "table",
        () -> {
          html.nest("thead", () -> html.nest("tr", () -> columns.forEach(this::heading)));
          html.nest("tbody", () -> IntStream.range(first, past).forEach(this::row));
        },
        "class",
        style);
  }

  private void heading(Column column) {
    html.text("th", column.heading(), "class", column.style(), "scope", "col");
  }

  private void row(int row) {
    Object[] style = startsGroup.test(row) ? new Object[] {"class", "group"} : new Object[0];
    html.nest("tr", () -> columns.forEach(column -> column.cell().accept(row)), style);
  }
}
