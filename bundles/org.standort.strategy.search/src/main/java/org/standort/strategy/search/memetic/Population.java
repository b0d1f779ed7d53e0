package org.standort.strategy.search.memetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.standort.strategy.search.parts.Kinds;
import org.standort.strategy.search.parts.Member;

/** The best layouts that keep a given distance from each other, cheapest first. */
final class Population {
  private final int capacity;
  private final Kinds kinds;
  private List<Member> members = List.of();

  Population(int capacity, Kinds kinds) {
    this.kinds = kinds;
    this.capacity = capacity;
  }

  boolean contains(Member member) {
    return members.contains(member);
  }

  boolean isFull() {
    return members.size() == capacity;
  }

  Member get(int index) {
    return members.get(index);
  }

  int size() {
    return members.size();
  }

  /**
   * Chooses the survivors one by one: the cheapest that is not too near to one chosen before, and
   * where all are, the farthest.
   */
  void admit(List<Member> children, double minDistance) {
    Member[] all =
        Stream.concat(members.stream(), children.stream())
            .sorted(Comparator.comparingDouble(Member::cost))
            .toArray(Member[]::new);
    int[] nearest = new int[all.length];
    Arrays.fill(nearest, Integer.MAX_VALUE);
    List<Member> survivors = new ArrayList<>();
    while (survivors.size() < Math.min(capacity, all.length)) {
      int next = 0;
      for (int i = 1; i < all.length && nearest[next] < minDistance; i++) {
        next = nearest[i] > nearest[next] ? i : next;
      }
      survivors.add(all[next]);
      nearest[next] = -1;
      for (int i = 0; i < all.length; i++) {
        if (nearest[i] > 0) {
          nearest[i] = Math.min(nearest[i], kinds.distance(all[i].layout(), all[next].layout()));
        }
      }
    }
    members = survivors;
  }
}
