package org.standort.format.json;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.standort.model.Size;

/** Reads the size of one facility in a hall. */
final class SizeParser {
  private static final List<String> SIDES = List.of("width", "depth");
  private static final List<String> OF_DEPARTMENTS = List.of("area", "maxAspect", "minSide");
  private static final List<String> KEYS =
      List.of("area", "maxAspect", "minSide", "width", "depth", "rotate", "clearance");

  private final JsonInput in;
  private final String what;
  private final Map<String, Double> numbers = new HashMap<>();
  private boolean rotate = true;

  SizeParser(JsonInput in, String what) {
    this.in = in;
    this.what = what;
  }

  Size parse() {
    Set<String> keys = in.object(what, this::member);
    return SIDES.stream().anyMatch(keys::contains) ? machine(keys) : department(keys);
  }

  private void member(String key) {
    if (key.equals("rotate")) {
      rotate = in.flag("rotate in " + what);
    } else if (KEYS.contains(key)) {
      numbers.put(key, in.number(() -> key + " in " + what));
    } else {
      throw in.unknownKey(what, key, KEYS);
    }
  }

  private Size machine(Set<String> keys) {
    for (String key : OF_DEPARTMENTS) {
      if (keys.contains(key)) {
        throw in.fault(
            "%s has both a side and \"%s\"; give a machine its width and depth, or a department its area"
                .formatted(what, key));
      }
    }
    in.requireKeys(what, keys, SIDES);
    return new Size.Machine(number("width"), number("depth"), rotate, number("clearance"));
  }

  private Size department(Set<String> keys) {
    if (!keys.contains("area")) {
      throw in.fault(what + " has no \"area\"; give that, or \"width\" and \"depth\"");
    }
    if (!rotate) {
      throw in.fault(what + " forbids turning, but has no sides; give \"width\" and \"depth\"");
    }
    double unstated =
        keys.contains("minSide") ? Double.POSITIVE_INFINITY : Size.Department.DEFAULT_ASPECT;
    return new Size.Department(
        number("area"),
        numbers.getOrDefault("maxAspect", unstated),
        number("minSide"),
        number("clearance"));
  }

  private double number(String key) {
    return numbers.getOrDefault(key, 0.0);
  }
}
