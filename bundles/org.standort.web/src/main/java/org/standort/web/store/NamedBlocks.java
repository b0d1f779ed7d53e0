package org.standort.web.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.standort.model.Footprint;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;

/**
 * A hall's layout, as clients and the store have it. A facility that is left out stands where it
 * does today, which is the only way to tell of a place that is no rectangle.
 *
 * @param byFacility the rectangles
 */
public record NamedBlocks(Map<String, Rectangle> byFacility) {
  /** The blocks of a layout of a drawn problem. */
  public static NamedBlocks of(Problem drawn, Layout layout) {
    Map<String, Rectangle> blocks = new LinkedHashMap<>();
    for (int facility = 0; facility < layout.facilities(); facility++) {
      Footprint place = drawn.footprint(layout.locationOf(facility));
      if (place.isRectangle()) {
        blocks.put(drawn.facilities().get(facility), place.block());
      }
    }
    return new NamedBlocks(blocks);
  }

  /** These blocks with those of a stored object in their place; null there leaves one out. */
  NamedBlocks with(JsonNode stored) {
    Map<String, Rectangle> blocks = new LinkedHashMap<>(byFacility);
    stored.forEachEntry(
        (name, block) -> blocks.compute(name, (key, old) -> block.isNull() ? null : read(block)));
    return new NamedBlocks(blocks);
  }

  private static Rectangle read(JsonNode block) {
    return new Rectangle(
        block.path("x").asDouble(),
        block.path("y").asDouble(),
        block.path("width").asDouble(),
        block.path("depth").asDouble());
  }

  /** The problem, drawn with these layouts. */
  public static Problem draw(Problem problem, List<NamedBlocks> layouts) {
    return problem.draw(layouts.stream().map(each -> each.inOrder(problem)).toList());
  }

  /** The layout, in a problem that was {@linkplain #draw drawn} with it. */
  public Layout layoutIn(Problem drawn) {
    int[] locationOf = drawn.layoutOf(inOrder(drawn)).toArray();
    for (int facility = 0; facility < locationOf.length; facility++) {
      int today = drawn.currentLocation(facility);
      if (!byFacility.containsKey(drawn.facilities().get(facility))
          && !drawn.footprint(today).isRectangle()) {
        locationOf[facility] = today;
      }
    }
    return Layout.of(drawn.locations().size(), locationOf);
  }

  private List<Rectangle> inOrder(Problem problem) {
    byFacility.keySet().forEach(problem.facilities()::indexOf);
    List<Rectangle> blocks = new ArrayList<>();
    for (String name : problem.facilities().asList()) {
      Rectangle block = byFacility.get(name);
      if (block == null) {
        int today = problem.currentLocation(blocks.size());
        if (today == Layout.NONE) {
          throw new InputException(
              "the layout leaves out \"" + name + "\", which has no place today; give it a block");
        }
        block = problem.footprint(today).block();
      }
      blocks.add(block);
    }
    return blocks;
  }

  /** The object that results have as {@code blocks}. */
  public ObjectNode json() {
    ObjectNode object = Json.object();
    byFacility.forEach((name, block) -> object.set(name, Json.rectangle(block)));
    return object;
  }
}
