package org.standort.format.result;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * A part of a whole. Whether it means anything is for the caller to know; {@link CostLine} does for
 * costs.
 *
 * @param share the part, with 1 for the whole
 */
public record Percent(double share) {
  /** Empty unless the whole is positive. */
  public static Optional<Percent> of(double part, double whole) {
    return whole > 0 && Double.isFinite(100 * part / whole)
        ? Optional.of(new Percent(part / whole))
        : Optional.empty();
  }

  /** The same without its sign. */
  public Percent size() {
    return new Percent(Math.abs(share));
  }

  /** In percent, to one decimal. */
  public double rounded() {
    return tenths().doubleValue();
  }

  /** In whole percent, such as {@code 59%}, unless that would look like nothing or the whole. */
  public String whole() {
    long whole = Math.round(100 * share);
    return (whole == 0 || whole == 100) && whole != 100 * share ? toString() : whole + "%";
  }

  private BigDecimal tenths() {
    return BigDecimal.valueOf(share).movePointRight(2).setScale(1, RoundingMode.HALF_UP);
  }

  /** Such as {@code 12.5%}. Rounding makes no part look like nothing, or like the whole. */
  @Override
  public String toString() {
    if (share != 0 && rounded() == 0) {
      return share > 0 ? "under 0.1%" : "-0.0%";
    }
    return share < 1 && rounded() == 100 ? "over 99.9%" : tenths() + "%";
  }
}
