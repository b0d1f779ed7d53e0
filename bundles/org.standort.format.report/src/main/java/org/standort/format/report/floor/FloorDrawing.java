package org.standort.format.report.floor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.report.draw.Area;
import org.standort.format.report.draw.Canvas;
import org.standort.format.report.draw.Notation;
import org.standort.format.report.draw.Palette;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.site.SitePlan;
import org.standort.format.result.Figures;
import org.standort.format.result.Flow;
import org.standort.format.result.Percent;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/**
 * The floor on both sides of a change of layout, as shapes, labels and arrows. Both sides show the
 * same flows on the same scales. All that is drawn for a location has its index in the attribute
 * {@code data-location}.
 */
public final class FloorDrawing {
  /** More arrows than this across a floor can hardly be told apart. */
  public static final int ARROWS = 40;

  /** Flows times aisles: what the searches for routes may take. */
  private static final int ROUTING_EFFORT = 2_000_000;

  private static final int MAX_ROUTED = 5000;

  /** More arrows at one facility make a star that says nothing. */
  private static final int MAX_OWN_FLOWS = 20;

  private final Problem problem;
  private final SitePlan site;
  private final Marks marks;
  private final Arrows arrows;
  private final int maxArrows;
  private final List<Flow> flows;
  private final Side before;
  private final Side after;

  /** One layout on the floor. */
  public final class Side {
    private final Occupancy occupancy;
    private final Traffic traffic;

    private Side(Occupancy occupancy) {
      this.occupancy = occupancy;
      traffic = Traffic.of(site, occupancy, flows);
    }

    /** Draws it. The flows of the facility in focus stand out; {@link Layout#NONE} is no focus. */
    public void draw(Canvas svg, int focus) {
      Background.draw(svg, site, marks, Notation.unit(problem, "distance"));
      List<Flow> shown = flows;
      if (focus == Layout.NONE) {
        arrows.draw(svg, traffic, occupancy);
      } else {
        shown = largest(Math.min(maxArrows, MAX_OWN_FLOWS), focus);
        svg.nest("g", () -> arrows.draw(svg, traffic, occupancy), "opacity", "0.2");
        arrows.draw(svg, Traffic.of(site, occupancy, shown), occupancy);
      }
      for (Occupancy.Pair pair : occupancy.brokenRules()) {
        String line = Xy.line(marks.centre(pair.first()), marks.centre(pair.second()));
        svg.empty(
            "path",
            "d",
            line,
            "stroke",
            Palette.APART,
            "stroke-width",
            2,
            "stroke-dasharray",
            "2 3");
      }
      marks.draw(svg, occupancy, shown, focus);
      double radius = Math.max(4, Math.min(7, marks.size().y() / 3));
      Xy corner = new Xy(marks.size().x() / 2 - 1, marks.size().y() / 2 - 1);
      occupancy
          .locations()
          .filter(occupancy::isInBreach)
          .forEach(at -> LocationStatus.breach(svg, marks.centre(at).plus(corner, 1), radius));
    }
  }

  /**
   * Lays the floor out.
   *
   * @param earlier each facility's location before the change, or {@link Layout#NONE}
   * @param maxArrows how many of the flows that follow no aisle are drawn; 0 leaves out all flows
   */
  public FloorDrawing(
      Problem problem,
      SitePlan site,
      int[] earlier,
      Layout layout,
      Viewport viewport,
      int maxArrows) {
    this.problem = problem;
    this.site = site;
    this.maxArrows = maxArrows;
    marks = Marks.choose(problem, site, viewport);
    int routed =
        site.aisles().isEmpty() ? 0 : Math.min(MAX_ROUTED, ROUTING_EFFORT / site.aisles().size());
    flows = largest(maxArrows == 0 ? 0 : Math.max(routed, maxArrows), Layout.NONE);
    before = new Side(new Occupancy(problem, earlier.clone(), layout, true));
    after = new Side(new Occupancy(problem, earlier.clone(), layout, false));
    double heaviest = Math.max(before.traffic.heaviest(), after.traffic.heaviest());
    arrows = new Arrows(problem, site, marks, heaviest, maxArrows);
  }

