package org.standort.format.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.standort.format.report.draw.Markup;
import org.standort.format.report.draw.Palette;
import org.standort.format.report.draw.Xy;
import org.standort.format.result.Figures;
import org.standort.model.Costs;
import org.standort.model.Solution;
import org.standort.model.Solution.Improvement;

/** How the best cost fell, between the current cost and the lower bound. */
public final class ProgressChart {
  /** The power of ten, in seconds, at which the time axis starts at the earliest. */
  private static final int EARLIEST = -3;

  private ProgressChart() {}

  /** Writes the chart with its note. */
  public static void write(Markup html, Solution solution) {
    List<Improvement> history =
        solution.history().stream().filter(each -> Double.isFinite(each.cost())).toList();
    if (history.isEmpty()) {
      html.text("p", "No progress was recorded.");
      return;
    }
    Improvement last = history.get(history.size() - 1);
    double end = Math.max(solution.seconds(), last.seconds());
    // Where all the gain came in the first moments, only a logarithmic axis can show it.
    boolean early = last.seconds() < end / 10;
    Chart.Axis across = early ? logarithmic(history, end) : Chart.Axis.covering("Seconds", 0, end);
    double origin = across.ticks().get(0);
    DoubleUnaryOperator time = seconds -> Math.max(origin, early ? power(seconds) : seconds);

    Optional<Double> current = solution.currentCosts().map(Costs::total).filter(Double::isFinite);
    DoubleSummaryStatistics costs =
        history.stream().mapToDouble(Improvement::cost).summaryStatistics();
    current.ifPresent(costs::accept);
    // A bound far below would flatten the curve.
    double reach = costs.getMin() - 2 * (costs.getMax() - costs.getMin());
    Optional<Double> bound =
        solution.lowerBound().stream().filter(value -> value >= reach).boxed().findFirst();
    bound.ifPresent(costs::accept);
    double margin = (costs.getMax() - costs.getMin()) / 12;
    Chart chart =
        new Chart(
            across, Chart.Axis.covering("Best cost", costs.getMin() - margin, costs.getMax()));

    StringBuilder path = new StringBuilder();
    for (Improvement each : history) {
      Xy at = chart.at(time.applyAsDouble(each.seconds()), each.cost());
      path.append(
          path.isEmpty() ? "M" + at : "H" + Markup.pixels(at.x()) + "V" + Markup.pixels(at.y()));
    }
    path.append('L').append(chart.at(time.applyAsDouble(end), last.cost()));
    Xy found = chart.at(time.applyAsDouble(last.seconds()), last.cost());
    chart.draw(
        html,
        "The best cost over time",
        () -> {
          current.ifPresent(cost -> chart.level(html, cost, "current layout", Palette.MUTED, true));
          bound.ifPresent(cost -> chart.level(html, cost, "lower bound", Palette.GOOD, false));
          html.empty("path", "d", path, "fill", "none", "stroke", Palette.FLOW, "stroke-width", 2);
          html.empty("circle", "cx", found.x(), "cy", found.y(), "r", 4, "fill", Palette.FLOW);
        });
    html.text(
        "p",
        "The best layout turned up after %s s of %s s."
            .formatted(seconds(last.seconds()), seconds(end)),
        "class",
        "note");
  }

  /** Powers of ten, from before the first improvement on the start. */
  private static Chart.Axis logarithmic(List<Improvement> history, double end) {
    int first = (int) Math.floor(power(history.get(Math.min(1, history.size() - 1)).seconds()));
    int last = Math.max(first + 1, (int) Math.ceil(power(end)));
    return new Chart.Axis(
        "Seconds (logarithmic)",
        IntStream.rangeClosed(first, last).mapToObj(power -> (double) power).toList(),
        power -> Figures.of(Math.pow(10, power)));
  }

  private static double power(double seconds) {
    return Math.max(EARLIEST, Math.log10(Math.max(0, seconds)));
  }

  private static String seconds(double seconds) {
    return Figures.of(Math.ceil(seconds * 1000) / 1000);
  }
}
