package org.standort.format.report.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.standort.format.report.draw.Canvas;
import org.standort.format.report.draw.Notation;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.floor.FloorDrawing;
import org.standort.format.report.floor.Legend;
import org.standort.format.report.floor.Viewport;
import org.standort.format.report.hall.HallFrame;
import org.standort.format.report.site.SitePlan;
import org.standort.format.result.CostBreakdown;
import org.standort.format.result.CostLine;
import org.standort.format.result.Figures;
import org.standort.format.result.Placements;
import org.standort.format.result.SearchOutcome;
import org.standort.format.result.Units;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Solution;

/** A solution's floor before and after, with titles, at the size of a printed page. */
public final class Scene {
  /** The width of each drawing, and of the legend. */
  public static final double WIDTH = Viewport.PAPER.width();

  /** The height of the legend. */
  public static final double LEGEND_HEIGHT = Legend.SYMBOL.y();

  private final DrawnProblem drawn;
  private final SitePlan site;
  private final FloorDrawing floor;
  private final List<Drawing> drawings = new ArrayList<>();

  /** One layout on the floor; the title says which it is, and what it costs. */
  public record Drawing(String title, FloorDrawing.Side side) {
    /** Draws into an area of {@link #WIDTH} by the side's height. */
    public void draw(Canvas svg) {
      side.draw(svg, Layout.NONE);
    }
  }

  /** Lays the solution out. */
  public Scene(Solution solution) {
    drawn = DrawnProblem.of(solution);
    Problem problem = drawn.problem();
    site = new SitePlan(problem);
    int[] today = FloorDrawing.today(problem);
    floor =
        new FloorDrawing(problem, site, today, drawn.layout(), Viewport.PAPER, FloorDrawing.ARROWS);
    CostBreakdown costs = CostBreakdown.of(solution);
    CostLine line = costs.score().filter(any -> costs.isScoreOnly()).orElseGet(costs::running);
    String unit = Units.of(solution).running();
    String kind = problem.terms().contains(Problem.RELOCATION) ? ", running cost " : ", cost ";
    DoubleFunction<String> price =
        cost ->
            costs.isScoreOnly()
                ? ", closeness score " + Figures.of(cost)
                : kind + Figures.of(cost, unit);
    String after = SearchOutcome.isProposed(solution) ? "New layout" : "Given layout";
    if (Placements.knowsCurrent(problem)) {
      String cost = line.current().map(price::apply).orElse("");
      drawings.add(new Drawing("Before: current layout" + cost, floor.before()));
      after = "After: " + after.toLowerCase(Locale.ROOT);
    }
    drawings.add(new Drawing(after + price.apply(line.cost()), floor.after()));
  }

  /** The current layout, if any facility has a current location, and then the new one. */
  public List<Drawing> drawings() {
    return List.copyOf(drawings);
  }

  /** A hall's new layout without flows: as large as a page allows, or in parts that are larger. */
  public List<Drawing> details() {
    List<FloorDrawing.Side> sides = floor.details(new Xy(WIDTH, Viewport.PAPER.heightOfFloors()));
    return sides.stream()
        .map(side -> new Drawing(title(side.frame().orElseThrow()), side))
        .toList();
  }

  private String title(HallFrame frame) {
    String unit = Notation.unit(drawn.problem(), "distance");
    Rectangle part = frame.window();
    String sides = Figures.heading("width × depth", unit);
    return !frame.isPart()
        ? "The blocks, with " + sides
        : "The blocks from x = %s to %s and y = %s to %s, with %s"
            .formatted(
                Notation.length(part.x()),
                Notation.length(part.x() + part.width()),
                Notation.length(part.y()),
                Notation.length(part.y() + part.depth()),
                sides);
  }

  /** Whether the {@link #drawings} leave names out. */
  public boolean omitsNames() {
    return floor.omitsNames();
  }

  /** The problem and layout as drawn, with which other views of the flows must agree. */
  public DrawnProblem drawn() {
    return drawn;
  }

  /** Whether the drawings are maps. */
  public boolean isMap() {
    return site.basis() == SitePlan.Basis.GEOGRAPHIC;
  }

  /** The height of each drawing. */
  public double height() {
    return floor.height();
  }

  /** What a viewer must know to read the drawings. */
  public List<String> notes() {
    return Stream.concat(Stream.of(drawn.caveat()), floor.notes().stream())
        .filter(note -> !note.isEmpty())
        .toList();
  }

  /** The facilities that any of these drawings shows by their numbers, in order. */
  public static List<Integer> numbered(List<Drawing> shown) {
    return shown.stream()
        .flatMap(each -> each.side.numbered().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** Draws the symbols that occur in these drawings, in a row. */
  public void legend(Canvas svg, List<Drawing> shown) {
    floor.legend(shown.stream().map(Drawing::side).toList()).draw(svg, WIDTH);
  }
}
