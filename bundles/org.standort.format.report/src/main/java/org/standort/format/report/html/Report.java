package org.standort.format.report.html;

import java.util.List;
import org.standort.format.proposal.Assumptions;
import org.standort.format.proposal.BusinessCase;
import org.standort.format.proposal.Listing;
import org.standort.format.proposal.Listings;
import org.standort.format.proposal.Proposal;
import org.standort.format.proposal.Rules;
import org.standort.format.report.chart.CurveChart;
import org.standort.format.report.chart.FlowChart;
import org.standort.format.report.chart.ProgressChart;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Markup;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.plan.Scene;
import org.standort.format.result.Figures;
import org.standort.format.result.SearchOutcome;
import org.standort.model.Names;
import org.standort.model.Solution;

/** The report's body: the proposal on one page, what it rests on, and an appendix for planners. */
final class Report {
  /** Further warnings follow the first page, which must keep room for the floor. */
  private static final int FIRST_WARNINGS = 3;

  /** A taller plan, as of several floors, is too small to read on the first page. */
  private static final double TALL_PLAN = 0.7 * Scene.WIDTH;

  /** Up to this many numbered blocks are named beneath their plan. */
  private static final int SHORT_KEY = 12;

  private final Markup html;
  private final Solution solution;
  private final BusinessCase business;
  private final Proposal proposal;
  private final Listings listings;
  private final Sections sections;
  private final Scene scene;
  private final CostTables costs;
  private final List<CurveChart> curves;

  Report(Markup html, Solution solution) {
    this.html = html;
    this.solution = solution;
    business = BusinessCase.of(solution);
    proposal = new Proposal(business);
    listings = new Listings(business);
    sections = new Sections(html, business);
    scene = new Scene(solution);
    costs = new CostTables(html, business, scene.drawn());
    curves = CurveChart.of(business);
  }

  void write() {
    List<String> warnings = proposal.warnings();
    int first = Math.min(FIRST_WARNINGS, warnings.size());
    html.nest(
        "header",
        () -> firstPage(warnings.subList(0, first), warnings.size() - first),
        "class",
        business.stages().isEmpty() ? "short" : "page");
    if (warnings.size() > first) {
      sections.section(
          "Further warnings", () -> sections.warnings(warnings.subList(first, warnings.size())));
    }
    if (needsRoomForPlan()) {
      sections.section("Assumptions", this::assumptions);
    }
    if (!proposal.namesAllChanges()) {
      sections.section(
          "Changed against the file",
          () -> sections.bullets(solution.problem().origin().changes(), "text"));
    }
    details();
    html.nest("div", this::appendix, "class", "appendix");
  }

  private void firstPage(List<String> warnings, int further) {
    sections.header(SearchOutcome.isProposed(solution) ? "A proposal" : "A given layout");
    proposal.breach().ifPresent(breach -> html.text("p", breach, "class", "warning breach"));
    sections.warnings(warnings);
    if (further > 0) {
      String follow = Figures.count(further, "more warning follows", "more warnings follow");
      html.text("p", follow + " this page.", "class", "warning");
    }
    html.nest("dl", new Tiles(html, business)::write, "class", "tiles");
    html.nest(
        "div",
        () -> {
          sections.bullets(proposal.statementsBesideBreach(), "statements");
          curves.stream().limit(1).forEach(curve -> html.nest("div", () -> curve(curve)));
        },
        "class",
        curves.isEmpty() ? "words" : "pair");
    plan(scene.drawings().get(scene.drawings().size() - 1));
    sections.paragraphs(scene.notes(), "note");
    if (!needsRoomForPlan()) {
      html.text("h3", "Assumptions");
      assumptions();
    }
  }

  private void curve(CurveChart curve) {
    sections.chart(curve);
    if (business.curve().isTradeoff()) {
      html.text("p", proposal.tradeoffCaveat(), "class", "note");
    }
  }

  /** A hall's plan has small lettering, so the assumptions leave a full first page to it. */
  private boolean needsRoomForPlan() {
    return solution.problem().hall().isPresent() && !business.stages().isEmpty();
  }

  private void assumptions() {
    sections.bullets(Assumptions.of(business), "note");
  }

  private void details() {
    LayoutTables layout = new LayoutTables(html, business);
    if (!business.stages().isEmpty()) {
      sections.section(
          business.stages().size() > 1 ? "The moves, in stages" : "The moves", layout::stages);
    }
    if (!business.rules().isEmpty() || !solution.currentBreaches().isEmpty()) {
      sections.section("Rules", this::rules);
    }
    if (!solution.tradeoff().isEmpty()) {
      sections.section(
          business.curve().chosen().isPresent() ? "With fewer or more moves" : "With fewer moves",
          this::tradeoff);
    }
    Listing ratings = listings.ratings();
    if (ratings.rows() > 0) {
      sections.section(
          ratings.title(),
          () -> {
            html.text("p", business.ratings().criterion(), "class", "lead");
            HtmlTable.of(html, ratings).write("compact");
          });
    }
    floors();
    if (!business.costs().isScoreOnly()) {
      if (business.costs().runningAndSum().size() > 2) {
        sections.section("Running costs", costs::running);
      }
      sections.section("The costliest flows", costs::costliestFlows);
    }
    if (solution.problem().hall().isPresent()) {
      blocks(layout);
    } else {
      sections.section(
          "Who stands where", () -> layout.assignment(!Scene.numbered(scene.drawings()).isEmpty()));
    }
  }

