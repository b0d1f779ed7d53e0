package org.standort.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.standort.model.DistanceRule;
import org.standort.model.Footprint;
import org.standort.model.Hall;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** Halls with all features mixed, each made around a layout that keeps its rules. */
final class RandomHalls {
  private static final int BAY = 10;

  private RandomHalls() {}

  static List<String> names(int n) {
    return IntStream.range(0, n).mapToObj(i -> "F" + (char) ('a' + i)).toList();
  }

  /** One facility or obstacle to a bay, at least 1 from the bay's right and upper edge. */
  static Problem of(Random random) {
    int columns = 2 + random.nextInt(3);
    int rows = 2 + random.nextInt(2);
    List<Rectangle> places = new ArrayList<>();
    for (int bay = 0; bay < columns * rows; bay++) {
      int x = BAY * (bay % columns);
      int y = BAY * (bay / columns);
      places.add(new Rectangle(x, y, 4 + random.nextInt(6), 4 + random.nextInt(6)));
    }
    Collections.shuffle(places, random);
    int n = places.size() - random.nextInt(3);
    List<String> names = names(n);
    Hall.Builder hall = Hall.builder(BAY * columns, BAY * rows);
    hall.metric(random.nextBoolean() ? Hall.Metric.EUCLIDEAN : Hall.Metric.RECTILINEAR);
    places.subList(n, places.size()).forEach(place -> hall.obstacle("", place));
    if (random.nextInt(3) == 0) {
      hall.snap(0.5);
    }
    boolean hasToday = random.nextInt(4) > 0;
    int oddOne = random.nextInt(3) == 0 ? random.nextInt(n) : -1;
    for (int f = 0; f < n; f++) {
      Rectangle place = places.get(f);
      double clearance = random.nextInt(3) == 0 ? 1 : 0;
      hall.size(
          names.get(f),
          random.nextBoolean()
              ? new Size.Machine(place.width(), place.depth(), random.nextBoolean(), clearance)
              : new Size.Department(place.area(), 3, random.nextInt(4), clearance));
      if (random.nextInt(8) == 0) {
        hall.fix(names.get(f), place);
      }
      if (hasToday && f != oddOne) {
        hall.current(names.get(f), new Footprint(place));
      } else if (hasToday && random.nextInt(3) > 0) {
        hall.current(names.get(f), misshapen(place, random));
      }
    }
    Problem.Builder problem =
        Problem.builder(names, hall.build())
            .flows(Matrix.of(n, n, (a, b) -> random.nextInt(3) == 0 ? random.nextInt(20) : 0))
            .distanceRules(rules(names, places, random));
    if (random.nextBoolean()) {
      problem.relationships(Matrix.of(n, n, (a, b) -> a < b ? random.nextInt(4) - 1 : 0));
    }
    if (hasToday) {
      limitMoves(problem, hall.build(), random);
    }
    return problem.build();
  }

  /** An L, or a rectangle that is too small. */
  private static Footprint misshapen(Rectangle place, Random random) {
    Rectangle foot = new Rectangle(place.x(), place.y(), place.width(), 2);
    return random.nextBoolean()
        ? new Footprint(foot)
        : new Footprint(List.of(foot, new Rectangle(place.x(), place.y() + 2, 2, 2)));
  }

  private static List<DistanceRule> rules(
      List<String> names, List<Rectangle> places, Random random) {
    List<DistanceRule> rules = new ArrayList<>();
    for (int left = random.nextInt(3); left > 0; left--) {
      int a = random.nextInt(names.size() - 1);
      int b = a + 1 + random.nextInt(names.size() - 1 - a);
      double gap = HallReference.gap(places.get(a), places.get(b));
      rules.add(
          random.nextBoolean()
              ? new DistanceRule(names.get(a), names.get(b), gap, Double.POSITIVE_INFINITY)
              : new DistanceRule(names.get(a), names.get(b), 0, gap));
    }
    return rules;
  }

  private static void limitMoves(Problem.Builder problem, Hall hall, Random random) {
    if (random.nextBoolean()) {
      hall.current().keySet().forEach(name -> problem.moveCost(name, 10 * random.nextInt(10)));
      problem.horizon(1 + random.nextInt(4));
      if (random.nextBoolean()) {
        problem.budget(90 + random.nextInt(100));
      }
    }
    if (random.nextInt(3) == 0) {
      problem.maxMoves(1 + random.nextInt(4));
    }
  }
}
