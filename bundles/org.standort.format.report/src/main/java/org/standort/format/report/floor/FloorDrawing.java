package org.standort.format.report.floor;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.report.draw.Area;
import org.standort.format.report.draw.Canvas;
import org.standort.format.report.draw.Notation;
import org.standort.format.report.draw.Palette;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.hall.HallFrame;
import org.standort.format.report.hall.HallParts;
import org.standort.format.report.hall.Outline;
import org.standort.format.report.site.SitePlan;
import org.standort.format.result.Figures;
import org.standort.format.result.Flow;
import org.standort.format.result.Percent;
import org.standort.model.Hall;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Rectangle;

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
  private final double heaviest;
  private final int maxArrows;
  private final List<Flow> flows;
  private final Side before;
  private final Side after;

  /** One layout on the floor. */
  public final class Side {
    private final Occupancy occupancy;
    private final Marks marks;
    private final List<Flow> flows;
    private final Traffic traffic;

    private Side(Occupancy occupancy, Marks marks, List<Flow> flows) {
      this.marks = marks;
      this.flows = flows;
      this.occupancy = occupancy;
      traffic = Traffic.of(site, occupancy, flows);
    }

    /** The height of its drawing. */
    public double height() {
      return marks.canvas().y();
    }

    /** The facilities that are shown by their numbers, which then need a key. */
    public List<Integer> numbered() {
      return marks.numbered();
    }

    /** In a hall, the floor that it shows, and on what scale. */
    public Optional<HallFrame> frame() {
      return marks instanceof Blocks blocks ? Optional.of(blocks.frame()) : Optional.empty();
    }

    private Arrows arrows() {
      return new Arrows(problem, site, marks, heaviest, maxArrows);
    }

    /** Draws it. The flows of the facility in focus stand out; {@link Layout#NONE} is no focus. */
    public void draw(Canvas svg, int focus) {
      Arrows arrows = arrows();
      marks.drawBeneath(svg);
      List<Flow> shown = flows;
      if (focus == Layout.NONE) {
        arrows.draw(svg, traffic, occupancy);
      } else {
        shown = largest(Math.min(maxArrows, MAX_OWN_FLOWS), focus);
        svg.nest("g", () -> arrows.draw(svg, traffic, occupancy), "opacity", "0.2");
        arrows.draw(svg, Traffic.of(site, occupancy, shown), occupancy);
      }
      for (Occupancy.Pair pair : occupancy.brokenRules()) {
        String line =
            Xy.line(marks.anchor(pair.first()).centre(), marks.anchor(pair.second()).centre());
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
      for (int location : occupancy.locations().filter(occupancy::isInBreach).toArray()) {
        Area mark = marks.area(location);
        double radius = Math.max(4, Math.min(7, mark.size().y() / 3));
        // Blocks touch, so a sign on the corner could be any of four's.
        double inset =
            marks instanceof Blocks
                ? Math.min(radius + 2, Math.min(mark.size().x(), mark.size().y()) / 2)
                : 1;
        LocationStatus.breach(svg, mark.bottomRight().plus(-inset, -inset), radius);
      }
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
    int routed =
        site.aisles().isEmpty() ? 0 : Math.min(MAX_ROUTED, ROUTING_EFFORT / site.aisles().size());
    flows = largest(maxArrows == 0 ? 0 : Math.max(routed, maxArrows), Layout.NONE);
    Occupancy first = new Occupancy(problem, earlier.clone(), layout, true);
    Occupancy second = new Occupancy(problem, earlier.clone(), layout, false);
    if (problem.hall().isPresent()) {
      HallFrame frame =
          HallFrame.fitting(
              extent(problem, viewport.isScreen() ? today(problem) : layout.toArray()),
              new Xy(viewport.width(), viewport.height()),
              viewport.isScreen());
      Blocks.Purpose purpose = viewport.isScreen() ? Blocks.Purpose.SCREEN : Blocks.Purpose.PAPER;
      before = new Side(first, new Blocks(problem, first, frame, purpose), flows);
      after = new Side(second, new Blocks(problem, second, frame, purpose), flows);
    } else {
      before = new Side(first, LocationMarks.choose(problem, site, viewport), flows);
      after = new Side(second, before.marks, flows);
    }
    heaviest = Math.max(before.traffic.heaviest(), after.traffic.heaviest());
  }

  /** The hall, and what stands beyond its walls today or on these locations, up to its own size. */
  private static Rectangle extent(Problem problem, int[] locations) {
    Hall hall = problem.hall().orElseThrow();
    DoubleSummaryStatistics xs = DoubleStream.of(0, hall.width()).summaryStatistics();
    DoubleSummaryStatistics ys = DoubleStream.of(0, hall.depth()).summaryStatistics();
    IntStream.concat(IntStream.of(today(problem)), IntStream.of(locations))
        .filter(location -> location != Layout.NONE)
        .mapToObj(location -> new Outline(problem.footprint(location)).bounds())
        .forEach(
            block -> {
              DoubleStream.of(block.x(), block.x() + block.width())
                  .forEach(x -> xs.accept(Math.max(-hall.width(), Math.min(2 * hall.width(), x))));
              DoubleStream.of(block.y(), block.y() + block.depth())
                  .forEach(y -> ys.accept(Math.max(-hall.depth(), Math.min(2 * hall.depth(), y))));
            });
    return new Rectangle(
        xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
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

  /** A hall's later layout without flows, on as many pages as its names need; else nothing. */
  public List<Side> details(Xy page) {
    if (problem.hall().isEmpty()) {
      return List.of();
    }
    Occupancy occupancy = after.occupancy;
    List<String> names = problem.facilities().asList();
    List<Rectangle> blocks =
        IntStream.range(0, names.size())
            .mapToObj(at -> problem.footprint(occupancy.locationOf(at)).block())
            .toList();
    return HallParts.of(after.frame().orElseThrow().window(), page, names, blocks).stream()
        .map(frame -> new Blocks(problem, occupancy, frame, Blocks.Purpose.DETAIL))
        .filter(part -> !part.isEmpty())
        .map(part -> new Side(occupancy, part, List.of()))
        .toList();
  }

  /** The width of each side. */
  public double width() {
    return after.marks.canvas().x();
  }

  /** The height of each side. */
  public double height() {
    return after.marks.canvas().y();
  }

  /** Where each location's mark lies. */
  public List<Area> marks() {
    return IntStream.range(0, problem.locations().size()).mapToObj(after.marks::area).toList();
  }

  /** Where a hall's walls lie. On a screen, that does not depend on the layouts shown. */
  public Optional<Area> hall() {
    return after.marks instanceof Blocks blocks ? Optional.of(blocks.walls()) : Optional.empty();
  }

  /** Whether more room would bring more names. */
  public boolean omitsNames() {
    return Stream.of(before, after).anyMatch(side -> side.marks.labels() != Marks.Labels.NAMES);
  }

  /** The symbols that occur on these sides. */
  public Legend legend(List<Side> sides) {
    Side last = sides.get(sides.size() - 1);
    return new Legend(
        problem,
        last.marks,
        last.arrows(),
        sides.stream().map(side -> side.occupancy).toList(),
        last.flows);
  }

  /** What a viewer must know to read the drawing. */
  public List<String> notes() {
    return Stream.concat(Stream.of(site.caveat(), coverage()), after.marks.notes().stream())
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
}
