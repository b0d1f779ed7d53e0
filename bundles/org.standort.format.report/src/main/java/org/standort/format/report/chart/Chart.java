package org.standort.format.report.chart;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Markup;
import org.standort.format.report.draw.Notation;
import org.standort.format.report.draw.Palette;
import org.standort.format.report.draw.Xy;
import org.standort.format.result.Rounding;

/** The axes and grid of a chart, and where values fall on it. */
final class Chart {
  static final Xy SIZE = new Xy(490, 300);

  private static final double TOP = 30;
  private static final double BOTTOM = SIZE.y() - 42;
  private static final double RIGHT = SIZE.x() - 20;

  private final Axis across;
  private final Axis up;
  private final double left;

  /** A range with its ticks, which include both ends. */
  record Axis(String title, List<Double> ticks, DoubleFunction<String> label) {
    /** Round ticks that cover the values. */
    static Axis covering(String title, double least, double most) {
      double size = Math.max(Math.abs(least), Math.abs(most));
      double span = most > least ? Math.max(most - least, size * 1e-9) : size > 0 ? size / 10 : 1;
      double step = Notation.roundDown(Math.max(span / 3, Double.MIN_NORMAL));
      double first = Math.floor(least / step);
      int steps = (int) Math.max(1, Math.ceil(most / step) - first);
      List<Double> ticks =
          IntStream.rangeClosed(0, steps).mapToObj(at -> (first + at) * step).toList();
      return new Axis(title, ticks, new Rounding(step)::format);
    }

    double share(double value) {
      return (value - ticks.get(0)) / (ticks.get(ticks.size() - 1) - ticks.get(0));
    }
  }

  Chart(Axis across, Axis up) {
    this.across = across;
    this.up = up;
    left =
        12
            + up.ticks().stream()
                .mapToDouble(tick -> Lettering.width(up.label().apply(tick), 11))
                .max()
                .orElse(0);
  }

  Xy at(double x, double y) {
    return new Xy(left + across.share(x) * (RIGHT - left), BOTTOM - up.share(y) * (BOTTOM - TOP));
  }

  double left() {
    return left;
  }

  /** Draws the axes, and then the content, in an element with any further attributes. */
  void draw(Markup html, String name, Runnable content, Object... attributes) {
    html.nest(
        "svg",
        () -> {
          axes(html);
          content.run();
        },
        Stream.concat(
                Stream.of("viewBox", "0 0 " + SIZE, "role", "img", "aria-label", name),
                Stream.of(attributes))
            .toArray());
  }

  /** A labelled level across the chart. */
  void level(Markup svg, double value, String label, String colour, boolean labelAbove) {
    double y = at(0, value).y();
    svg.empty(
        "path",
        "d",
        Xy.line(new Xy(left, y), new Xy(RIGHT, y)),
        "stroke",
        colour,
        "stroke-width",
        1.5,
        "stroke-dasharray",
        "5 4");
    svg.text(
        "text",
        label,
        "x",
        RIGHT,
        "y",
        y + (labelAbove ? -5 : 13),
        "font-size",
        11,
        "text-anchor",
        "end",
        "fill",
        colour);
  }

  private void axes(Markup svg) {
    for (double tick : up.ticks()) {
      Xy start = new Xy(left, at(0, tick).y());
      svg.empty("path", "d", Xy.line(start, new Xy(RIGHT, start.y())), "stroke", Palette.GRID);
      Lettering.plain(svg, up.label().apply(tick), start.plus(-8, 4), 11, "end");
    }
    double free = 0;
    for (double tick : across.ticks()) {
      Xy foot = new Xy(at(tick, 0).x(), BOTTOM);
      svg.empty("path", "d", Xy.line(foot, foot.plus(0, 4)), "stroke", Palette.LINE);
      String label = across.label().apply(tick);
      double half = Lettering.width(label, 11) / 2;
      if (foot.x() - half >= free && foot.x() + half <= SIZE.x()) {
        Lettering.plain(svg, label, foot.plus(0, 17), 11, "middle");
        free = foot.x() + half + 6;
      }
    }
    svg.empty(
        "path", "d", Xy.line(new Xy(left, BOTTOM), new Xy(RIGHT, BOTTOM)), "stroke", Palette.LINE);
    Lettering.bold(svg, up.title(), new Xy(0, 12), 11, "start");
    Lettering.bold(svg, across.title(), new Xy((left + RIGHT) / 2, SIZE.y() - 6), 11, "middle");
  }
}
