package org.standort.format.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Markup;
import org.standort.format.report.draw.Palette;
import org.standort.format.report.draw.Xy;
import org.standort.format.result.Figures;
import org.standort.format.result.Units;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** Each flow against the distance that it travels, before and after. */
public final class FlowChart {
  /** Flows within a square of this many pixels share a dot, which bounds the chart's size. */
  private static final int CELL = 3;

  private static final int COLUMNS = (int) Chart.SIZE.x() / CELL + 1;
  private static final int ROWS = (int) Chart.SIZE.y() / CELL + 1;

  private final Problem problem;
  private final Layout after;
  private final Units units;
  private final Optional<Layout> before;

  private interface Visitor {
    void visit(double flow, double distance);
  }

  /** The chart of a layout, and of the problem's current one. */
  public FlowChart(Problem problem, Layout after, Units units) {
    this.problem = problem;
    this.after = after;
    this.units = units;
    before = problem.current();
  }

  /** Writes the chart with its note. */
  public void write(Markup html) {
    DoubleSummaryStatistics flows = new DoubleSummaryStatistics();
    DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
    Visitor extend =
        (flow, distance) -> {
          flows.accept(flow);
          distances.accept(distance);
        };
    forEachFlow(after, extend);
    before.ifPresent(layout -> forEachFlow(layout, extend));
    if (flows.getCount() == 0) {
      html.text("p", "There are no flows.");
      return;
    }
    Chart chart =
        new Chart(
            axis("Distance", units.distance(), distances), axis("Flow", units.volume(), flows));
    double size = flows.getCount() > 2000 ? 3 : flows.getCount() > 300 ? 4.5 : 7;
    chart.draw(
        html,
        "Flow against distance",
        () -> {
          before.ifPresent(layout -> crosses(html, spots(chart, layout, "m-3 -3l6 6m0 -6l-6 6")));
          dots(html, spots(chart, after, "h0"), size);
          before.ifPresent(layout -> legend(html));
        });
    String note =
        "In a good layout the large flows travel short distances, so they lie to the left.";
    html.text("p", note + (flows.getMin() > 0 ? averages() : ""), "class", "note");
  }

  private Chart.Axis axis(String title, String unit, DoubleSummaryStatistics values) {
    return Chart.Axis.covering(
        Figures.heading(title, unit), Math.min(0, values.getMin()), Math.max(0, values.getMax()));
  }

  private String averages() {
    return " Weighted by flow, the mean distance is "
        + Figures.of(meanDistance(after), units.distance())
        + before
            .map(
                layout ->
                    ", against " + Figures.of(meanDistance(layout), units.distance()) + " today")
            .orElse("")
        + ".";
  }

  private double meanDistance(Layout layout) {
    double[] sums = new double[2];
    forEachFlow(
        layout,
        (flow, distance) -> {
          sums[0] += flow * distance;
          sums[1] += flow;
        });
    return sums[0] / sums[1];
  }

  private void forEachFlow(Layout layout, Visitor visitor) {
    for (int from = 0; from < layout.facilities(); from++) {
      for (int to = 0; to < layout.facilities(); to++) {
        double flow = problem.volumes().get(from, to);
        if (flow != 0 && from != to) {
          visitor.visit(
              flow, problem.distances().get(layout.locationOf(from), layout.locationOf(to)));
        }
      }
    }
  }

  /** Path data with the symbol on each flow that is the first in its cell. */
  private String spots(Chart chart, Layout layout, String symbol) {
    boolean[] seen = new boolean[ROWS * COLUMNS];
    StringBuilder path = new StringBuilder();
    forEachFlow(
        layout,
        (flow, distance) -> {
          Xy spot = chart.at(distance, flow);
          int cell = ((int) (spot.y() / CELL)) * COLUMNS + (int) (spot.x() / CELL);
          if (!seen[cell]) {
            seen[cell] = true;
            path.append('M').append(spot).append(symbol);
          }
        });
    return path.toString();
  }

  private static void legend(Markup svg) {
    Xy at = new Xy(Chart.SIZE.x() - 135, 9);
    crosses(svg, "M" + at + "m-3 -3l6 6m0 -6l-6 6");
    Lettering.plain(svg, "before", at.plus(9, 4), 11, "start");
    dots(svg, "M" + at.plus(75, 0) + "h0", 7);
    Lettering.plain(svg, "after", at.plus(84, 4), 11, "start");
  }

  private static void crosses(Markup svg, String path) {
    svg.empty("path", "d", path, "stroke", Palette.LINE, "stroke-width", 1.3, "fill", "none");
  }

  private static void dots(Markup svg, String path, double size) {
    svg.empty(
        "path",
        "d",
        path,
        "stroke",
        Palette.FLOW,
        "stroke-width",
        size,
        "stroke-linecap",
        "round",
        "opacity",
        "0.8");
  }
}
