package org.standort.format.result;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Space.Measure;

/**
 * Orders moves so that each location is free when it is needed. Moves form chains, which begin at a
 * free location, and rings. A ring is opened by parking the facility that is cheapest to move, or
 * else the smallest. In a hall, a block waits for all that it would overlap, so that several may be
 * parked at once.
 */
public final class MoveOrder {
  private final Problem problem;
  private final int[] from;
  private final Layout target;

  /** For each facility that has yet to take its location, those that still stand there. */
  private final NavigableMap<Integer, List<Integer>> waiting = new TreeMap<>();

  private final Map<Integer, List<Integer>> inTheWayOf = new HashMap<>();
  private final BitSet parked = new BitSet();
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
    List<Integer> moving =
        IntStream.range(0, from.length)
            .filter(facility -> from[facility] != target.locationOf(facility))
            .boxed()
            .toList();
    for (int facility : moving) {
      List<Integer> blockers = new ArrayList<>();
      for (int other : moving) {
        if (other != facility && overlap(from[other], target.locationOf(facility))) {
          blockers.add(other);
          inTheWayOf.computeIfAbsent(other, any -> new ArrayList<>()).add(facility);
        }
      }
      waiting.put(facility, blockers);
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

  private boolean overlap(int left, int taken) {
    return left == taken
        || (left != Layout.NONE
            && problem.hall().isPresent()
            && problem.footprint(left).gap(problem.footprint(taken))
                < -problem.hall().get().tolerance());
  }

  private List<Step> steps() {
    for (int facility : List.copyOf(waiting.keySet())) {
      if (waiting.containsKey(facility) && blockers(facility).isEmpty()) {
        follow(List.of(facility));
      }
    }
    while (!waiting.isEmpty()) {
      int aside = Collections.min(ring(waiting.firstKey()), easiestFirst());
      parked.set(aside);
      steps.add(new Step(aside, Action.PARK, from[aside], Layout.NONE));
      follow(freedBy(aside));
    }
    return List.copyOf(steps);
  }

  private Comparator<Integer> easiestFirst() {
    return Comparator.<Integer>comparingDouble(problem::moveCost)
        .thenComparingDouble(this::area)
        .thenComparing(at -> at);
  }

  private double area(int facility) {
    return problem.hall().isPresent()
        ? problem.footprint(from[facility]).block().area()
        : problem.needs(facility).measure(Measure.AREA).orElse(0);
  }

  /** Moves facilities whose locations are free, then those that wait for them, and so on. */
  private void follow(List<Integer> first) {
    Deque<Integer> free = new ArrayDeque<>(first);
    while (!free.isEmpty()) {
      int next = free.remove();
      int to = target.locationOf(next);
      waiting.remove(next);
      if (parked.get(next)) {
        steps.add(new Step(next, Action.UNPARK, Layout.NONE, to));
      } else {
        Action action = from[next] == Layout.NONE ? Action.INSTALL : Action.MOVE;
        steps.add(new Step(next, action, from[next], to));
        free.addAll(freedBy(next));
      }
    }
  }

  /** Takes a facility out of the others' way, and gives those that waited for it alone. */
  private List<Integer> freedBy(Integer gone) {
    List<Integer> freed = new ArrayList<>();
    for (int facility : inTheWayOf.getOrDefault(gone, List.of())) {
      if (blockers(facility).remove(gone) && blockers(facility).isEmpty()) {
        freed.add(facility);
      }
    }
    return freed;
  }

  private List<Integer> blockers(int facility) {
    return Objects.requireNonNull(waiting.get(facility));
  }

  /** Where all wait, going from one to whom it waits for leads into a ring. */
  private List<Integer> ring(int first) {
    Set<Integer> seen = new LinkedHashSet<>();
    int next = first;
    while (seen.add(next)) {
      next = blockers(next).get(0);
    }
    List<Integer> way = List.copyOf(seen);
    return way.subList(way.indexOf(next), way.size());
  }
}