  /** Each facility's current location, or {@link Layout#NONE}. */
  public static int[] today(Problem problem) {
    return IntStream.range(0, problem.facilities().size()).map(problem::currentLocation).toArray();
  }

  /** The largest flows of one facility, or of all. */
  private List<Flow> largest(int limit, int only) {
    Matrix all = problem.volumes();
    return limit == 0
        ? List.of()
        : Flow.top(
            all,
            site.aisles().isEmpty() && all.isSymmetric(),
            limit,
            (from, to) ->
                from != to && (only == Layout.NONE || from == only || to == only)
                    ? Math.abs(all.get(from, to))
                    : 0);
  }

  /** The earlier layout. */
  public Side before() {
    return before;
  }

  /** The later layout. */
  public Side after() {
    return after;
  }

  /** The width of each side. */
  public double width() {
    return marks.frame().width();
  }

  /** The height of each side. */
  public double height() {
    return marks.frame().height();
  }

  /** Where each location's mark lies. */
  public List<Area> marks() {
    return after
        .occupancy
        .locations()
        .mapToObj(at -> new Area(marks.centre(at), marks.size()))
        .toList();
  }

  /** Whether facilities are shown by their numbers, which then need a key. */
  public boolean isNumbered() {
    return marks.labels() == Marks.Labels.NUMBERS;
  }

  /** Whether more room would bring more names. */
  public boolean omitsNames() {
    return marks.labels() != Marks.Labels.NAMES;
  }

  /** The symbols that occur on these sides. */
  public Legend legend(List<Side> sides) {
    return new Legend(
        problem, marks, arrows, sides.stream().map(side -> side.occupancy).toList(), flows);
  }

  /** What a viewer must know to read the drawing. */
  public List<String> notes() {
    String nudged =
        marks instanceof Dots dots && dots.isNudged()
            ? "Locations that would cover each other are drawn a little apart."
            : "";
    return Stream.of(site.caveat(), coverage(), nudged, labelling())
        .filter(note -> !note.isEmpty())
        .toList();
  }

  /** What the arrows stand for, and what they leave out. */
  private String coverage() {
    if (flows.isEmpty()) {
      return "";
    }
    Matrix all = problem.volumes();
    long count = 0;
    double volume = 0;
    for (int from = 0; from < all.rows(); from++) {
      for (int to = 0; to < all.rows(); to++) {
        double amount = from == to ? 0 : Math.abs(all.get(from, to));
        count += amount > 0 ? 1 : 0;
        volume += amount;
      }
    }
    int ways = flows.get(0).mutual() ? 2 : 1;
    double shown = ways * flows.stream().mapToDouble(flow -> Math.abs(flow.amount())).sum();
    List<String> sentences = new ArrayList<>();
    if (Stream.of(before, after).anyMatch(side -> !side.traffic.loads().isEmpty())) {
      sentences.add(
          "Flows take the shortest way along the aisles, and add up where they share one.");
    }
    if (flows.size() < count / ways) {
      sentences.add(
          "The arrows show the %s largest of %s, which carry %s of the volume."
              .formatted(
                  Notation.of(flows.size()),
                  Figures.count(count / ways, "flow", "flows"),
                  Percent.of(shown, volume).map(Percent::toString).orElse("a part")));
    }
    if (Stream.of(before, after).anyMatch(side -> side.traffic.direct().size() > maxArrows)) {
      sentences.add("Of the flows that follow no aisle, the " + maxArrows + " largest are drawn.");
    }
    return String.join(" ", sentences);
  }

  private String labelling() {
    return switch (marks.labels()) {
      case NUMBERS -> "Facilities are shown by their numbers in the list below.";
      case SOME_NAMES -> "Locations are labelled where there is room.";
      case NAMES ->
          problem.facilities().equals(problem.locations())
              ? "Bold print names a facility, and small print its location."
              : "";
    };
  }
}
