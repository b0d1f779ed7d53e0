package org.standort.engine.hall;

import java.time.Duration;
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

/** Finds a feasible layout of a hall to begin on, or says why there is none. */
final class FirstBlocks {
  /** Tries to keep plug-ins' rules, times the facilities squared: some seconds' worth. */
  private static final int WORK = 5_000_000;

  /** What a try takes besides, in the same measure. */
  private static final int OVERHEAD = 300;

  private static final int FEWEST_TRIES = 100;

  /** After so many shifts, two facilities are exchanged and others pushed aside. */
  private static final int SHIFTS = 40;

  /** In place of one such exchange in so many, it begins afresh; as rarely, no breach is heeded. */
  private static final int RARELY = 8;

  /** The clock only guards against rules that are far slower than the count assumes. */
  private static final Duration LONGEST = Duration.ofSeconds(10);

  private final long began = System.nanoTime();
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
            .or(() -> nearToday(packer))
            .or(() -> packer.firstLayout(seed).filter(this::isValid))
            .orElseThrow(conflicts::noneFound);
    List<String> breaches = rules.pluginBreaches(first);
    return breaches.isEmpty()
        ? first
        : withinPluginRules(first, breaches)
            .or(() -> today)
            .orElseThrow(() -> Conflicts.undecided(breaches));
  }

  private Optional<List<Rectangle>> nearToday(Packer packer) {
    return rules.hall.current().isEmpty()
        ? Optional.empty()
        : new NearToday(rules).find(rough -> repaired(rough, packer));
  }

  private boolean isValid(List<Rectangle> blocks) {
    return rules.ownBreaches(blocks).isEmpty();
  }

  private Optional<List<Rectangle>> repaired(List<Rectangle> rough, Packer packer) {
    return isValid(rough)
        ? Optional.of(rough)
        : packer.repair(rough, () -> false).filter(this::isValid);
  }

  /** Changes facilities that the breaches name, for as long as those get no more. */
  private Optional<List<Rectangle>> withinPluginRules(List<Rectangle> first, List<String> broken) {
    int n = rules.facilities;
    // Without weights, a repair does not draw together what a rule wants apart.
    Packer packer = new Packer(rules.problem, Matrix.of(n, n, (a, b) -> 0));
    SplittableRandom random = new SplittableRandom(seed);
    Shifts shifts = new Shifts(rules, random);
    List<Rectangle> present = first;
    List<String> breaches = broken;
    int tries = shifts.free.length == 0 ? 0 : Math.max(FEWEST_TRIES, WORK / (n * n + OVERHEAD));
    for (int attempt = 1; attempt <= tries && !breaches.isEmpty() && !isLate(); attempt++) {
      int facility = suspect(shifts.free, breaches, random);
      Optional<List<Rectangle>> next;
      if (attempt % (RARELY * SHIFTS) == 0) {
        next = packer.firstLayout(random.nextLong()).filter(this::isValid);
      } else if (attempt % SHIFTS == 0) {
        List<Rectangle> exchanged = new ArrayList<>(present);
        shifts.exchange(exchanged, facility, shifts.anyFree());
        next = repaired(exchanged, packer);
      } else {
        next = Optional.of(shifts.of(present, facility)).filter(this::isValid);
      }
      List<String> left = next.map(rules::pluginBreaches).orElse(breaches);
      if (next.isPresent() && left.size() <= breaches.size()) {
        present = next.get();
        breaches = left;
      }
    }
    return breaches.isEmpty() ? Optional.of(backTowards(first, present)) : Optional.empty();
  }

  /** Undoes the changes that the rules do not need. */
  private List<Rectangle> backTowards(List<Rectangle> first, List<Rectangle> feasible) {
    List<Rectangle> blocks = new ArrayList<>(feasible);
    for (int turn = 0; turn < 2 * blocks.size() && !isLate(); turn++) {
      int facility = turn % blocks.size();
      Rectangle changed = blocks.set(facility, first.get(facility));
      if (!changed.equals(first.get(facility))
          && !(rules.hasRoom(blocks, facility) && rules.breaches(blocks).isEmpty())) {
        blocks.set(facility, changed);
      }
    }
    return blocks;
  }

  private boolean isLate() {
    return System.nanoTime() - began > LONGEST.toNanos();
  }

  private int suspect(int[] free, List<String> breaches, SplittableRandom random) {
    String breach = breaches.get(random.nextInt(breaches.size()));
    int[] named = IntStream.of(free).filter(f -> breach.contains(rules.name(f))).toArray();
    int[] among = named.length == 0 || random.nextInt(RARELY) == 0 ? free : named;
    return among[random.nextInt(among.length)];
  }
}