  private void floors() {
    List<Scene.Drawing> drawings = scene.drawings();
    boolean compares = drawings.size() > 1 && !business.stages().isEmpty();
    if (compares && solution.problem().hall().isPresent()) {
      Runnable both = () -> drawings.forEach(this::plan);
      html.nest(
          "div", () -> sections.section("The floor before and after", both), "class", "alone");
      return;
    }
    if (scene.height() > TALL_PLAN || isCrowded()) {
      sections.section("The floor, enlarged", () -> plan(drawings.get(drawings.size() - 1)));
    }
    if (compares) {
      sections.section(
          scene.isMap() ? "The map today" : "The floor today", () -> plan(drawings.get(0)));
    }
  }

  private void blocks(LayoutTables layout) {
    List<Scene.Drawing> details = scene.details();
    sections.section("The floor in detail", () -> details.forEach(this::plan));
    boolean numbered =
        !Scene.numbered(details).isEmpty() || !Scene.numbered(scene.drawings()).isEmpty();
    sections.section("Who stands where", () -> layout.blocks(numbered));
    Listing contacts = listings.contacts();
    if (contacts.rows() > 0) {
      sections.section(
          contacts.title(), () -> HtmlTable.of(html, contacts).write("compact contacts"));
    }
  }

  /** Whether banners and changes leave the first page's floor too little room to be read. */
  private boolean isCrowded() {
    int breach = proposal.breach().isPresent() ? 1 : 0;
    int changes = solution.problem().origin().changes().isEmpty() ? 0 : 1;
    return breach + changes + proposal.warnings().size() >= FIRST_WARNINGS;
  }

  private void rules() {
    HtmlTable.of(html, listings.rules()).write("compact");
    breaches("This layout breaks these rules", solution.breaches());
    breaches("Today's layout breaks these rules", Rules.faults(solution.currentBreaches()));
  }

  private void breaches(String heading, List<String> breaches) {
    if (!breaches.isEmpty()) {
      html.text("h3", heading);
      sections.bullets(breaches, "breaches");
    }
  }

  private void tradeoff() {
    html.text("p", proposal.tradeoffRows(), "class", "lead");
    sections.tradeoff(curves.subList(1, curves.size()), listings.briefTradeoff());
  }

  private void plan(Scene.Drawing drawing) {
    html.nest(
        "figure",
        () -> {
          html.text("figcaption", drawing.title());
          picture(drawing.title(), drawing.side().height(), "floor", () -> drawing.draw(html));
          picture(
              "Legend", Scene.LEGEND_HEIGHT, "legend", () -> scene.legend(html, List.of(drawing)));
          if (solution.problem().hall().isPresent()) {
            key(drawing.side().numbered());
          }
        },
        "class",
        "plan");
  }

  private void key(List<Integer> numbered) {
    Names names = solution.problem().facilities();
    if (numbered.size() > SHORT_KEY) {
      html.text("p", "Numbers are those of the table “Who stands where”.", "class", "note");
    } else if (!numbered.isEmpty()) {
      List<String> entries =
          numbered.stream()
              .map(at -> (at + 1) + " " + Lettering.shorten(names.get(at), 36))
              .toList();
      html.text("p", "Numbered: " + String.join(" · ", entries), "class", "note");
    }
  }

  private void picture(String name, double height, String style, Runnable content) {
    html.nest(
        "svg",
        content,
        "viewBox",
        "0 0 " + new Xy(Scene.WIDTH, height),
        "class",
        style,
        "role",
        "img",
        "aria-label",
        name);
  }

  private void appendix() {
    sections.section("Appendix: how the layout was found", this::search);
    html.nest("div", this::charts, "class", "pair");
    List<String> notes = solution.problem().origin().notes();
    if (!notes.isEmpty()) {
      sections.section("Appendix: what was read", () -> sections.bullets(notes, "note"));
    }
    html.text(
        "footer",
        "Made with Standort. Each number is rounded on its own; the JSON result has them in full.");
  }

  private void search() {
    if (business.whole().investment().isPresent()) {
      costs.terms();
    }
    sections.paragraphs(proposal.objective(Figures::of), "text");
    if (SearchOutcome.wasSearched(solution)) {
      html.text("p", SearchOutcome.quality(solution, Figures::of));
      html.text("p", SearchOutcome.ending(solution) + " " + SearchOutcome.run(solution));
    } else {
      html.text("p", SearchOutcome.source(solution));
    }
    if (!solution.termOrigins().isEmpty()) {
      sections.bullets(SearchOutcome.origins(solution), "note");
    }
    sections.paragraphs(proposal.repairs(), "text");
    business.range().ifPresent(range -> html.text("p", range.method()));
  }

  private void charts() {
    if (!business.costs().isScoreOnly()) {
      sections.section(
          "Flow against distance",
          () ->
              new FlowChart(scene.drawn().problem(), scene.drawn().layout(), business.units())
                  .write(html));
    }
    if (SearchOutcome.wasSearched(solution)) {
      sections.section("The search's progress", () -> ProgressChart.write(html, solution));
    }
  }
}
