package org.standort.kernel.table;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.standort.kernel.spi.Passes;

/**
 * The table in 32-bit lanes, for terms that {@link Ranks} has proven to fit. Products may wrap on
 * the way; the sums that are kept do not. {@link DoubleTable} is its twin for other numbers.
 */
final class IntTable extends DeltaTable {
  /** With the array's header, this puts the first strip on a cache line if the object is. */
  private static final int LEAD = 12;

  private static final int HIDDEN = Integer.MAX_VALUE;

  private final int[][][] d;
  private final int[][][] k;
  private final int[] placements;
  private final int[] deltas;
  private final int[] here;
  private final int[] least;
  private final int[] hidden;
  private final int[] rowR;
  private final int[] rowS;
  private final int[] zeros;
  private final int[][] a;
  private final int[][] b;
  private final int[][] bByItem;
  private final int[][] owedAcross;
  private final int[][] owedDown;
  private final int[] factors = new int[Passes.BATCH];
  private final int penalty;

  /** The low bits of a stored delta, which hold its row; 0 where there is no room for that. */
  private final int rowBits;

  private int owed;

  IntTable(Ranks ranks, @Nullable Passes vector, BooleanSupplier stopped) {
    super(ranks, vector, stopped, LEAD);
    d = ranks.wholeD;
    k = ranks.wholeK;
    placements = new int[placementsLength];
    deltas = new int[deltasLength];
    here = new int[length];
    least = new int[length];
    Arrays.fill(least, HIDDEN);
    hidden = new int[size];
    rowR = new int[length];
    rowS = new int[length];
    zeros = new int[length];
    a = new int[d.length][length];
    b = new int[d.length][length];
    bByItem = new int[d.length][length];
    owedAcross = new int[Passes.BATCH][length];
    owedDown = new int[Passes.BATCH][length];
    rowBits = ranks.spareBits;
    penalty = (int) (Integer.MAX_VALUE - 1 - Math.ceil(ranks.deltaBound) - rowBits) & ~rowBits;
  }

  @Override
  double placement(int item, int slot) {
    return cell(item, slot);
  }

  private int cell(int item, int slot) {
    int value = placements[placementsAt[slot] + (item << log)];
    for (int t = 0; t < owed; t++) {
      value += owedDown[t][item] * owedAcross[t][slot];
    }
    return value;
  }

  @Override
  double here(int slot) {
    return here[slot];
  }

  @Override
  void fillPlacements() {
    owed = 0;
    for (int item = 0; item < size; item++) {
      for (int slot = 0; slot < size; slot++) {
        placements[placementsAt[slot] + (item << log)] = (int) ranks.linear[item][slot];
      }
    }
    int[][] across = new int[Passes.BATCH][];
    int[][] down = new int[Passes.BATCH][];
    for (int rank = 0; rank < d.length; rank++) {
      // A few rows at a time, so that a strip stays in the cache while they are added to it.
      for (int first = 0; first < size; first += FILL_ROWS) {
        beforeLongWork();
        for (int column = 0; column < size; column += width) {
          for (int x = first; x < Math.min(size, first + FILL_ROWS); x += Passes.BATCH) {
            for (int t = 0; t < Passes.BATCH; t++) {
              across[t] = x + t < size ? d[rank][x + t] : zeros;
              down[t] = x + t < size ? k[rank][itemOn[x + t]] : zeros;
            }
            passes.addBatch(placements, placementsAt[column], size, column, across, down);
          }
        }
      }
    }
    for (int slot = 0; slot < size; slot++) {
      here[slot] = cell(itemOn[slot], slot);
    }
  }

  @Override
  double deltaInUnits(int r, int s) {
    return cell(itemOn[r], s) + cell(itemOn[s], r) - here[r] - here[s] + between(r, s);
  }

  /** What the placements of a swap miss: the link between its two items. */
  private int between(int r, int s) {
    int link = 0;
    for (int rank = 0; rank < ranks.symmetric; rank++) {
      link += 2 * d[rank][r][s] * k[rank][itemOn[r]][itemOn[s]];
    }
    return link;
  }

  @Override
  void fillDeltas() {
    for (int t = owed; t < Passes.BATCH; t++) {
      Arrays.fill(owedDown[t], 0);
    }
    addOwed();
    for (int r = 0; r < size; r++) {
      int item = itemOn[r];
      for (int s = r + 1, cell = placementsAt[r]; s < size; s++) {
        rowR[s] =
            placements[placementsAt[s] + (item << log)]
                + placements[cell + (itemOn[s] << log)]
                - here[r]
                - here[s];
      }
      for (int rank = 0; rank < ranks.symmetric; rank++) {
        int[] distances = d[rank][r];
        int[] flows = k[rank][item];
        for (int s = r + 1; s < size; s++) {
          rowR[s] += 2 * distances[s] * flows[itemOn[s]];
        }
      }
      deltas[deltaAt(r, r)] = HIDDEN;
      for (int s = r + 1; s < size; s++) {
        store(r, s, rowR[s]);
      }
    }
    for (int column = 0; column < size; column += width) {
      passes.findLeast(deltas, deltaAt(column, column), size, column, least);
    }
  }

