package org.standort.format.report.plan;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.standort.format.common.Findings;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Markup;
import org.standort.format.report.draw.Notation;
import org.standort.format.report.draw.Palette;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.site.SitePlan;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** The floor before and after. Both drawings show the same flows on the same scales. */
public final class Scene {
  /** The width of each drawing, and of the legend. */
  public static final double WIDTH = Frame.WIDTH;

  /** The height of the legend. */
  public static final double LEGEND_HEIGHT = 28;

  /** Flows times aisles: what the searches for routes may take. */
  private static final int ROUTING_EFFORT = 2_000_000;

  private final DrawnProblem drawn;
  private final Problem problem;
  private final SitePlan site;
  private final Marks marks;
  private final Arrows arrows;
  private final List<Flow> flows;
  private final List<Drawing> drawings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** One layout on the floor. */
  public final class Drawing {
    private final String title;
    private final Occupancy occupancy;
    private final Traffic traffic;

    private Drawing(String title, Layout layout, boolean before) {
      this.title = title;
      occupancy = new Occupancy(problem, layout, before);
      traffic = Traffic.of(site, occupancy, flows);
    }

    /** Which layout this is, and what it costs. */
    public String title() {
      return title;
    }

    /** Draws into an area of {@link #WIDTH} by {@link #height}. */
    public void draw(Markup svg) {
      Background.draw(svg, site, marks, Notation.unit(problem, "distance"));
      arrows.draw(svg, traffic, occupancy);
      marks.draw(svg, occupancy, flows);
    }
  }

  /** Lays the solution out. */
  public Scene(Solution solution) {
    drawn = DrawnProblem.of(solution);
    problem = drawn.problem();
    site = new SitePlan(problem);
    marks = Marks.choose(problem, site);
    flows = largestFlows();
    String after = solution.strategy().isEmpty() ? "Given layout" : "New layout";
    if (Findings.knowsCurrent(problem)) {
      String cost = solution.currentCosts().map(costs -> price(solution, costs.total())).orElse("");
      drawings.add(new Drawing("Before: current layout" + cost, drawn.layout(), true));
      after = "After: " + after.toLowerCase(Locale.ROOT);
    }
    drawings.add(new Drawing(after + price(solution, solution.cost()), drawn.layout(), false));
    double heaviest =
        drawings.stream().mapToDouble(each -> each.traffic.heaviest()).max().orElse(0);
    arrows = new Arrows(problem, site, marks, heaviest);
    notes.addAll(List.of(drawn.caveat(), site.caveat(), coverage(), labelling()));
    notes.removeIf(String::isEmpty);
  }

  private static String price(Solution solution, double cost) {
    return ", cost " + Notation.of(cost, solution.problem(), "cost");
  }

  private List<Flow> largestFlows() {
    Matrix all = problem.flows();
    boolean routed = !site.aisles().isEmpty();
    int limit = routed ? Math.min(5000, ROUTING_EFFORT / site.aisles().size()) : 0;
    return Flow.top(
        all,
        !routed && all.isSymmetric(),
        Math.max(limit, Traffic.MAX_DIRECT),
        (from, to) -> from == to ? 0 : Math.abs(all.get(from, to)));
  }

  /** What the arrows stand for, and what they leave out. */
  private String coverage() {
    long count = 0;
    double volume = 0;
    for (int from = 0; from < problem.flows().rows(); from++) {
      for (int to = 0; to < problem.flows().rows(); to++) {
        double amount = from == to ? 0 : Math.abs(problem.flows().get(from, to));
        count += amount > 0 ? 1 : 0;
        volume += amount;
      }
    }
    int ways = !flows.isEmpty() && flows.get(0).mutual() ? 2 : 1;
    double shown = ways * flows.stream().mapToDouble(flow -> Math.abs(flow.amount())).sum();
    List<String> sentences = new ArrayList<>();
    if (drawings.stream().anyMatch(each -> !each.traffic.loads().isEmpty())) {
      sentences.add(
          "Flows take the shortest way along the aisles, and add up where they share one.");
    }
    if (flows.size() < count / ways) {
      sentences.add(
          "The arrows show the %s largest of %s, which carry %s of the volume."
              .formatted(
                  Notation.of(flows.size()),
                  Findings.count(count / ways, "flow", "flows"),
                  Findings.percent(shown, volume).orElse("a part")));
    }
    if (drawings.stream().anyMatch(each -> each.traffic.direct().size() > Traffic.MAX_DIRECT)) {
      sentences.add(
          "Of the flows that follow no aisle, the " + Traffic.MAX_DIRECT + " largest are drawn.");
    }
    return String.join(" ", sentences);
  }

  private String labelling() {
    if (!marks.isNumbered() && problem.facilities().equals(problem.locations())) {
      return "Bold print names a facility, and small print its location.";
    }
    if (marks.isNumbered()) {
      return "Facilities are shown by their numbers in the list below.";
    }
    return marks instanceof Dots && site.positions().size() > Marks.FEW
        ? "Locations are labelled where there is room."
        : "";
  }

  /** The current layout, if any facility has a current location, and then the new one. */
  public List<Drawing> drawings() {
    return List.copyOf(drawings);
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
    return marks.frame().height();
  }

  /** What a viewer must know to read the drawings. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The facilities' names, if the drawings show their numbers instead. */
  public List<String> key() {
    return marks.isNumbered() ? problem.facilities().asList() : List.of();
  }

  /** Draws the symbols that occur, in a row. */
  public void legend(Markup svg) {
    boolean knowsCurrent = Findings.knowsCurrent(problem);
    Occupancy after = drawings.get(drawings.size() - 1).occupancy;
    int locations = problem.locations().size();
    Set<LocationStatus> present = EnumSet.noneOf(LocationStatus.class);
    IntStream.range(0, locations).forEach(at -> present.add(after.status(at, knowsCurrent)));
    Xy at = new Xy(14, LEGEND_HEIGHT / 2);
    for (LocationStatus status : present) {
      marks.sample(svg, status, at);
      at =
          caption(
              svg, status == LocationStatus.STAYS && !knowsCurrent ? "facility" : status.label, at);
    }
    if (IntStream.range(0, locations).anyMatch(after::isPinned)) {
      LocationStatus.pin(svg, at.plus(4, 8));
      at = caption(svg, "pinned", at);
    }
    if (flows.stream().anyMatch(flow -> flow.amount() < 0)) {
      svg.empty(
          "path",
          "d",
          Xy.line(at.plus(-12, 0), at.plus(12, 0)),
          "stroke",
          Palette.APART,
          "stroke-width",
          3,
          "stroke-dasharray",
          "6 3");
      at = caption(svg, "negative flow: keep apart", at);
    }
    if (arrows.heaviest() > 0) {
      double amount = Notation.roundDown(arrows.heaviest());
      Xy tip = at.plus(12, 0);
      svg.nest(
          "g",
          () -> Arrows.straight(svg, tip.plus(-30, 0), tip, arrows.width(amount)),
          "fill",
          Palette.FLOW,
          "opacity",
          "0.8");
      String volume = Notation.of(amount, problem, "flow");
      caption(svg, "flow of " + volume + (flows.get(0).mutual() ? " each way" : ""), at);
    }
  }

  /** Sets the text beside a symbol, and returns the place of the next one. */
  private static Xy caption(Markup svg, String text, Xy symbol) {
    Lettering.plain(svg, text, symbol.plus(18, 4), 12, "start");
    return symbol.plus(54 + Lettering.width(text, 11), 0);
  }
}
