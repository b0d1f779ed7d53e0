package org.standort.format.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.standort.format.proposal.BusinessCase;
import org.standort.format.proposal.Curve;
import org.standort.format.proposal.Curve.Point;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Markup;
import org.standort.format.report.draw.Palette;
import org.standort.format.report.draw.Xy;
import org.standort.format.result.Figures;

/** The saving against the number of moves, or against the investment. */
public final class CurveChart {
  /** With more points, only the labelled ones get a dot. */
  private static final int MAX_DOTS = 60;

  private static final double LABEL_SIZE = 12;

  private final Curve curve;
  private final String title;
  private final ToDoubleFunction<Point> across;
  private final boolean byInvestment;
  private final Chart chart;

  private CurveChart(BusinessCase business, Curve curve, boolean byInvestment) {
    this.curve = curve;
    this.byInvestment = byInvestment;
    across =
        point -> byInvestment ? point.result().investment().orElse(0.0) : point.result().moves();
    boolean byScore = business.costs().isScoreOnly();
    boolean saves = business.solution().currentCosts().isPresent();
    String quantity =
        byScore ? (saves ? "Closeness gain" : "Closeness score") : saves ? "Saving" : "Cost";
    title =
        quantity
            + (!curve.isTradeoff()
                ? ", stage by stage"
                : byInvestment ? " against the investment" : " with each number of moves");
    DoubleSummaryStatistics xs = extent(across);
    DoubleSummaryStatistics ys = extent(CurveChart::height);
    double headroom = (ys.getMax() - ys.getMin()) / 50;
    chart =
        new Chart(
            byInvestment
                ? Chart.Axis.covering(
                    Figures.heading("Investment", business.units().move()),
                    xs.getMin(),
                    xs.getMax())
                : Chart.Axis.covering("Facilities that move", 0, Math.max(3, xs.getMax())),
            Chart.Axis.covering(
                Figures.heading(quantity, byScore ? "" : business.units().running()),
                ys.getMin() > -headroom ? 0 : ys.getMin(),
                ys.getMax() + headroom));
  }

  /** The chart against moves, and with move costs and a trade-off that against the investment. */
  public static List<CurveChart> of(BusinessCase business) {
    Curve curve = business.curve();
    List<CurveChart> charts = new ArrayList<>();
    if (curve.points().size() > (curve.isTradeoff() ? 0 : 2)) {
      charts.add(new CurveChart(business, curve, false));
      if (curve.isTradeoff() && business.whole().investment().isPresent()) {
        charts.add(new CurveChart(business, curve, true));
      }
    }
    return charts;
  }

  private static double height(Point point) {
    return point.judged().saving().orElse(point.judged().cost());
  }

  private DoubleSummaryStatistics extent(ToDoubleFunction<Point> value) {
    DoubleSummaryStatistics values = curve.points().stream().mapToDouble(value).summaryStatistics();
    values.accept(0);
    return values;
  }

  /** What the chart shows. */
  public String title() {
    return title;
  }

  /** Writes it as an element of its own, with any further attributes. */
  public void write(Markup svg, Object... attributes) {
    chart.draw(svg, title, () -> content(svg), attributes);
  }

  private Xy at(Point point) {
    return chart.at(across.applyAsDouble(point), height(point));
  }

  private void content(Markup svg) {
    svg.empty("path", "d", line(), "fill", "none", "stroke", Palette.GOOD, "stroke-width", 2);
    List<Point> labelled = new ArrayList<>(curve.milestones());
    labelled.add(0, curve.last());
    curve.chosen().ifPresent(point -> labelled.add(0, point));
    for (Point point : curve.points().size() > MAX_DOTS ? labelled : curve.points()) {
      svg.nest(
          "circle",
          () -> svg.text("title", moves(point) + ": " + Figures.of(height(point))),
          "cx",
          at(point).x(),
          "cy",
          at(point).y(),
          "r",
          labelled.contains(point) ? 5 : 3,
          "fill",
          Palette.GOOD);
    }
    List<Xy> taken = new ArrayList<>();
    for (Point point : labelled) {
      Xy at = at(point);
      if (taken.stream().noneMatch(other -> Math.abs(other.y() - at.y()) < LABEL_SIZE + 1)) {
        taken.add(at);
        label(svg, point, at);
      }
    }
  }

  /** Above and to the left, where a rising curve leaves room, unless the axis is in the way. */
  private void label(Markup svg, Point point, Xy at) {
    String text = moves(point) + point.share().map(share -> ": " + share.whole()).orElse("");
    boolean fits = at.x() - Lettering.width(text, LABEL_SIZE) - 8 > chart.left();
    Lettering.bold(
        svg, text, fits ? at.plus(-6, -8) : at.plus(8, 15), LABEL_SIZE, fits ? "end" : "start");
  }

  private static String moves(Point point) {
    return Figures.count(point.result().moves(), "move", "moves");
  }

  /** Against the investment, steps show the best that each amount buys. */
  private String line() {
    List<Point> points = new ArrayList<>(curve.points());
    points.sort(Comparator.comparingDouble(across));
    StringBuilder path = new StringBuilder("M" + at(points.get(0)));
    double least = points.get(0).judged().cost();
    for (Point point : points.subList(1, points.size())) {
      Xy at = at(point);
      if (!byInvestment) {
        path.append('L').append(at);
      } else if (point.judged().cost() < least) {
        least = point.judged().cost();
        path.append('H').append(Markup.pixels(at.x())).append('V').append(Markup.pixels(at.y()));
      }
    }
    return path.toString();
  }
}
