package org.standort.format.report.html;

import java.util.Optional;
import org.standort.format.report.draw.Markup;
import org.standort.format.report.draw.Notation;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.plan.Scene;
import org.standort.format.result.CostBreakdown;
import org.standort.format.result.Figures;
import org.standort.format.result.Placements;
import org.standort.format.result.Rounding;
import org.standort.format.result.SearchOutcome;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** The report's body: first what a manager asks, and then what a planner needs. */
final class Report {
  private final Markup html;
  private final Solution solution;
  private final Problem problem;
  private final boolean searched;

  Report(Markup html, Solution solution) {
    this.html = html;
    this.solution = solution;
    problem = solution.problem();
    searched = !solution.strategy().isEmpty();
  }

  String title() {
    String title = problem.attributes().getOrDefault("title", "");
    return title.isBlank() ? "Layout report" : title;
  }

  void write() {
    Scene scene = new Scene(solution);
    CostTables costs = new CostTables(html, solution, scene.drawn());
    LayoutTables layout = new LayoutTables(html, solution);
    html.nest("header", this::header);
    section(solution.currentCosts().isPresent() ? "Saving by term" : "Cost by term", costs::terms);
    html.nest(
        "div",
        () -> section(scene.isMap() ? "The map" : "The floor", () -> floor(scene)),
        "class",
        "floor");
    if (Placements.knowsCurrent(problem)) {
      section("Moves", layout::moves);
    }
    html.nest("div", () -> details(scene, costs, layout), "class", "details");
  }

  private void details(Scene scene, CostTables costs, LayoutTables layout) {
    section("The costliest flows", costs::costliestFlows);
    html.nest("div", () -> charts(scene), "class", "pair");
    section("How good the layout is", this::quality);
    section("Who stands where", () -> layout.assignment(!scene.key().isEmpty()));
    html.text(
        "footer", "Made with Standort. Numbers are rounded; the JSON result has them in full.");
  }

  private void section(String heading, Runnable content) {
    html.nest(
        "section",
        () -> {
          html.text("h2", heading);
          content.run();
        });
  }

  private void header() {
    html.text("h1", title());
    html.text(
        "p",
        Figures.count(problem.facilities().size(), "facility", "facilities")
            + " on "
            + Figures.count(problem.locations().size(), "location", "locations"),
        "class",
        "subtitle");
    html.nest("dl", this::headlines, "class", "tiles");
    solution.warnings().forEach(text -> html.text("p", "Warning: " + text, "class", "warning"));
  }

  private void headlines() {
    Optional<Double> current = solution.currentCosts().map(costs -> costs.total());
    current.ifPresent(this::saving);
    tile(
        "plain",
        Notation.heading("Cost", problem, "cost"),
        Notation.of(solution.cost()),
        current
            .map(cost -> "against " + Notation.of(cost) + " today")
            .orElse(String.join(" + ", solution.costs().terms().keySet())));
    if (Placements.knowsCurrent(problem)) {
      String cap =
          problem.maxMoves().isPresent()
              ? "; at most " + problem.maxMoves().getAsInt() + " may"
              : "";
      tile(
          "plain",
          "Facilities that move",
          Notation.of(problem.moves(solution.layout())),
          "of " + Notation.of(problem.facilities().size()) + cap);
    }
    if (solution.isOptimal()) {
      tile("plain", "Quality", "Optimal", "proven: no layout costs less");
    } else if (!searched) {
      tile("plain", "Quality", "As given", "priced without a search");
    } else {
      String gap =
          SearchOutcome.gapShare(solution)
              .map(share -> "not proven; gap to the bound " + share)
              .orElse("not proven optimal");
      tile("plain", "Quality", "Best found", gap);
    }
  }

  private void saving(double current) {
    double saving = new Rounding(current, solution.cost()).difference(current, solution.cost());
    tile(
        saving > 0 ? "gain" : saving < 0 ? "loss" : "plain",
        Notation.heading(saving < 0 ? "Extra cost" : "Saving", problem, "cost"),
        Notation.of(Math.abs(saving)),
        CostBreakdown.of(solution)
            .total()
            .savedShare()
            .map(share -> share.size() + " of the current cost")
            .orElse("against the current layout"));
  }

  private void tile(String style, String label, String figure, String remark) {
    html.nest(
        "div",
        () -> {
          html.text("dt", label);
          html.text("dd", figure, "class", "figure");
          html.text("dd", remark);
        },
        "class",
        style);
  }

  private void floor(Scene scene) {
    if (!scene.notes().isEmpty()) {
      html.nest(
          "div",
          () -> scene.notes().forEach(note -> html.text("p", note, "class", "note")),
          "class",
          "lead");
    }
    for (Scene.Drawing drawing : scene.drawings()) {
      html.nest(
          "figure",
          () -> {
            html.text("figcaption", drawing.title());
            picture(drawing.title(), scene.height(), () -> drawing.draw(html));
            picture("Legend", Scene.LEGEND_HEIGHT, () -> scene.legend(html));
          });
    }
  }

  private void picture(String name, double height, Runnable content) {
    html.nest(
        "svg",
        content,
        "viewBox",
        "0 0 " + new Xy(Scene.WIDTH, height),
        "role",
        "img",
        "aria-label",
        name);
  }

  private void charts(Scene scene) {
    section("Flow against distance", () -> new FlowChart(scene.drawn()).write(html));
    if (searched) {
      section("The search's progress", () -> ProgressChart.write(html, solution));
    }
  }

  private void quality() {
    if (searched) {
      html.text("p", SearchOutcome.quality(solution, cost -> Notation.of(cost, problem, "cost")));
      html.text(
          "p", SearchOutcome.ending(solution) + " " + SearchOutcome.run(solution), "class", "note");
    } else {
      html.text("p", SearchOutcome.AS_GIVEN);
    }
  }
}
