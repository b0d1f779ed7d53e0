package org.standort.format.json;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.standort.model.InputException;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** Reads one rectangle. A machine's may leave out its sides, which can come later in the file. */
final class BlockParser {
  private static final List<String> CORNER = List.of("x", "y");
  private static final List<String> WHOLE = List.of("x", "y", "width", "depth");
  private static final List<String> NAMED = List.of("x", "y", "width", "depth", "name");

  private final String what;
  private final Function<String, InputException> place;
  private final Map<String, Double> numbers = new HashMap<>();
  private String name = "";

  private BlockParser(JsonInput in, String what, List<String> known) {
    this.what = what;
    place = in.here();
    Set<String> keys =
        in.object(
            what,
            key -> {
              if (!known.contains(key)) {
                throw in.unknownKey(what, key, known);
              } else if (key.equals("name")) {
                name = in.text("name in " + what);
              } else {
                numbers.put(key, in.number(() -> key + " in " + what));
              }
            });
    boolean hasSide = keys.contains("width") || keys.contains("depth");
    in.requireKeys(what, keys, hasSide ? WHOLE : CORNER);
  }

  static BlockParser block(JsonInput in, String what) {
    return new BlockParser(in, what, WHOLE);
  }

  static BlockParser obstacle(JsonInput in, String what) {
    return new BlockParser(in, what, NAMED);
  }

  String name() {
    return name;
  }

  /** The rectangle, which must have its sides. */
  Rectangle whole() {
    if (!numbers.containsKey("width")) {
      throw place.apply(
          what + " has no \"width\" and \"depth\"; only a machine may leave them out");
    }
    return withSides(number("width"), number("depth"));
  }

  /** The block of a facility of this size. A machine without sides is not turned. */
  Rectangle of(Size size) {
    return size instanceof Size.Machine machine && !numbers.containsKey("width")
        ? withSides(machine.width(), machine.depth())
        : whole();
  }

  private Rectangle withSides(double width, double depth) {
    try {
      return new Rectangle(number("x"), number("y"), width, depth);
    } catch (InputException complaint) {
      throw place.apply(what + ": " + complaint.getMessage());
    }
  }

  private double number(String key) {
    return Objects.requireNonNull(numbers.get(key));
  }
}
