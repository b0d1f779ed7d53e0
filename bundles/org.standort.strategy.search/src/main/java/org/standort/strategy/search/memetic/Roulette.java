package org.standort.strategy.search.memetic;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Chooses among a few ways of doing something, favouring those that have lately succeeded. */
final class Roulette {
  /** How much of its record a way keeps at each of its trials: about the last hundred count. */
  private static final double MEMORY = 0.99;

  /** The share of choices that is made blindly, so that no way is given up for good. */
  private static final double BLIND = 0.15;

  private final double[] successes;
  private final double[] trials;

  Roulette(int ways) {
    successes = new double[ways];
    trials = new double[ways];
  }

  int choose(RandomGenerator random) {
    if (random.nextDouble() < BLIND) {
      return random.nextInt(trials.length);
    }
    double left =
        random.nextDouble() * IntStream.range(0, trials.length).mapToDouble(this::weight).sum();
    int way = 0;
    while (way < trials.length - 1 && left > weight(way)) {
      left -= weight(way++);
    }
    return way;
  }

  private double weight(int way) {
    double rate = (successes[way] + 1) / (trials[way] + 2);
    return rate * rate * rate;
  }

  void report(int way, boolean success) {
    successes[way] = successes[way] * MEMORY + (success ? 1 : 0);
    trials[way] = trials[way] * MEMORY + 1;
  }
}
