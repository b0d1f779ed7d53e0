package org.standort.kernel.table;

import org.standort.api.SwapRule;
import org.standort.kernel.spi.Deltas;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Sum;

/** Deltas and swaps in O(degree), with no table. */
final class NeighbourDeltas implements Deltas {
  /** The cost is summed afresh after so many swaps a facility, before rounding errors grow. */
  private static final int SWAPS_BETWEEN_SUMS = 8;

  private final Matrix[] linear;
  private final Neighbours.Links[] quadratic;
  private final int[] locationOf;
  private final int[] facilityAt;
  private double cost;
  private double size;
  private int swapsSinceSum;

  NeighbourDeltas(Neighbours neighbours, Layout start) {
    linear = neighbours.linear.toArray(Matrix[]::new);
    quadratic = neighbours.quadratic.toArray(Neighbours.Links[]::new);
    locationOf = new int[start.facilities()];
    facilityAt = new int[start.locations()];
    moveTo(start);
  }

  Layout layout() {
    return Layout.of(facilityAt.length, locationOf);
  }

  @Override
  public String name() {
    return "neighbour-lists";
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public double delta(int r, int s) {
    int a = facilityAt[r];
    int b = facilityAt[s];
    return moving(a, r, s, b) + moving(b, s, r, a);
  }

  @Override
  public double delta(int r, int s, int t) {
    double first = delta(r, s);
    exchange(r, s);
    double second = delta(r, t);
    exchange(r, s);
    return first + second;
  }

  /** The same, from the three facilities' own costs: the layout in between may be a huge one. */
  double directDelta(int r, int s, int t) {
    double before = costsOn(r, s, t);
    exchange(r, s);
    exchange(r, t);
    double after = costsOn(r, s, t);
    exchange(r, t);
    exchange(r, s);
    return after - before;
  }

  /** All costs in which the facilities on these locations have a part. */
  private double costsOn(int r, int s, int t) {
    double sum = 0;
    for (int from : new int[] {r, s, t}) {
      int facility = facilityAt[from];
      if (facility == Layout.NONE) {
        continue;
      }
      for (Matrix costs : linear) {
        sum += costs.get(facility, from);
      }
      for (Neighbours.Links links : quadratic) {
        for (int other = 0; other < locationOf.length; other++) {
          int at = locationOf[other];
          sum += links.k.get(facility, other) * links.d.get(from, at);
          if (at != r && at != s && at != t) {
            sum += links.k.get(other, facility) * links.d.get(at, from);
          }
        }
      }
    }
    return sum;
  }

  /** The sum of the costs' absolute values when they were last summed. */
  double size() {
    return size;
  }

  /** Swaps, and sums afresh if that changes the cost. */
  void swapAfresh(int r, int s) {
    boolean changes = delta(r, s) != 0;
    exchange(r, s);
    if (changes) {
      sum();
    }
  }

  /** The change in one facility's costs. Of its link to the partner, only the outward half. */
  private double moving(int facility, int from, int to, int partner) {
    if (facility == Layout.NONE) {
      return 0;
    }
    double delta = 0;
    for (Matrix costs : linear) {
      delta += costs.get(facility, to) - costs.get(facility, from);
    }
    for (Neighbours.Links links : quadratic) {
      Matrix d = links.d;
      Neighbours.Row out = links.out[facility];
      for (int i = 0; i < out.others.length; i++) {
        int at = locationOf[out.others[i]];
        if (at != to) {
          delta += out.weights[i] * (d.get(to, at) - d.get(from, at));
        } else if (links.in != null) {
          delta += out.weights[i] * (d.get(to, from) - d.get(from, to));
        }
      }
      if (links.in != null) {
        Neighbours.Row in = links.in[facility];
        for (int i = 0; i < in.others.length; i++) {
          if (in.others[i] != partner) {
            int at = locationOf[in.others[i]];
            delta += in.weights[i] * (d.get(at, to) - d.get(at, from));
          }
        }
      }
      if (links.hasDiagonal) {
        delta += links.k.get(facility, facility) * (d.get(to, to) - d.get(from, from));
      }
    }
    return delta;
  }

  @Override
  public void swap(int r, int s) {
    cost += delta(r, s);
    exchange(r, s);
    if (++swapsSinceSum > SWAPS_BETWEEN_SUMS * locationOf.length) {
      sum();
    }
  }

  private void exchange(int r, int s) {
    int left = facilityAt[r];
    place(facilityAt[s], r);
    place(left, s);
  }

  private void place(int facility, int location) {
    facilityAt[location] = facility;
    if (facility != Layout.NONE) {
      locationOf[facility] = location;
    }
  }

  @Override
  public void moveTo(Layout layout) {
    for (int location = 0; location < facilityAt.length; location++) {
      place(layout.facilityAt(location), location);
    }
    sum();
  }

  private void sum() {
    Sum sum = new Sum();
    size = 0;
    for (int facility = 0; facility < locationOf.length; facility++) {
      int from = locationOf[facility];
      for (Matrix costs : linear) {
        add(sum, costs.get(facility, from));
      }
      for (Neighbours.Links links : quadratic) {
        add(sum, links.k.get(facility, facility) * links.d.get(from, from));
        Neighbours.Row out = links.out[facility];
        for (int i = 0; i < out.others.length; i++) {
          if (links.in != null || out.others[i] > facility) {
            add(sum, out.weights[i] * links.d.get(from, locationOf[out.others[i]]));
          }
        }
      }
    }
    cost = sum.value();
    swapsSinceSum = 0;
  }

  private void add(Sum sum, double value) {
    sum.add(value);
    size += Math.abs(value);
  }

  @Override
  public boolean ranksSwaps() {
    return false;
  }

  @Override
  public int bestSwap(SwapRule rule) {
    throw new UnsupportedOperationException("only a table ranks swaps");
  }
}
