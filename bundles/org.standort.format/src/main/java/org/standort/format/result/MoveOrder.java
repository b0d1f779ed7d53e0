package org.standort.format.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Space.Measure;

/**
 * Orders moves so that each location is free when it is needed. Moves form chains, which begin at a
 * free location, and rings. A ring is opened by parking the facility that is cheapest to move, or
 * else the smallest.
 */
public final class MoveOrder {
  private final Problem problem;
  private final int[] from;
  private final Layout target;
  private final int[] holder;
  private final boolean[] done;
  private final List<Step> steps = new ArrayList<>();

  /** What is done in a step. */
  public enum Action {
    MOVE,
    /** The facility leaves its location, and waits aside. */
    PARK,
    /** The facility that waited takes its location. */
    UNPARK,
    /** A new facility takes its location. */
    INSTALL
  }

  /**
   * One step on the floor.
   *
   * @param facility who
   * @param action what
   * @param from the location that it leaves, or {@link Layout#NONE}
   * @param to the location that it takes, or {@link Layout#NONE}
   */
  public record Step(int facility, Action action, int from, int to) {}

  private MoveOrder(Problem problem, IntUnaryOperator start, Layout target) {
    this.problem = problem;
    this.target = target;
    from = IntStream.range(0, target.facilities()).map(start).toArray();
    holder = new int[target.locations()];
    done = new boolean[from.length];
    Arrays.fill(holder, Layout.NONE);
    for (int facility = 0; facility < from.length; facility++) {
      done[facility] = from[facility] == target.locationOf(facility);
      if (from[facility] != Layout.NONE) {
        holder[from[facility]] = facility;
      }
    }
  }

  /**
   * The steps to a layout.
   *
   * @param start each facility's location before them; {@link Layout#NONE} for a new one
   */
  public static List<Step> of(Problem problem, IntUnaryOperator start, Layout target) {
    return new MoveOrder(problem, start, target).steps();
  }

  private List<Step> steps() {
    for (int facility = 0; facility < from.length; facility++) {
      if (holder[target.locationOf(facility)] == Layout.NONE) {
        follow(facility);
      }
    }
    for (int facility = 0; facility < from.length; facility++) {
      if (!done[facility]) {
        int parked = Collections.min(ring(facility), easiestFirst());
        done[parked] = true;
        steps.add(new Step(parked, Action.PARK, from[parked], Layout.NONE));
        follow(target.facilityAt(from[parked]));
        steps.add(new Step(parked, Action.UNPARK, Layout.NONE, target.locationOf(parked)));
      }
    }
    return List.copyOf(steps);
  }

  private Comparator<Integer> easiestFirst() {
    return Comparator.<Integer>comparingDouble(problem::moveCost)
        .thenComparingDouble(at -> problem.needs(at).measure(Measure.AREA).orElse(0))
        .thenComparing(at -> at);
  }

  /** Moves a facility whose location is free, then the one that waits for it, and so on. */
  private void follow(int first) {
    int next = first;
    while (next != Layout.NONE && !done[next]) {
      boolean isNew = from[next] == Layout.NONE;
      done[next] = true;
      steps.add(
          new Step(
              next, isNew ? Action.INSTALL : Action.MOVE, from[next], target.locationOf(next)));
      next = isNew ? Layout.NONE : target.facilityAt(from[next]);
    }
  }

  private List<Integer> ring(int member) {
    List<Integer> ring = new ArrayList<>();
    int next = member;
    do {
      ring.add(next);
      next = target.facilityAt(from[next]);
    } while (next != member);
    return ring;
  }
}
