package org.standort.format.report.chart;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.standort.format.proposal.BusinessCase;
import org.standort.format.proposal.Curve;
import org.standort.format.proposal.Proposal;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Markup;
import org.standort.format.report.draw.Palette;
import org.standort.format.report.draw.Xy;
import org.standort.model.Solution;

/** The charts of the trade-off side by side, as one drawing. */
public final class TradeoffSvg {
  private static final double MARGIN = 24;
  private static final double TOP = 84;
  private static final double LINE = 17;

  private TradeoffSvg() {}

  /** Writes the drawing, and leaves the stream open. */
  public static void write(Solution solution, OutputStream out) throws IOException {
    BusinessCase business = BusinessCase.of(Curve.withTradeoff(solution));
    List<CurveChart> charts = CurveChart.of(business);
    String title = solution.problem().attributes().getOrDefault("title", "Trade-off");
    double step = Chart.SIZE.x() + MARGIN;
    double room = charts.size() * step - MARGIN;
    List<String> warnings =
        new Proposal(business)
            .warnings().stream()
                .flatMap(warning -> Lettering.wrap("Warning: " + warning, 12, room).stream())
                .toList();
    double foot = TOP + Chart.SIZE.y();
    Xy size = new Xy(room + 2 * MARGIN, foot + LINE * warnings.size() + MARGIN);
    Markup svg = new Markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    svg.nest(
        "svg",
        () -> {
          svg.text("title", title);
          svg.empty("rect", "width", size.x(), "height", size.y(), "fill", Palette.PAPER);
          Lettering.bold(svg, Lettering.fit(title, 22, room), new Xy(MARGIN, 40), 22, "start");
          for (int at = 0; at < charts.size(); at++) {
            double x = MARGIN + at * step;
            CurveChart chart = charts.get(at);
            Lettering.bold(svg, chart.title(), new Xy(x, TOP - 10), 15, "start");
            chart.write(svg, "x", x, "y", TOP, "width", Chart.SIZE.x(), "height", Chart.SIZE.y());
          }
          for (int at = 0; at < warnings.size(); at++) {
            Lettering.plain(
                svg, warnings.get(at), new Xy(MARGIN, foot + LINE * (at + 1)), 12, "start");
          }
        },
        "xmlns",
        "http://www.w3.org/2000/svg",
        "width",
        size.x(),
        "height",
        size.y(),
        "viewBox",
        "0 0 " + size,
        "font-family",
        Lettering.FONT);
    svg.writeTo(out);
  }
}
