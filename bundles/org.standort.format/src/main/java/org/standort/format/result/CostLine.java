package org.standort.format.result;

import java.util.Optional;

/**
 * One term, or a sum of terms, for a layout and for today's.
 *
 * @param name the term's name, or that of the sum
 * @param cost what the layout costs
 * @param current what today's layout costs, if that is known
 * @param isAmount whether nothing in it is a score or negative. Only then does 0 mean "nothing", so
 *     that percentages make sense.
 */
public record CostLine(String name, double cost, Optional<Double> current, boolean isAmount) {
  /** Today's cost less the layout's. */
  public Optional<Double> saving() {
    return current.map(today -> Figures.difference(today, cost));
  }

  /** The saving as a part of today's cost, where that means something. */
  public Optional<Percent> savedShare() {
    return current
        .filter(today -> isAmount)
        .flatMap(today -> Percent.of(Figures.difference(today, cost), today));
  }

  /** A part of the layout's cost, where that means something. */
  public Optional<Percent> shareOf(double part) {
    return isAmount && part >= 0 ? Percent.of(part, cost) : Optional.empty();
  }
}
