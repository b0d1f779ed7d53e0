package org.standort.strategy.search.capped;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.function.IntConsumer;
import org.standort.api.Search;
import org.standort.model.Layout;

/**
 * A descent that makes the swap with the most gain for the weight of its moves. It looks only at
 * locations that it is told of or has changed, each in O(n) deltas, and again only when their turn
 * has come. All its swaps can be taken back.
 */
final class GreedySwaps {
  /** The weight of a swap that adds none: so little that such swaps come first. */
  static final double LEAST_WEIGHT = 1e-3;

  private final Search search;
  private final MoveWeights weights;
  private final IntConsumer listener;
  private final PriorityQueue<Offer> queue =
      new PriorityQueue<>((a, b) -> Double.compare(b.worth(), a.worth()));
  private final BitSet queued = new BitSet();
  private final Deque<int[]> made = new ArrayDeque<>();
  private int moves;
  private int cap;

  /** A location's best swap when it was last looked at, or else a guess at its worth. */
  private record Offer(double worth, int from, int to, double delta) {}

  GreedySwaps(Search search, MoveWeights weights, IntConsumer listener) {
    this.search = search;
    this.weights = weights;
    this.listener = listener;
  }

  /** Begins at the present layout, with a cap beside the problem's own limits. */
  void begin(int mostMoves) {
    cap = mostMoves;
    moves = search.problem().moves(search.layout());
    keep();
    queue.clear();
    queued.clear();
    listener.accept(moves);
  }

  double delta(int r, int s) {
    int added = moves + 2 > cap ? weights.addedMoves(r, s) : 0;
    return added > 0 && moves + added > cap ? Double.POSITIVE_INFINITY : search.delta(r, s);
  }

  /** Makes an allowed swap, unless the search has stopped. */
  void swap(int r, int s) {
    if (!search.stopped()) {
      exchange(r, s);
      made.push(new int[] {r, s});
      lookAt(r, Double.POSITIVE_INFINITY);
      lookAt(s, Double.POSITIVE_INFINITY);
    }
  }

  private void exchange(int r, int s) {
    moves += weights.addedMoves(r, s);
    search.swap(r, s);
    listener.accept(moves);
  }

  void keep() {
    made.clear();
  }

  /** Takes back the swaps since {@link #keep}. */
  void undo() {
    while (!made.isEmpty() && !search.stopped()) {
      int[] swap = made.pop();
      exchange(swap[0], swap[1]);
    }
  }

  void lookAt(int location, double guess) {
    add(new Offer(guess, location, Layout.NONE, 0));
  }

  private void add(Offer offer) {
    if (!queued.get(offer.from())) {
      queued.set(offer.from());
      queue.add(offer);
    }
  }

  /** Descends, and leaves one location, or {@link Layout#NONE}, as it is. */
  void descend(int locked) {
    while (!queue.isEmpty()) {
      Offer offer = queue.remove();
      queued.clear(offer.from());
      if (offer.from() == locked || search.stopped()) {
        continue;
      }
      if (offer.to() != Layout.NONE && delta(offer.from(), offer.to()) == offer.delta()) {
        swap(offer.from(), offer.to());
      } else {
        scan(offer.from(), locked);
      }
    }
  }

  private void scan(int from, int locked) {
    double limit = -search.tolerance();
    Offer best = null;
    for (int to = search.problem().locations().size() - 1; to >= 0; to--) {
      double delta = to == locked ? 0 : delta(from, to);
      if (delta < limit) {
        double worth = -delta / Math.max(LEAST_WEIGHT, weights.addedWeight(from, to));
        if (best == null || worth > best.worth()) {
          best = new Offer(worth, from, to, delta);
        }
      }
    }
    if (best != null) {
      add(best);
    }
  }
}
