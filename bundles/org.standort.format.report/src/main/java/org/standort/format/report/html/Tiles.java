package org.standort.format.report.html;

import org.standort.format.proposal.BusinessCase;
import org.standort.format.proposal.Ratings;
import org.standort.format.proposal.Return;
import org.standort.format.report.draw.Markup;
import org.standort.format.result.CostLine;
import org.standort.format.result.Figures;
import org.standort.format.result.Placements;
import org.standort.format.result.Units;
import org.standort.model.Problem;

/** The few figures that head the report. */
final class Tiles {
  private final Markup html;
  private final BusinessCase business;
  private final Problem problem;
  private final Units units;
  private final Return whole;

  Tiles(Markup html, BusinessCase business) {
    this.html = html;
    this.business = business;
    problem = business.problem();
    units = business.units();
    whole = business.whole();
  }

  void write() {
    if (!business.costs().isScoreOnly()) {
      money(business.costs().running());
    }
    if (Placements.knowsCurrent(problem)) {
      tile(
          "plain",
          "Facilities that move",
          Figures.of(whole.moves()),
          "of " + Figures.of(problem.facilities().size()));
    }
    if (whole.moves() > 0) {
      whole.investment().ifPresent(this::investment);
      whole.payback().ifPresent(this::payback);
    }
    Ratings ratings = business.ratings();
    if (!ratings.pairs().isEmpty()) {
      tile(
          "plain",
          "Closeness ratings met",
          Figures.of((double) ratings.met()),
          "of " + (ratings.isComplete() ? "" : "the strongest ") + ratings.pairs().size());
    }
  }

  private void money(CostLine running) {
    boolean compares = running.saving().isPresent() && whole.moves() > 0;
    if (compares) {
      double saving = running.saving().orElseThrow();
      tile(
          saving > 0 ? "gain" : saving < 0 ? "loss" : "plain",
          Figures.heading(saving < 0 ? "Extra cost" : "Saving", units.running()),
          Figures.of(Math.abs(saving)),
          running.savedShare().map(share -> share.size() + " of ").orElse("against ")
              + "today's "
              + Figures.of(running.current().orElseThrow()));
    }
    if (!compares || whole.investment().isEmpty()) {
      tile(
          "plain",
          Figures.heading("Cost", units.running()),
          Figures.of(running.cost()),
          compares ? "after the moves" : "of this layout");
    }
  }

  private void investment(double amount) {
    tile(
        problem.affords(amount) ? "plain" : "loss",
        Figures.heading("Investment", units.move()),
        Figures.of(amount),
        problem.budget().isPresent()
            ? "the budget is " + Figures.of(problem.budget().getAsDouble())
            : "for the moves");
  }

  private void payback(double periods) {
    double horizon = problem.horizon().orElseThrow();
    tile(
        periods > horizon ? "loss" : "plain",
        Figures.heading("Payback", units.period() + "s"),
        Double.isFinite(periods) ? Units.tenths(periods) : "never",
        "the horizon is " + Figures.of(horizon));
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
}
