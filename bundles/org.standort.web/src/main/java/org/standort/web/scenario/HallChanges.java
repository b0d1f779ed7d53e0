package org.standort.web.scenario;

import java.util.List;
import org.standort.model.Hall;
import org.standort.model.InputException;
import org.standort.model.Problem;
import org.standort.model.Size;

/** Fixed blocks, sizes and the grid in place of those that were read. */
final class HallChanges {
  private static final List<String> KEYS = List.of("fixed", "sizes", "snap");

  private HallChanges() {}

  static void apply(Problem base, Problem.Builder problem, BodyPart body) {
    List<BodyPart> given = KEYS.stream().map(body::get).filter(BodyPart::isGiven).toList();
    if (given.isEmpty()) {
      return;
    }
    Hall.Builder hall = base.hall().orElseThrow(given.get(0)::needsHall).toBuilder();
    body.get("fixed")
        .members()
        .forEach(
            (facility, block) -> {
              base.facilities().indexOf(facility);
              if (block.isGiven()) {
                hall.fix(facility, block.rectangle(facility));
              } else {
                hall.unfix(facility);
              }
            });
    body.get("sizes")
        .members()
        .forEach((facility, size) -> hall.size(facility, size(facility, size)));
    if (body.get("snap").isGiven()) {
      hall.snap(body.get("snap").number());
    }
    problem.hall(hall.build());
  }

  private static Size size(String facility, BodyPart size) {
    try {
      return size.get("area").isGiven() ? department(size) : machine(size);
    } catch (InputException bad) {
      throw new InputException("the size of " + facility + ": " + bad.getMessage());
    }
  }

  private static Size department(BodyPart size) {
    size.having(List.of("area", "maxAspect", "minSide", "clearance"));
    double usual =
        size.get("minSide").isGiven() ? Double.POSITIVE_INFINITY : Size.Department.DEFAULT_ASPECT;
    return new Size.Department(
        size.get("area").number(),
        size.get("maxAspect").numberOr(usual),
        size.get("minSide").numberOr(0),
        size.get("clearance").numberOr(0));
  }

  private static Size machine(BodyPart size) {
    if (!size.get("width").isGiven() || !size.get("depth").isGiven()) {
      throw size.refusal("takes an \"area\", or a \"width\" and a \"depth\", for each facility");
    }
    size.having(List.of("width", "depth", "rotate", "clearance"));
    return new Size.Machine(
        size.get("width").number(),
        size.get("depth").number(),
        !size.get("rotate").isGiven() || size.get("rotate").flag(),
        size.get("clearance").numberOr(0));
  }
}
