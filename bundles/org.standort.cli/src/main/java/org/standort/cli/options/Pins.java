package org.standort.cli.options;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.InputException;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** The values of {@code --pin}: pins to locations, or in a hall fixed blocks. */
final class Pins {
  private static final String IN_A_HALL =
      "in a hall, write NAME=X,Y or NAME=X,Y,WIDTH,DEPTH, with the lower left corner";

  private Pins() {}

  static void apply(List<String> pins, Problem problem, Problem.Builder builder) {
    Map<String, String> given = new HashMap<>();
    Optional<Hall.Builder> hall = problem.hall().map(Hall::toBuilder);
    for (String pin : pins) {
      try {
        int split = splitOf(pin, problem);
        String facility = pin.substring(0, split).strip();
        String place = pin.substring(Math.min(split + 1, pin.length())).strip();
        String earlier = given.put(facility, place);
        if (earlier != null && !earlier.equals(place)) {
          throw new InputException(
              "%s is also pinned to %s; keep one pin"
                  .formatted(facility, earlier.isEmpty() ? "today's place" : earlier));
        }
        if (hall.isPresent()) {
          problem.facilities().indexOf(facility); // Throws for an unknown name.
          hall.get().fix(facility, block(problem.hall().orElseThrow(), facility, place));
        } else {
          builder.pin(facility, place);
        }
      } catch (InputException e) {
        throw new InputException("--pin " + pin, String.valueOf(e.getMessage()));
      }
    }
    hall.ifPresent(changed -> builder.hall(changed.build()));
  }

  /** Names may hold equals signs, so this looks for the one that ends a facility's name. */
  private static int splitOf(String pin, Problem problem) {
    int first = pin.indexOf('=');
    if (problem.hall().isPresent() && (first < 0 || problem.facilities().contains(pin.strip()))) {
      return pin.length();
    }
    if (first < 0) {
      throw new InputException("write NAME=LOCATION");
    }
    for (int at = first; at >= 0; at = pin.indexOf('=', at + 1)) {
      if (problem.facilities().contains(pin.substring(0, at).strip())) {
        return at;
      }
    }
    return first;
  }

  /** What is left out is as today, or else as the machine's size has it. */
  private static Rectangle block(Hall hall, String facility, String place) {
    Optional<Rectangle> today =
        Optional.ofNullable(hall.current().get(facility))
            .filter(Footprint::isRectangle)
            .map(Footprint::block);
    if (place.isEmpty()) {
      return today.orElseThrow(
          () -> new InputException(facility + " has no rectangle today; " + IN_A_HALL));
    }
    double[] numbers =
        Arrays.stream(place.split(",", -1))
            .mapToDouble(
                text -> Numbers.parse(text).orElseThrow(() -> new InputException(IN_A_HALL)))
            .toArray();
    if (numbers.length == 4) {
      return new Rectangle(numbers[0], numbers[1], numbers[2], numbers[3]);
    }
    if (numbers.length != 2) {
      throw new InputException(IN_A_HALL);
    }
    if (today.isPresent()) {
      return new Rectangle(numbers[0], numbers[1], today.get().width(), today.get().depth());
    }
    if (hall.sizes().get(facility) instanceof Size.Machine machine) {
      return new Rectangle(numbers[0], numbers[1], machine.width(), machine.depth());
    }
    throw new InputException(facility + " has an area but no sides; write NAME=X,Y,WIDTH,DEPTH");
  }
}
