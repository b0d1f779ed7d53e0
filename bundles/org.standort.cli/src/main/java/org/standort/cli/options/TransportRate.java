package org.standort.cli.options;

import java.math.BigDecimal;
import org.standort.model.InputException;
import org.standort.model.Matrix;
import org.standort.model.Numbers;

/** Scales flows as decimals, so that 3 at a rate of 0.1 is 0.3 and not 0.30000000000000004. */
final class TransportRate {
  /** Whole numbers below this are exact as doubles. */
  private static final double EXACT = 0x1p53;

  private final BigDecimal rate;
  private final double numerator;
  private final double denominator;

  TransportRate(double rate) {
    if (rate < 0) {
      throw new InputException(
          "the transport rate is " + Numbers.format(rate) + "; it must be 0 or more");
    }
    this.rate = BigDecimal.valueOf(rate);
    int decimals = Math.max(0, this.rate.scale());
    numerator = this.rate.movePointRight(decimals).doubleValue();
    denominator = BigDecimal.ONE.movePointRight(decimals).doubleValue();
  }

  Matrix scale(Matrix flows) {
    return Matrix.of(flows.rows(), flows.columns(), (from, to) -> scale(flows.get(from, to)));
  }

  private double scale(double flow) {
    // The quotient of two exact numbers is rounded once, and is far quicker than BigDecimal.
    if (flow == Math.rint(flow) && Math.abs(flow * numerator) < EXACT && denominator < EXACT) {
      return flow * numerator / denominator;
    }
    return BigDecimal.valueOf(flow).multiply(rate).doubleValue();
  }
}
