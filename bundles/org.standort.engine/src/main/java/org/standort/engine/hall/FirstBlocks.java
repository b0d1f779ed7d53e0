package org.standort.engine.hall;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.standort.engine.constraints.Conflicts;
import org.standort.kernel.hall.Packer;
import org.standort.model.InfeasibleException;
import org.standort.model.Matrix;
import org.standort.model.Rectangle;
import org.standort.model.Sum;

/** Finds a feasible layout of a hall to begin on, or says why there is none. */
final class FirstBlocks {
  /** Tries to keep plug-ins' rules, times the facilities squared: some seconds' worth. */
  private static final int WORK = 100_000;

  private static final int FEWEST_TRIES = 8;
  private static final int MOST_TRIES = 500;

  /** One try in so many begins afresh, and one moves a facility that no breach names. */
  private static final int RARELY = 8;

  /** So many places are looked at for one where a block can stand without pushing others. */
  private static final int PLACES = 30;

  /** A random place is drawn from this far beyond the walls, as rules often want a wall. */
  private static final double BEYOND_WALLS = 0.15;

  private final HallRules rules;
  private final Matrix weights;
  private final long seed;

  FirstBlocks(HallRules rules, Matrix weights, long seed) {
    this.rules = rules;
    this.weights = weights;
    this.seed = seed;
  }

  /**
   * The wished layout or else today's, repaired if need be; failing that, any.
   *
   * @throws InfeasibleException if there is none, or none was found
   */
  List<Rectangle> find(Optional<List<Rectangle>> wish) {
    if (wish.isPresent() && rules.breaches(wish.get()).isEmpty()) {
      return wish.get();
    }
    Optional<List<Rectangle>> today = rules.feasibleToday();
    if (wish.isEmpty() && today.isPresent()) {
      return today.get();
    }
    HallConflicts conflicts = new HallConflicts(rules);
    if (today.isEmpty()) {
      conflicts.refuseWhatCannotFit();
    }
    Packer packer = new Packer(rules.problem, weights);
    List<Rectangle> first =
        wish.flatMap(rough -> repaired(rough, packer))
            .or(() -> today)
            .or(() -> packer.firstLayout(seed).filter(this::isValid))
            .orElseThrow(conflicts::noneFound);
    List<String> breaches = rules.pluginBreaches(first);
    return breaches.isEmpty()
        ? first
        : withinPluginRules(first, breaches)
            .or(() -> today)
            .orElseThrow(() -> Conflicts.undecided(breaches));
  }

  private boolean isValid(List<Rectangle> blocks) {
    return rules.ownBreaches(blocks).isEmpty();
  }

  private Optional<List<Rectangle>> repaired(List<Rectangle> rough, Packer packer) {
    return isValid(rough)
        ? Optional.of(rough)
        : packer.repair(rough, () -> false).filter(this::isValid);
  }

  /** Moves facilities that the breaches name, for as long as those get no more. */
  private Optional<List<Rectangle>> withinPluginRules(List<Rectangle> first, List<String> broken) {
    int n = rules.facilities;
    int[] free = IntStream.range(0, n).filter(f -> rules.fixed(f) == null).toArray();
    // Without weights, a repair does not draw together what a rule wants apart.
    Packer packer = new Packer(rules.problem, Matrix.of(n, n, (a, b) -> 0));
    SplittableRandom random = new SplittableRandom(seed);
    List<Rectangle> present = first;
    List<String> breaches = broken;
    int tries = free.length == 0 ? 0 : Math.max(FEWEST_TRIES, Math.min(WORK / n / n, MOST_TRIES));
    for (int attempt = 1; attempt <= tries && !breaches.isEmpty(); attempt++) {
      Optional<List<Rectangle>> next =
          attempt % RARELY == 0
              ? packer.firstLayout(random.nextLong()).filter(this::isValid)
              : repaired(shaken(present, suspect(free, breaches, random), free, random), packer);
      List<String> left = next.map(rules::pluginBreaches).orElse(breaches);
      if (next.isPresent() && left.size() <= breaches.size()) {
        present = next.get();
        breaches = left;
      }
    }
    return breaches.isEmpty() ? Optional.of(present) : Optional.empty();
  }

  private int suspect(int[] free, List<String> breaches, SplittableRandom random) {
    String breach = breaches.get(random.nextInt(breaches.size()));
    int[] named = IntStream.of(free).filter(f -> breach.contains(rules.name(f))).toArray();
    int[] among = named.length == 0 || random.nextInt(RARELY) == 0 ? free : named;
    return among[random.nextInt(among.length)];
  }

  /** The layout with a facility on free floor, or else in the place of another. */
  private List<Rectangle> shaken(
      List<Rectangle> blocks, int facility, int[] free, SplittableRandom random) {
    List<Rectangle> changed = new ArrayList<>(blocks);
    Rectangle block = blocks.get(facility);
    for (int places = random.nextBoolean() ? PLACES : 0; places > 0; places--) {
      double x = anywhere(rules.hall.width() - block.width(), random);
      double y = anywhere(rules.hall.depth() - block.depth(), random);
      changed.set(facility, new Rectangle(x, y, block.width(), block.depth()));
      if (isValid(changed)) {
        return changed;
      }
    }
    int other = free[random.nextInt(free.length)];
    changed.set(facility, block.centredOn(blocks.get(other)));
    changed.set(other, blocks.get(other).centredOn(block));
    return changed;
  }

  private double anywhere(double range, SplittableRandom random) {
    double position =
        range * Math.max(0, Math.min(1, random.nextDouble(-BEYOND_WALLS, 1 + BEYOND_WALLS)));
    double step = rules.hall.snap().orElse(0);
    return step == 0 ? position : Sum.of(Math.floor(position / step) * step);
  }
}
