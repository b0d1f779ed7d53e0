package org.standort.web.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.standort.format.proposal.BusinessCase;
import org.standort.format.proposal.Curve;
import org.standort.format.proposal.Listing;
import org.standort.format.proposal.Listings;
import org.standort.format.proposal.Proposal;
import org.standort.format.proposal.Return;
import org.standort.format.result.CostBreakdown;
import org.standort.format.result.CostLine;
import org.standort.format.result.Figures;
import org.standort.format.result.Placements;
import org.standort.format.result.Units;
import org.standort.model.Costs;
import org.standort.model.Layout;
import org.standort.web.store.Json;
import org.standort.web.store.NamedBlocks;

/** The business case of a layout, in the figures, sentences and tables that the report has. */
public final class ProposalView {
  private ProposalView() {}

  /** The costs beside those of another layout, such as today's, and what the moves earn. */
  public static ObjectNode costs(BusinessCase business, Optional<Costs> before) {
    CostBreakdown costs = business.costs().between(before, business.solution().costs());
    Units units = business.units();
    ObjectNode view = Json.object().put("unit", units.running()).put("period", units.period());
    if (!costs.isScoreOnly()) {
      view.set("running", line(costs.running()));
    }
    costs.score().ifPresent(score -> view.set("score", line(score)));
    if (Placements.knowsCurrent(business.problem()) && business.whole().saving().isEmpty()) {
      view.put("noSaving", Placements.whyNoSaving(business.problem()));
    }
    view.set("total", line(costs.total()));
    ArrayNode terms = view.putArray("terms");
    costs.terms().forEach(term -> terms.add(line(term)));
    return put(business.whole(), units, view);
  }

  private static ObjectNode line(CostLine line) {
    ObjectNode view = Json.object().put("name", line.name()).set("cost", Json.number(line.cost()));
    line.current().ifPresent(cost -> view.set("before", Json.number(cost)));
    line.saving().ifPresent(saving -> view.set("saving", Json.number(saving)));
    line.savedShare().ifPresent(share -> view.put("share", share.size().toString()));
    return view;
  }

  private static ObjectNode put(Return earned, Units units, ObjectNode view) {
    view.put("moves", earned.moves());
    if (earned.moves() > 0) {
      earned.investment().ifPresent(cost -> view.put("investment", Figures.of(cost, units.move())));
      earned
          .payback()
          .ifPresent(
              time -> view.put("payback", Double.isFinite(time) ? units.duration(time) : "never"));
    }
    return view;
  }

  /** The statements, and the tables of stages, moves, rules, ratings and blocks that have rows. */
  public static ObjectNode of(BusinessCase business) {
    Listings listings = new Listings(business);
    Proposal proposal = new Proposal(business);
    ObjectNode view = Json.object().set("statements", Json.tree(proposal.statementsBesideBreach()));
    proposal.breach().ifPresent(breach -> view.put("breach", breach));
    ArrayNode tables = view.putArray("tables");
    for (Listing listing :
        List.of(
            listings.stages(),
            listings.steps(),
            listings.rules(),
            listings.ratings(),
            listings.blocks(),
            listings.contacts())) {
      if (listing.rows() > 0) {
        ArrayNode columns = tables.addObject().put("title", listing.title()).putArray("columns");
        for (Listing.Column column : listing.columns()) {
          columns
              .addObject()
              .put("heading", column.label())
              .put("numeric", column.isNumeric())
              .set("cells", Json.tree(column.texts()));
        }
      }
    }
    return view;
  }

  /** The best layout for each number of moves; no points if they were not looked for. */
  public static ObjectNode tradeoff(BusinessCase business) {
    Curve curve = business.curve();
    ObjectNode view = Json.object();
    ArrayNode points = view.putArray("points");
    for (Curve.Point point : curve.isTradeoff() ? curve.points() : List.<Curve.Point>of()) {
      ObjectNode line = put(point.result(), business.units(), points.addObject());
      line.set("judged", line(point.judged()));
      point.share().ifPresent(share -> line.put("share", share.whole()));
      line.set("terms", Json.numbers(point.priced().costs().terms()));
      Layout layout = point.priced().layout();
      line.set("layout", Json.tree(layout.toArray()));
      if (business.problem().hall().isPresent()) {
        line.set("blocks", NamedBlocks.of(business.problem(), layout).json());
      }
    }
    return view;
  }
}
