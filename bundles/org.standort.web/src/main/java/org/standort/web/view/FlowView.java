package org.standort.web.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.standort.format.report.site.SitePlan;
import org.standort.format.result.Flow;
import org.standort.format.result.FlowCost;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.web.store.Json;

/** The heaviest flows of a layout, with the ways that they take. */
public final class FlowView {
  private static final int MAX_FLOWS = 400;

  private FlowView() {}

  /** The flows of one facility, or all for {@link Layout#NONE}. */
  public static ObjectNode of(Problem problem, SitePlan plan, Layout layout, int only) {
    Matrix flows = problem.flows();
    Matrix.Cells amount =
        (from, to) ->
            from != to && (only == Layout.NONE || from == only || to == only)
                ? Math.max(0, flows.get(from, to))
                : 0;
    long total = 0;
    for (int from = 0; from < flows.rows(); from++) {
      for (int to = 0; to < flows.rows(); to++) {
        total += amount.at(from, to) > 0 ? 1 : 0;
      }
    }
    ObjectNode view = Json.object().put("total", total);
    ArrayNode lines = view.putArray("flows");
    for (Flow flow : Flow.top(flows, false, MAX_FLOWS, amount)) {
      FlowCost priced = FlowCost.of(problem, layout, flow);
      ObjectNode line = lines.addObject().put("from", flow.from()).put("to", flow.to());
      line.set("amount", Json.number(flow.amount()));
      line.set("volume", Json.number(problem.volumes().get(flow.from(), flow.to())));
      line.set("distance", Json.number(priced.distance()));
      line.set("cost", Json.number(priced.cost()));
      line.set(
          "route",
          ProblemView.points(
              plan.route(layout.locationOf(flow.from()), layout.locationOf(flow.to()))));
    }
    return view;
  }
}
