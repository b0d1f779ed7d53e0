package org.standort.format.report.html;

import org.standort.format.proposal.Assumptions;
import org.standort.format.proposal.BusinessCase;
import org.standort.format.proposal.Curve;
import org.standort.format.proposal.Listing;
import org.standort.format.proposal.Listings;
import org.standort.format.proposal.Proposal;
import org.standort.format.report.chart.CurveChart;
import org.standort.format.report.draw.Markup;
import org.standort.model.Solution;

/** The body of the page that shows the trade-off alone. */
final class TradeoffPage {
  private TradeoffPage() {}

  static void write(Markup html, Solution solution) {
    BusinessCase business = BusinessCase.of(Curve.withTradeoff(solution));
    Proposal proposal = new Proposal(business);
    Sections sections = new Sections(html, business);
    sections.header("The saving against the moves");
    sections.warnings(proposal.warnings());
    sections.bullets(proposal.tradeoff(), "statements");
    Listings listings = new Listings(business);
    sections.tradeoff(CurveChart.of(business), listings.tradeoff());
    html.text("h3", "Assumptions");
    sections.bullets(Assumptions.ofCosts(business), "note");
    Listing moves = listings.tradeoffMoves();
    if (moves.rows() > 0) {
      sections.section(moves.title(), () -> HtmlTable.of(html, moves).write("compact"));
    }
  }
}
