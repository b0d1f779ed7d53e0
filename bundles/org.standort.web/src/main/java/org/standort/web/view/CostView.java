package org.standort.web.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.standort.format.result.CostBreakdown;
import org.standort.format.result.CostLine;
import org.standort.web.store.Json;

/** A layout's costs beside those of today's layout, or of another. */
public final class CostView {
  private CostView() {}

  /** The terms and their total. */
  public static ObjectNode of(CostBreakdown costs) {
    ObjectNode view = Json.object().set("total", line(costs.total()));
    ArrayNode terms = view.putArray("terms");
    costs.terms().forEach(term -> terms.add(line(term)));
    return view;
  }

  private static ObjectNode line(CostLine line) {
    ObjectNode view = Json.object().put("name", line.name()).set("cost", Json.number(line.cost()));
    line.current().ifPresent(cost -> view.set("before", Json.number(cost)));
    line.saving().ifPresent(saving -> view.set("saving", Json.number(saving)));
    line.savedShare().ifPresent(share -> view.put("share", share.size().toString()));
    return view;
  }
}
