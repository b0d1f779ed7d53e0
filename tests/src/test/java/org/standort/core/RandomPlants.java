package org.standort.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.standort.model.DistanceRule;
import org.standort.model.FloorPlan;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Space;

/** Seeded shops with bays on both sides of an aisle, and a current layout. */
final class RandomPlants {
  private RandomPlants() {}

  /** Full of ties: facing bays, mirror images, identical machines and machines without flows. */
  static Problem.Builder symmetric(int facilities, int locations, Random random) {
    int[] kind = random.ints(facilities, 0, facilities).toArray();
    double unit = random.nextBoolean() ? 1 : 0.1;
    int sparseness = 1 + random.nextInt(4);
    Matrix kinds =
        Matrix.of(
            facilities,
            facilities,
            (a, b) -> random.nextInt(sparseness) == 0 ? unit * random.nextInt(1, 30) : 0);
    boolean twins = random.nextBoolean();
    Map<String, FloorPlan.Point> points = new HashMap<>();
    List<String> bays = new ArrayList<>(RandomProblems.names("L", locations));
    for (int l = 0; l < locations; l++) {
      points.put(bays.get(l), new FloorPlan.Point(10 * (l >> 1), 4 * (l % 2), 0));
    }
    Problem.Builder plant =
        Problem.builder(RandomProblems.names("F", facilities), bays)
            .flows(
                Matrix.of(
                    facilities, facilities, (a, b) -> a == b ? 0 : kinds.get(kind[a], kind[b])))
            .distances(
                Matrix.of(
                    locations,
                    locations,
                    (r, s) ->
                        r == s
                            ? 0
                            : 10 * Math.abs(r / 2 - s / 2) + (twins || (r + s) % 2 == 1 ? 4 : 0)))
            .floorPlan(
                random.nextBoolean() ? FloorPlan.of(points, false, List.of()) : FloorPlan.NONE);
    Collections.shuffle(bays, random);
    for (int f = 0; f < facilities; f++) {
      plant.current("F" + (f + 1), bays.get(f));
    }
    return plant;
  }

  /** With every kind of rule, at random; many of these have no feasible layout. */
  static Problem ruled(int seed, int locations) {
    Random random = new Random(seed * 7919L);
    int facilities = locations - random.nextInt(2);
    Problem.Builder plant = symmetric(facilities, locations, random);
    for (int l = 1; l <= locations; l++) {
      Space offer = Space.UNSTATED.with(Space.Measure.AREA, 40 + 20 * random.nextInt(3));
      plant.offers("L" + l, random.nextBoolean() ? offer.with("Crane") : offer);
    }
    double unit = random.nextBoolean() ? 10 : 10.1;
    for (int f = 1; f <= facilities; f++) {
      Space need = Space.UNSTATED.with(Space.Measure.AREA, 20 + random.nextInt(28));
      plant.needs("F" + f, random.nextInt(8) == 0 ? need.with("crane") : need);
      plant.moveCost("F" + f, unit * random.nextInt(seed % 10 == 0 ? -2 : 0, 9));
      if (random.nextInt(6) == 0) {
        plant.forbid("F" + f, "L" + random.nextInt(1, locations + 1));
      } else if (random.nextInt(25) == 0) {
        plant.pin("F" + f, "L" + random.nextInt(1, locations + 1));
      }
    }
    List<DistanceRule> rules = new ArrayList<>();
    for (int count = random.nextInt(4); count > 0; count--) {
      int a = random.nextInt(facilities);
      String other = "F" + (1 + (a + random.nextInt(1, facilities)) % facilities);
      boolean apart = random.nextBoolean();
      rules.add(
          new DistanceRule(
              "F" + (a + 1),
              other,
              apart ? random.nextInt(5, 22) : 0,
              apart ? Double.POSITIVE_INFINITY : random.nextInt(4, 20)));
    }
    plant.distanceRules(rules).horizon(1 + random.nextInt(4));
    if (random.nextBoolean()) {
      plant.budget(unit * random.nextInt(8, 24));
    }
    if (random.nextInt(3) == 0) {
      plant.maxMoves(random.nextInt(2, 6));
    }
    return (random.nextInt(3) == 0 ? plant.require("order") : plant).build();
  }
}
