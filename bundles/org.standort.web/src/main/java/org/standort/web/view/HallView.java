package org.standort.web.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Size;
import org.standort.web.store.Json;

/** A hall and its blocks, as far as a front end needs them to move blocks by hand. */
public final class HallView {
  private HallView() {}

  /** The walls and the obstacles. */
  static ObjectNode of(Hall hall) {
    ObjectNode view = Json.object().put("metric", hall.metric().name().toLowerCase(Locale.ROOT));
    view.set("width", Json.number(hall.width()));
    view.set("depth", Json.number(hall.depth()));
    ArrayNode obstacles = view.putArray("obstacles");
    for (Hall.Obstacle obstacle : hall.obstacles()) {
      obstacles.add(Json.rectangle(obstacle.rectangle()).put("name", obstacle.name()));
    }
    return view;
  }

  /** Adds a facility's size, and its fixed block and today's if it has these rectangles. */
  static void describe(Problem problem, int facility, ObjectNode view) {
    Hall hall = problem.hall().orElseThrow();
    String name = problem.facilities().get(facility);
    view.set("size", size(hall, name));
    Optional.ofNullable(hall.fixed().get(name))
        .ifPresent(block -> view.set("fixed", Json.rectangle(block)));
    Optional.ofNullable(hall.current().get(name))
        .filter(Footprint::isRectangle)
        .ifPresent(place -> view.set("today", Json.rectangle(place.block())));
  }

  /** Each facility's place in a layout, with its size. */
  public static ArrayNode places(Problem drawn, Layout layout) {
    ArrayNode places = Json.MAPPER.createArrayNode();
    for (int facility = 0; facility < layout.facilities(); facility++) {
      int at = layout.locationOf(facility);
      Footprint footprint = drawn.footprint(at);
      ObjectNode place = places.addObject().put("moved", drawn.isMove(facility, at));
      place.set("block", Json.rectangle(footprint.block()));
      place.putArray("parts").addAll(footprint.parts().stream().map(Json::rectangle).toList());
      place.set("size", size(drawn.hall().orElseThrow(), drawn.facilities().get(facility)));
    }
    return places;
  }

  /** As in a problem's file, with the limit on the aspect wherever there is one. */
  private static ObjectNode size(Hall hall, String facility) {
    Size size = Objects.requireNonNull(hall.sizes().get(facility));
    ObjectNode view = Json.object();
    if (size instanceof Size.Machine machine) {
      view.set("width", Json.number(machine.width()));
      view.set("depth", Json.number(machine.depth()));
      view.put("rotate", machine.rotate());
    } else if (size instanceof Size.Department department) {
      view.set("area", Json.number(department.area()));
      if (Double.isFinite(department.maxAspect())) {
        view.set("maxAspect", Json.number(department.maxAspect()));
      }
      if (department.minSide() > 0 || !view.has("maxAspect")) {
        view.set("minSide", Json.number(department.minSide()));
      }
    }
    return size.clearance() > 0 ? view.set("clearance", Json.number(size.clearance())) : view;
  }
}
