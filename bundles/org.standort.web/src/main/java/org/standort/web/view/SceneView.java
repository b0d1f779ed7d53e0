package org.standort.web.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;
import org.standort.format.report.draw.Area;
import org.standort.format.report.draw.Canvas;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Shape;
import org.standort.format.report.floor.FloorDrawing;
import org.standort.format.report.floor.Legend;
import org.standort.model.Hall;
import org.standort.web.store.Json;

/** One side of a floor's drawing, as the SVG elements that the report would print. */
public final class SceneView {
  private SceneView() {}

  /** The shapes, with each location's place for the gestures, the legend and the notes. */
  public static ObjectNode of(FloorDrawing floor, FloorDrawing.Side side, int focus) {
    ObjectNode view = picture(floor.width(), floor.height(), svg -> side.draw(svg, focus));
    ArrayNode marks = view.putArray("marks");
    for (Area mark : floor.marks()) {
      marks
          .addObject()
          .put("x", tenths(mark.centre().x()))
          .put("y", tenths(mark.centre().y()))
          .put("width", tenths(mark.size().x()))
          .put("height", tenths(mark.size().y()));
    }
    ArrayNode legend = view.putArray("legend");
    for (Legend.Entry entry : floor.legend(List.of(side)).entries()) {
      legend.add(
          picture(Legend.SYMBOL.x(), Legend.SYMBOL.y(), entry.symbol())
              .put("caption", entry.caption()));
    }
    view.put("font", Lettering.FONT).put("omitsNames", floor.omitsNames());
    return view.set("notes", Json.tree(floor.notes()));
  }

  /** Where a hall's lower left corner is drawn, and the pixels for a unit of length. */
  public static ObjectNode walls(Area walls, Hall hall) {
    return Json.object()
        .put("left", walls.centre().x() - walls.size().x() / 2)
        .put("bottom", walls.centre().y() + walls.size().y() / 2)
        .put("scale", walls.size().x() / hall.width());
  }

  private static ObjectNode picture(double width, double height, Consumer<Canvas> drawing) {
    return Json.object()
        .put("width", tenths(width))
        .put("height", tenths(height))
        .set("shapes", shapes(Shape.of(drawing)));
  }

  private static double tenths(double pixels) {
    return Math.round(10 * pixels) / 10.0;
  }

  private static ArrayNode shapes(List<Shape> shapes) {
    ArrayNode list = Json.MAPPER.createArrayNode();
    for (Shape shape : shapes) {
      ObjectNode node = list.addObject().put("tag", shape.tag());
      shape.attributes().forEach(node.putObject("attributes")::put);
      if (!shape.text().isEmpty()) {
        node.put("text", shape.text());
      }
      if (!shape.children().isEmpty()) {
        node.set("children", shapes(shape.children()));
      }
    }
    return list;
  }
}