  private void store(int r, int s, int delta) {
    set(r, s, delta + (isExcluded(r, s) ? penalty : 0) + (s & rowBits));
  }

  private void set(int r, int s, int value) {
    deltas[deltaAt(r, s)] = value;
    if ((r ^ s) < width) {
      deltas[deltaAt(s, r)] = value;
    }
  }

  @Override
  void update(int r, int s, boolean withDeltas) {
    int nowOnR = cell(itemOn[r], r);
    int nowOnS = cell(itemOn[s], s);
    int atR = nowOnR - here[r];
    int atS = here[s] - nowOnS;
    here[r] = nowOnR;
    here[s] = nowOnS;
    if (withDeltas) {
      beginRows(itemOn[r], itemOn[s], atR, atS);
    }
    for (int rank = 0; rank < d.length; rank++) {
      link(rank, r, s);
    }
    if (withDeltas) {
      addRows(r, s);
      store(Math.min(r, s), Math.max(r, s), atS - atR + between(r, s));
      for (int rank = 0; rank < d.length; rank += 2) {
        shiftDeltas(rank);
      }
    }
    for (int rank = 0; rank < d.length; rank++) {
      owe(rank);
    }
  }

  private void beginRows(int onR, int onS, int atR, int atS) {
    for (int t = 0; t < Passes.BATCH; t++) {
      factors[t] = t < owed ? owedDown[t][onR] - owedDown[t][onS] : 0;
    }
    passes.subtractRows(
        placements,
        LEAD + (onR << log),
        LEAD + (onS << log),
        size,
        owedAcross,
        factors,
        atR,
        atS,
        rowR,
        rowS);
  }

  /** Finds a rank's vectors a and b, and adds its links to the two rows. */
  private void link(int rank, int r, int s) {
    int[] byItem = bByItem[rank];
    int[] bySlot = b[rank];
    passes.subtract(k[rank][itemOn[r]], k[rank][itemOn[s]], byItem);
    for (int j = 0; j < itemOn.length; j++) {
      bySlot[j] = byItem[itemOn[j]];
    }
    int weight = rank < ranks.symmetric ? 2 : 0;
    passes.link(d[rank][r], d[rank][s], bySlot, weight, rowR, rowS, a[rank], here);
  }

  private void addRows(int r, int s) {
    if (ranks.slots.excludesSwaps) {
      for (int j = 0; j < size; j++) {
        rowR[j] += penalty * addedExclusions(r, s, j);
        rowS[j] += penalty * addedExclusions(s, r, j);
      }
    }
    rowR[r] = 0;
    rowS[s] = 0;
    passes.addToSlot(deltas, LEAD, size, r, rowR);
    passes.addToSlot(deltas, LEAD, size, s, rowS);
  }

  private void shiftDeltas(int rank) {
    for (int column = 0; column < size; column += width) {
      int at = deltaAt(column, column);
      if (rank + 1 == d.length) {
        passes.shift(deltas, at, size, column, least, a[rank], b[rank]);
      } else {
        passes.shift(deltas, at, size, column, least, a[rank], b[rank], a[rank + 1], b[rank + 1]);
      }
    }
  }

  private void owe(int rank) {
    int[] spare = owedAcross[owed];
    owedAcross[owed] = a[rank];
    a[rank] = spare;
    spare = owedDown[owed];
    owedDown[owed] = bByItem[rank];
    bByItem[rank] = spare;
    if (++owed == Passes.BATCH) {
      addOwed();
    }
  }

  private void addOwed() {
    for (int column = 0; column < size; column += width) {
      passes.addBatch(placements, placementsAt[column], size, column, owedAcross, owedDown);
    }
    owed = 0;
  }

  @Override
  double stored(int r, int s) {
    return deltas[deltaAt(r, s)] & ~rowBits;
  }

  @Override
  double leastOf(int column) {
    return least[column] & ~rowBits;
  }

  @Override
  int leastColumn() {
    return passes.indexOfLeast(least, rowBits);
  }

  @Override
  int leastRow(int column) {
    int min = least[column];
    if (rowBits != 0) {
      return min & rowBits;
    }
    int i = column + 1;
    for (int cell = deltaAt(column, i); deltas[cell] != min; cell += width) {
      i++;
    }
    return i;
  }

  @Override
  void hide(int r, int s, int place) {
    hidden[place] = deltas[deltaAt(r, s)];
    set(r, s, HIDDEN);
    int column = r & -width;
    passes.findLeast(deltas, deltaAt(column, column), size, column, least);
  }

  @Override
  void restore(int r, int s, int place) {
    set(r, s, hidden[place]);
    least[r] = Math.min(least[r], hidden[place]);
  }
}
