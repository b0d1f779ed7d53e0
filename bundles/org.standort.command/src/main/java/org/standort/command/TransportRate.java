package org.standort.command;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.standort.model.InputException;
import org.standort.model.Matrix;
import org.standort.model.Numbers;
import org.standort.model.Origin;
import org.standort.model.Problem;

/** Scales flows as decimals, so that 3 at a rate of 0.1 is 0.3 and not 0.30000000000000004. */
public final class TransportRate {
  /** Whole numbers below this are exact as doubles. */
  private static final double EXACT = 0x1p53;

  private final BigDecimal rate;
  private final double numerator;
  private final double denominator;

  /** Refuses a negative rate. */
  public TransportRate(double rate) {
    if (rate < 0) {
      throw new InputException(
          "the transport rate is " + Numbers.format(rate) + "; it must be 0 or more");
    }
    this.rate = BigDecimal.valueOf(rate);
    int decimals = Math.max(0, this.rate.scale());
    numerator = this.rate.movePointRight(decimals).doubleValue();
    denominator = BigDecimal.ONE.movePointRight(decimals).doubleValue();
  }

  /**
   * Gives the builder the problem's flows at this rate.
   *
   * @param option what the user has called the rate, for a warning
   */
  public void apply(
      String option, Problem problem, Problem.Builder builder, Consumer<String> notes) {
    builder.flows(scale(problem.flows())).volumes(problem.volumes());
    String text = Numbers.format(rate.doubleValue());
    String unit = problem.attributes().get("unit.flow");
    if (unit != null) {
      builder.attribute("unit.flow", unit + " × " + text);
    }
    notes.accept("All flows are multiplied by the transport rate " + text + ".");
    warnOfUnit(option + " " + text, problem, builder);
  }

  /** The option states no length, and few would mean one other than the metre in these cases. */
  private static void warnOfUnit(String given, Problem problem, Problem.Builder builder) {
    String length = problem.attributes().getOrDefault("unit.distance", "");
    Origin origin = builder.build().origin();
    boolean isConverted =
        origin.notes().stream().anyMatch(note -> note.contains("into the hall's unit"));
    if (length.matches("(?i)mm|cm|in|inch(es)?|zoll|(milli|[cz]enti)met.*")
        || (isConverted && !length.matches("(?i)m|met(er|re).*"))) {
      List<String> warnings = new ArrayList<>(origin.warnings());
      warnings.add(
          "%s counts for each %s, the unit of the distances; convert it if it is meant for each m"
              .formatted(given, length));
      builder.origin(
          new Origin(
              origin.files(), origin.notes(), warnings, origin.changes(), origin.easedRules()));
    }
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
