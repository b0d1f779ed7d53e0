package org.standort.model.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the units among a problem's attributes say about money and time. None is converted. */
public final class StatedUnits {
  /** What parts the unit of the volumes from the rates that the flows were multiplied by. */
  private static final String TIMES = " × ";

  private static final Map<String, String> PERIODS =
      Map.of(
          "year", "year|years|yr|y|a|annum|jahr",
          "quarter", "quarter|quartal",
          "month", "month|months|mo|mon|monat",
          "week", "week|weeks|wk|woche",
          "day", "day|days|d|tag",
          "shift", "shift|schicht",
          "hour", "hour|hr|h|stunde|std",
          "period", "period|periode");

  private static final Pattern PER =
      Pattern.compile("(?i)(.*?)\\s*(?:/|\\b(?:per|pro|je|an?|each)\\s|\\bp\\.)\\s*(\\p{L}+)\\.?");

  private final String flow;
  private final Unit volume;
  private final Unit cost;
  private final Unit move;
  private final String distance;
  private final boolean rated;

  /** False if the move costs only share the unit of a cost for each period. */
  private final boolean statesMoveUnit;

  /** A unit such as EUR/year: the whole, what is counted, and the period if there is one. */
  private record Unit(String text, String counted, Optional<String> period) {
    static Unit of(String text) {
      Matcher per = PER.matcher(text);
      if (text.length() < 100 && per.matches()) {
        for (Map.Entry<String, String> period : PERIODS.entrySet()) {
          if (per.group(2).toLowerCase(Locale.ROOT).matches(period.getValue())) {
            return new Unit(text, per.group(1), Optional.of(period.getKey()));
          }
        }
      }
      return new Unit(text, text, Optional.empty());
    }

    String currency() {
      return spelt(counted);
    }
  }

  /**
   * Reads the attributes.
   *
   * @param rated whether the flows are known to differ from the volumes
   */
  public StatedUnits(Map<String, String> attributes, boolean rated) {
    flow = attributes.getOrDefault("unit.flow", "").strip();
    volume = Unit.of(flow.split(TIMES, -1)[0]);
    distance = attributes.getOrDefault("unit.distance", "").strip();
    String costs = attributes.getOrDefault("unit.cost", "").strip();
    String moves = attributes.getOrDefault("unit.moveCost", "").strip();
    cost = Unit.of(costs.isEmpty() ? moves : costs);
    move = Unit.of(moves.isEmpty() ? cost.counted() : moves);
    this.rated = rated || flow.contains(TIMES);
    statesMoveUnit = !moves.isEmpty() || cost.period().isEmpty();
  }

  private static String spelt(String unit) {
    return unit.toLowerCase(Locale.ROOT)
        .replaceAll("€|euros?", "eur")
        .replaceAll("(us)?\\$|dollars?", "usd")
        .replace("£", "gbp");
  }

  /** The unit of the volumes, without any rate. */
  public String volume() {
    return volume.text();
  }

  /** The period in which running costs arise, such as {@code week}. */
  public Optional<String> period() {
    return cost.period().or(volume::period);
  }

  /** The unit of the move costs. Only a horizon shows that they are paid once, if no unit does. */
  public String moveCost(boolean hasHorizon) {
    return statesMoveUnit || hasHorizon ? move.text() : cost.text();
  }

  /** The unit of the running costs, such as {@code EUR/week}, or else {@code per week}. */
  public String runningCost() {
    if (cost.period().isPresent() || period().isEmpty()) {
      return cost.text();
    }
    return (cost.text().isEmpty() ? "per " : cost.text() + "/") + period().get();
  }

  /** The unit of volume times distance, if both are stated and no rate makes money of them. */
  public Optional<String> transportEffort() {
    boolean isMoney =
        rated
            || !cost.text().equals(move.text())
            || (!cost.text().isEmpty() && spelt(flow).contains(cost.currency()));
    return isMoney || flow.isEmpty() || distance.isEmpty()
        ? Optional.empty()
        : Optional.of(distance + TIMES + flow);
  }

  /** Whether the units show that move costs are paid once, and the others in each period. */
  public boolean showsOneOffMoves() {
    return statesMoveUnit
        && !move.text().isEmpty()
        && move.period().isEmpty()
        && period().isPresent();
  }

  /**
   * The unit of a transport rate, such as {@code EUR/(pallets × m)}; empty if not all are stated.
   */
  public String rate() {
    if (cost.counted().isEmpty()
        || cost.counted().contains("/")
        || flow.isEmpty()
        || distance.isEmpty()) {
      return "";
    }
    return periodMismatch().isPresent()
        ? cost.text() + " for each " + volume.text() + TIMES + distance
        : cost.counted() + "/(" + volume.counted() + TIMES + distance + ")";
  }

  /** Why the volumes do not give the running costs, if the two are for different periods. */
  public Optional<String> periodMismatch() {
    String ofVolumes = volume.period().orElse("period");
    String ofCosts = cost.period().orElse("period");
    if (ofVolumes.equals(ofCosts) || ofVolumes.equals("period") || ofCosts.equals("period")) {
      return Optional.empty();
    }
    return Optional.of(
        ("the volumes are in %s but the costs in %s, so one %s's transport counts as a whole %s's,"
                + " and the saving and payback are wrong unless the transport rate includes the"
                + " conversion; give both for the same period")
            .formatted(volume.text(), cost.text(), ofVolumes, ofCosts));
  }

  /** Why move costs in these units cannot be set against the running costs. */
  public List<String> mismatches(boolean hasHorizon, boolean onlyTransport) {
    List<String> warnings = new ArrayList<>();
    String period = period().orElse("period");
    if (!hasHorizon && showsOneOffMoves()) {
      warnings.add(
          ("the move costs are paid once (%s), but were weighed against the running costs of a"
                  + " single %s; set a horizon: the number of %ss in which the moves must pay back")
              .formatted(move.text(), period, period));
    } else if (hasHorizon && move.period().isPresent()) {
      warnings.add(
          ("the move costs are in %s, but the horizon takes them to be paid once; give their full"
                  + " amounts, or no horizon")
              .formatted(move.text()));
    } else if (move.period().isPresent() && !move.period().equals(period())) {
      warnings.add(
          "the move costs are in %s, but the running costs arise each %s; give both for one period"
              .formatted(move.text(), period));
    }
    if (!move.currency().equals(cost.currency()) && !cost.currency().isEmpty()) {
      warnings.add(
          "the move costs are in %s and the running costs in %s, and units are never converted"
              .formatted(move.text(), cost.text()));
    }
    if (onlyTransport && !move.text().isEmpty() && transportEffort().isPresent()) {
      warnings.add(
          ("the move costs are in %s, but transport is counted in %s, each as 1 %s; set a"
                  + " transport rate: what one unit of volume costs over one unit of distance")
              .formatted(move.text(), transportEffort().get(), move.counted()));
    }
    return warnings;
  }
}
