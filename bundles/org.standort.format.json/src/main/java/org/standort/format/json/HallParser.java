package org.standort.format.json;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.InputException;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** A pass over a hall's problem for the hall, which the model needs before all else. */
final class HallParser {
  /** The keys that this pass reads. */
  static final List<String> KEYS = List.of("hall", "sizes", "fixed", "current");

  private static final List<String> OF_HALL =
      List.of("width", "depth", "metric", "snap", "obstacles");

  /** Each part of a place is held against each part of every other. */
  private static final int MAX_RECTANGLES = 10_000;

  private final JsonInput in;
  private final List<String> facilities;
  private final Hall.Builder hall = Hall.builder(1, 1);
  private final Map<String, Size> sizes = new HashMap<>();
  private final List<Runnable> onceSized = new ArrayList<>();
  private double width;
  private double depth;

  HallParser(JsonInput in, List<String> facilities) {
    this.in = in;
    this.facilities = facilities;
  }

  Hall parse() {
    Set<String> keys = in.object("the problem", key -> in.apply(key, () -> member(key)));
    in.requireKeys("a problem with a hall", keys, List.of("sizes"));
    facilities.forEach(facility -> hall.size(facility, size(facility)));
    onceSized.forEach(Runnable::run);
    return hall.build();
  }

  private void member(String key) {
    switch (key) {
      case "hall" -> floor();
      case "sizes" -> sizes();
      case "fixed" -> in.object(key, name -> fixed(in.facility(key, name, facilities)));
      case "current" -> in.object(key, name -> current(in.facility(key, name, facilities)));
      case "locations", "distances", "productionCosts", "needs", "offers", "floorPlan" ->
          throw ofLocations(key, "remove one of the two");
      case "pinned" -> throw ofLocations(key, "give the blocks under \"fixed\"");
      case "forbidden" -> throw ofLocations(key, "use obstacles or rules");
      default -> {
        if (!ProblemParser.KEYS.contains(key)) {
          throw in.unknownKey("the problem", key, ProblemParser.KEYS);
        }
        in.skip();
      }
    }
  }

  private InputException ofLocations(String key, String remedy) {
    return in.fault("a problem with a \"hall\" has no \"%s\"; %s".formatted(key, remedy));
  }

  private void floor() {
    Set<String> keys = in.object("the hall", this::ofFloor);
    in.requireKeys("the hall", keys, List.of("width", "depth"));
    hall.sides(width, depth);
  }

  private void ofFloor(String key) {
    String what = key + " in the hall";
    switch (key) {
      case "width" -> width = in.number(() -> what);
      case "depth" -> depth = in.number(() -> what);
      case "snap" -> hall.snap(in.number(() -> what));
      case "metric" -> {
        String metric = in.text(what);
        if (!List.of("rectilinear", "euclidean").contains(metric)) {
          throw in.unexpected(what, "\"rectilinear\" or \"euclidean\"");
        }
        hall.metric(Hall.Metric.valueOf(metric.toUpperCase(Locale.ROOT)));
      }
      case "obstacles" -> in.list(what, MAX_RECTANGLES, this::obstacle);
      default -> throw in.unknownKey("the hall", key, OF_HALL);
    }
  }

  private void obstacle(int index) {
    BlockParser obstacle = BlockParser.obstacle(in, "obstacle " + (index + 1));
    hall.obstacle(obstacle.name(), obstacle.whole());
  }

  private void sizes() {
    Set<String> named =
        in.object(
            "sizes",
            name -> {
              String what = "the size of " + in.facility("sizes", name, facilities);
              in.apply(what, () -> sizes.put(name, new SizeParser(in, what).parse()));
            });
    for (String facility : facilities) {
      if (!named.contains(facility)) {
        throw in.fault(
            "sizes leaves out " + facility + "; give it an area, or a width and a depth");
      }
    }
  }

  private Size size(String facility) {
    return Objects.requireNonNull(sizes.get(facility));
  }

  private void fixed(String facility) {
    BlockParser block = BlockParser.block(in, "the fixed block of " + facility);
    onceSized.add(() -> hall.fix(facility, block.of(size(facility))));
  }

  private void current(String facility) {
    String what = "the current block of " + facility;
    if (!in.is(JsonToken.START_ARRAY)) {
      BlockParser block = BlockParser.block(in, what);
      onceSized.add(() -> hall.current(facility, new Footprint(block.of(size(facility)))));
      return;
    }
    List<Rectangle> parts = new ArrayList<>();
    in.list(
        what,
        MAX_RECTANGLES,
        at -> parts.add(BlockParser.block(in, "part " + (at + 1) + " of " + what).whole()));
    in.apply(what, () -> hall.current(facility, new Footprint(parts)));
  }
}
