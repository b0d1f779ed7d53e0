package org.standort.web.scenario;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.standort.model.InputException;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Space;
import org.standort.model.Space.Measure;
import org.standort.model.Sum;

/** Single flows, sizes and move costs in place of those that were read. */
final class DataChanges {
  private static final String FEATURES = "features";
  private static final List<String> SPACE_KEYS =
      Stream.concat(Arrays.stream(Measure.values()).map(Measure::label), Stream.of(FEATURES))
          .toList();

  /** Rates that differ by less are the same but for binary noise. */
  private static final double NOISE = 1e-12;

  private final Problem base;
  private final Problem.Builder problem;

  DataChanges(Problem base, Problem.Builder problem) {
    this.base = base;
    this.problem = problem;
  }

  void apply(BodyPart body) {
    changeFlows(body.get("flows").items());
    body.get("needs").members().forEach((facility, space) -> problem.needs(facility, space(space)));
    body.get("offers")
        .members()
        .forEach((location, space) -> problem.offers(location, space(space)));
    body.get("moveCosts")
        .members()
        .forEach((facility, cost) -> problem.moveCost(facility, cost.number()));
  }

  private static Space space(BodyPart given) {
    Space space = Space.UNSTATED;
    for (Measure measure : Measure.values()) {
      BodyPart value = given.having(SPACE_KEYS).get(measure.label());
      space = value.isGiven() ? space.with(measure, value.number()) : space;
    }
    for (String feature : given.get(FEATURES).names()) {
      space = space.with(feature);
    }
    return space;
  }

  private void changeFlows(List<BodyPart> changes) {
    if (changes.isEmpty()) {
      return;
    }
    int size = base.facilities().size();
    Map<Integer, Double> volumes = new HashMap<>();
    Map<Integer, Double> flows = new HashMap<>();
    for (BodyPart change : changes) {
      change.having(List.of("from", "to", "volume"));
      int from = base.facilities().indexOf(change.get("from").name());
      int to = base.facilities().indexOf(change.get("to").name());
      double volume = change.get("volume").number();
      if (volumes.put(from * size + to, volume) != null) {
        throw change.refusal("has " + flow(from, to) + " twice; keep one");
      }
      flows.put(from * size + to, volume == 0 ? 0 : weighted(from, to, volume));
    }
    problem.flows(changed(base.flows(), flows)).volumes(changed(base.volumes(), volumes));
  }

  private String flow(int from, int to) {
    return "the flow from " + base.facilities().get(from) + " to " + base.facilities().get(to);
  }

  private static Matrix changed(Matrix old, Map<Integer, Double> cells) {
    int size = old.rows();
    return Matrix.of(size, size, (a, b) -> cells.getOrDefault(a * size + b, old.get(a, b)));
  }

  /** A volume at the rate that its flow had; a new flow takes the rate that all others share. */
  private double weighted(int from, int to, double volume) {
    if (base.volumes().equals(base.flows())) {
      return volume;
    }
    double rate = base.volumes().get(from, to) == 0 ? sharedRate() : rate(from, to);
    if (Double.isNaN(rate)) {
      throw new InputException(
          "the flows have different unit costs, and that of %s is not known; add it to the file"
              .formatted(flow(from, to)));
    }
    return Sum.of(volume * rate);
  }

  private double rate(int from, int to) {
    return base.flows().get(from, to) / base.volumes().get(from, to);
  }

  /** NaN if there is none. */
  private double sharedRate() {
    double shared = Double.NaN;
    for (int from = 0; from < base.volumes().rows(); from++) {
      for (int to = 0; to < base.volumes().rows(); to++) {
        if (base.volumes().get(from, to) != 0) {
          if (Math.abs(rate(from, to) - shared) > NOISE * Math.abs(shared)) {
            return Double.NaN;
          }
          shared = rate(from, to);
        }
      }
    }
    return shared;
  }
}
