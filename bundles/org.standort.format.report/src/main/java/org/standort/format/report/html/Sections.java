package org.standort.format.report.html;

import java.util.List;
import org.standort.format.proposal.Assumptions;
import org.standort.format.proposal.BusinessCase;
import org.standort.format.proposal.Listing;
import org.standort.format.report.chart.CurveChart;
import org.standort.format.report.draw.Markup;
import org.standort.format.report.draw.Notation;
import org.standort.format.report.hall.Building;
import org.standort.format.result.Figures;
import org.standort.model.Problem;

/** The parts that the report and the page of the trade-off share. */
final class Sections {
  private static final int FILES_NAMED = 12;

  private final Markup html;
  private final BusinessCase business;

  Sections(Markup html, BusinessCase business) {
    this.html = html;
    this.business = business;
  }

  static String title(Problem problem) {
    String title = problem.attributes().getOrDefault("title", "");
    return title.isBlank() ? "Layout report" : title;
  }

  /** The title, what the page is, its date and its sources. */
  void header(String kind) {
    Problem problem = business.problem();
    List<String> files = problem.origin().files();
    html.text("h1", title(problem));
    html.text(
        "p",
        "%s for %s %s, %s.%s"
            .formatted(
                kind,
                Figures.count(problem.facilities().size(), "facility", "facilities"),
                floor(problem),
                Assumptions.date(),
                files.isEmpty() ? "" : " From " + Figures.listed(files, FILES_NAMED) + "."),
        "class",
        "subtitle");
  }

  private static String floor(Problem problem) {
    return problem
        .hall()
        .map(
            hall ->
                "in a hall of "
                    + Notation.sides(Building.walls(hall))
                    + " "
                    + Notation.unit(problem, "distance"))
        .orElseGet(() -> "on " + Figures.count(problem.locations().size(), "location", "locations"))
        .strip();
  }

  void section(String heading, Runnable content) {
    html.nest(
        "section",
        () -> {
          html.text("h2", heading);
          content.run();
        });
  }

  void paragraphs(List<String> texts, String style) {
    texts.forEach(text -> html.text("p", text, "class", style));
  }

  void warnings(List<String> warnings) {
    paragraphs(warnings.stream().map(text -> "Warning: " + text).toList(), "warning");
  }

  void bullets(List<String> texts, String style) {
    html.nest("ul", () -> texts.forEach(text -> html.text("li", text)), "class", style);
  }

  void chart(CurveChart chart) {
    html.nest(
        "figure",
        () -> {
          html.text("figcaption", chart.title());
          chart.write(html);
        });
  }

  void tradeoff(List<CurveChart> charts, Listing listing) {
    if (!charts.isEmpty()) {
      html.nest(
          "div", () -> charts.forEach(this::chart), "class", charts.size() > 1 ? "pair" : "single");
    }
    HtmlTable.of(html, listing).write("compact");
  }
}
