package org.standort.format.report.floor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.standort.format.report.draw.Canvas;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Notation;
import org.standort.format.report.draw.Palette;
import org.standort.format.report.draw.Xy;
import org.standort.format.result.Figures;
import org.standort.format.result.Flow;
import org.standort.model.Problem;

/** The symbols that occur in a drawing, with their meanings. */
public final class Legend {
  /** The width and height of a symbol's picture. */
  public static final Xy SYMBOL = new Xy(32, 28);

  static final Xy MIDDLE = new Xy(SYMBOL.x() / 2, SYMBOL.y() / 2);

  private final List<Entry> entries = new ArrayList<>();

  /** A symbol, which draws itself into an area of {@link #SYMBOL}, and what it means. */
  public record Entry(String caption, Consumer<Canvas> symbol) {}

  Legend(Problem problem, Marks marks, Arrows arrows, List<Occupancy> sides, List<Flow> flows) {
    Occupancy occupancy = sides.get(sides.size() - 1);
    String plain = problem.hall().isPresent() ? "department" : "facility";
    for (LocationStatus status :
        occupancy.locations().mapToObj(occupancy::status).distinct().sorted().toList()) {
      boolean isPlain = status == LocationStatus.STAYS && !occupancy.knowsBefore();
      add(isPlain ? plain : status.label, svg -> marks.sample(svg, status, MIDDLE));
    }
    entries.addAll(marks.symbols());
    if (occupancy.locations().anyMatch(occupancy::isPinned)) {
      add(
          problem.hall().isPresent() ? "fixed" : "pinned",
          svg -> LocationStatus.pin(svg, MIDDLE.plus(6, 8)));
    }
    if (sides.stream().anyMatch(side -> side.locations().anyMatch(side::isInBreach))) {
      add("breaks a rule", svg -> LocationStatus.breach(svg, MIDDLE.plus(5, 0), 7));
    }
    if (flows.stream().anyMatch(flow -> flow.amount() < 0)) {
      add("negative flow: keep apart", Legend::apart);
    }
    if (!flows.isEmpty() && arrows.heaviest() > 0) {
      double amount = Notation.roundDown(arrows.heaviest());
      add(
          "flow of "
              + Notation.of(amount, problem, "flow")
              + (flows.get(0).mutual() ? " each way" : ""),
          svg -> arrow(svg, arrows.width(amount)));
    }
  }

  private void add(String caption, Consumer<Canvas> symbol) {
    entries.add(new Entry(caption, symbol));
  }

  private static void apart(Canvas svg) {
    String line = Xy.line(MIDDLE.plus(-12, 0), MIDDLE.plus(12, 0));
    svg.empty(
        "path", "d", line, "stroke", Palette.APART, "stroke-width", 3, "stroke-dasharray", "6 3");
  }

  private static void arrow(Canvas svg, double width) {
    svg.nest(
        "g",
        () -> Arrows.straight(svg, MIDDLE.plus(-15, 0), MIDDLE.plus(12, 0), width),
        "fill",
        Palette.FLOW,
        "opacity",
        "0.8");
  }

  /** The symbols, for a viewer that arranges them itself. */
  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  /** Draws the symbols in a row, which shrinks if it would be wider than given. */
  public void draw(Canvas svg, double width) {
    double needed = entries.stream().mapToDouble(Legend::width).sum();
    double shrunk = Figures.rounded(Math.min(1, width / needed), 3);
    Xy at = new Xy(0, 0);
    for (Entry entry : entries) {
      svg.nest(
          "g",
          () -> entry.symbol.accept(svg),
          "transform",
          "translate(" + at + ")scale(" + shrunk + ")");
      Lettering.plain(
          svg,
          entry.caption,
          at.plus(MIDDLE.plus(MIDDLE.x() + 3, 4), shrunk),
          12 * shrunk,
          "start");
      at = at.plus(shrunk * width(entry), 0);
    }
  }

  private static double width(Entry entry) {
    return 50 + Lettering.width(entry.caption, 10.5);
  }
}
