package org.standort.format.json;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.standort.format.result.Contact;
import org.standort.format.result.FloorUse;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** Writes a hall and its layouts. Numbers keep all their digits. */
final class HallPrinter {
  private final JsonOutput json;
  private final Problem problem;

  HallPrinter(JsonOutput json, Problem problem) {
    this.json = json;
    this.problem = problem;
  }

  /** The keys of a problem that {@link HallParser} reads. */
  void hall(Hall hall) throws IOException {
    json.key("hall").object(() -> floor(hall));
    byFacility("sizes", hall.sizes(), size -> json.inline().object(() -> size(size)));
    byFacility("fixed", hall.fixed(), this::rectangle);
    byFacility("current", hall.current(), this::footprint);
  }

  /** The key {@code blocks}, if the problem is a hall's. */
  void blocks(Layout layout) throws IOException {
    if (problem.hall().isPresent()) {
      List<Rectangle> blocks = problem.blocks(layout);
      json.key("blocks")
          .object(
              () -> {
                for (int facility = 0; facility < blocks.size(); facility++) {
                  json.key(problem.facilities().get(facility));
                  rectangle(blocks.get(facility));
                }
              });
    }
  }

  /** The keys {@code floor} and {@code touching}, if the problem is a hall's. */
  void floorUse(Layout layout) throws IOException {
    Optional<FloorUse> use = FloorUse.of(problem);
    if (use.isPresent()) {
      json.key("floor").inline().object(() -> areas(use.get()));
      json.key("touching")
          .list(Contact.all(problem, layout), pair -> json.inline().object(() -> contact(pair)));
    }
  }

  private void areas(FloorUse use) throws IOException {
    json.key("area").number(use.area());
    json.key("obstacles").number(use.obstacles());
    json.key("used").number(use.used());
    json.key("spare").number(use.spare());
  }

  private void contact(Contact pair) throws IOException {
    json.key("between")
        .list(
            List.of(pair.facility(), pair.other()), at -> json.text(problem.facilities().get(at)));
    json.key("length").number(pair.length());
  }

  /** In the order of the facilities, so that equal problems have equal files. */
  private <T> void byFacility(String key, Map<String, T> values, JsonOutput.PartOf<T> value)
      throws IOException {
    Map<String, T> ordered = new LinkedHashMap<>();
    for (String facility : problem.facilities().asList()) {
      T own = values.get(facility);
      if (own != null) {
        ordered.put(facility, own);
      }
    }
    if (!ordered.isEmpty()) {
      json.key(key).object(ordered, value);
    }
  }

  private void floor(Hall hall) throws IOException {
    json.key("width").number(hall.width());
    json.key("depth").number(hall.depth());
    json.key("metric").text(hall.metric().name().toLowerCase(Locale.ROOT));
    if (hall.snap().isPresent()) {
      json.key("snap").number(hall.snap().getAsDouble());
    }
    if (!hall.obstacles().isEmpty()) {
      json.key("obstacles")
          .list(hall.obstacles(), obstacle -> json.inline().object(() -> obstacle(obstacle)));
    }
  }

  private void obstacle(Hall.Obstacle obstacle) throws IOException {
    if (!obstacle.name().isEmpty()) {
      json.key("name").text(obstacle.name());
    }
    sides(obstacle.rectangle());
  }

  private void size(Size size) throws IOException {
    if (size instanceof Size.Machine machine) {
      json.key("width").number(machine.width());
      json.key("depth").number(machine.depth());
      if (!machine.rotate()) {
        json.key("rotate").flag(false);
      }
    } else if (size instanceof Size.Department department) {
      json.key("area").number(department.area());
      boolean capped = Double.isFinite(department.maxAspect());
      if (capped) {
        json.key("maxAspect").number(department.maxAspect());
      }
      if (department.minSide() > 0 || !capped) {
        json.key("minSide").number(department.minSide());
      }
    }
    if (size.clearance() > 0) {
      json.key("clearance").number(size.clearance());
    }
  }

  private void footprint(Footprint place) throws IOException {
    if (place.isRectangle()) {
      rectangle(place.block());
    } else {
      json.list(place.parts(), this::rectangle);
    }
  }

  private void rectangle(Rectangle rectangle) throws IOException {
    json.inline().object(() -> sides(rectangle));
  }

  private void sides(Rectangle rectangle) throws IOException {
    json.key("x").number(rectangle.x());
    json.key("y").number(rectangle.y());
    json.key("width").number(rectangle.width());
    json.key("depth").number(rectangle.depth());
  }
}
