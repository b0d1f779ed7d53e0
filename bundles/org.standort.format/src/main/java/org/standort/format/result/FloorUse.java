package org.standort.format.result;

import java.util.Optional;
import org.standort.model.Hall;
import org.standort.model.Problem;
import org.standort.model.Size;
import org.standort.model.Sum;

/**
 * How a hall's floor is shared out, which is the same in every feasible layout.
 *
 * @param area all within the walls
 * @param obstacles what obstacles cover of that
 * @param used the facilities' areas, without their clearances
 * @param spare the rest; negative if there is too little room
 */
public record FloorUse(double area, double obstacles, double used, double spare) {
  /** Empty unless the problem has a hall. */
  public static Optional<FloorUse> of(Problem problem) {
    return problem.hall().map(FloorUse::of);
  }

  private static FloorUse of(Hall hall) {
    double area = Sum.of(hall.width() * hall.depth());
    double open = hall.openArea();
    double used = Sum.of(hall.sizes().values().stream().mapToDouble(Size::area).toArray());
    double spare = Figures.difference(open, used);
    boolean isFull = Math.abs(spare) <= hall.tolerance() * Math.min(hall.width(), hall.depth());
    return new FloorUse(area, Figures.difference(area, open), used, isFull ? 0 : spare);
  }

  /** The figures as a sentence, with the unit of areas, which may be empty. */
  public String describe(String unit) {
    String units = unit.isEmpty() ? "square units" : unit;
    double open = area - obstacles;
    Optional<Percent> share = Percent.of(spare == 0 ? open : used, open);
    String rest = Figures.of(Math.abs(spare), units) + (spare > 0 ? " are spare" : " are lacking");
    return "The facilities take %s of %s of open floor%s; %s."
        .formatted(
            Figures.of(used),
            Figures.of(open, units),
            share.map(known -> " (" + known.whole() + ")").orElse(""),
            spare == 0 ? "the hall is full" : rest);
  }
}
