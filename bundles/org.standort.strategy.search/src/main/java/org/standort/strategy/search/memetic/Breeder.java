package org.standort.strategy.search.memetic;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.strategy.search.parts.Kinds;
import org.standort.strategy.search.parts.Member;

/** Makes one thread's children: a crossover, a mutation if it is too like a parent, a tabu run. */
final class Breeder {
  /** Short tenures suit noise; long ones get past swaps that hardly change the cost. */
  private static final double[] TENURES = {0.22, 0.7, 2.4};

  /** A child starts at least this share of the span from either parent, or it would fall back. */
  private static final double NOVELTY = 0.2;

  private final Search search;
  private final int span;
  private final RandomGenerator random;
  private final Crossover crossover;
  private final Kinds kinds;
  private final Mirrors mirrors;
  private final ShortTabu tabu;
  private final Roulette tenures;
  private final Roulette crossovers = new Roulette(2);
  private final List<Birth> births = new ArrayList<>();

  private record Birth(Member child, int tenure, int crossover) {}

  /** Takes the greatest distance that two layouts can have, and the {@code UniformityCheck}. */
  Breeder(Search search, Kinds kinds, int span, boolean noise) {
    this.span = span;
    this.kinds = kinds;
    mirrors = new Mirrors(search);
    tenures = new Roulette(noise ? 1 : TENURES.length);
    this.search = search;
    random = search.random();
    crossover = new Crossover(search.problem(), kinds, random);
    tabu = new ShortTabu(search, kinds);
  }

  /** An improved version of the layout. */
  Member founder(Layout layout, Population population, long steps) {
    search.moveTo(layout);
    return facingBest(tabu.run(steps, TENURES[tenures.choose(random)]), population);
  }

  private Member facingBest(Member member, Population population) {
    return population.size() == 0
        ? member
        : new Member(mirrors.facing(member.layout(), population.get(0).layout()), member.cost());
  }

  /** Searches on from the present layout with the longest tenures. */
  void roam(long steps) {
    tabu.run(steps, TENURES[TENURES.length - 1]);
  }

  /** A child of two random members. */
  Member child(Population population, long steps) {
    int first = random.nextInt(population.size());
    Layout mother = population.get(first).layout();
    int second = (first + 1 + random.nextInt(population.size() - 1)) % population.size();
    Layout father = mirrors.facing(population.get(second).layout(), mother);
    int kind = crossovers.choose(random);
    Layout layout =
        search.repair(
            kind == 0 ? crossover.uniform(mother, father) : crossover.cohesive(mother, father));
    search.moveTo(layout);
    int novel = Math.min(kinds.distance(layout, mother), kinds.distance(layout, father));
    for (; novel < NOVELTY * span && !search.stopped(); novel += 2) {
      search.shake();
    }
    int tenure = tenures.choose(random);
    Member child = facingBest(tabu.run(steps, TENURES[tenure]), population);
    births.add(new Birth(child, tenure, kind));
    return child;
  }

  /** Learns from which of the last children have survived. */
  void learn(Population population) {
    for (Birth birth : births) {
      boolean survived = population.contains(birth.child());
      tenures.report(birth.tenure(), survived);
      crossovers.report(birth.crossover(), survived);
    }
    births.clear();
  }
}
