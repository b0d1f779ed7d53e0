package org.standort.kernel.table;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.standort.api.SwapRule;
import org.standort.kernel.spi.Deltas;
import org.standort.kernel.spi.Passes;
import org.standort.model.Layout;

/**
 * All swap deltas of a layout, kept up to date in O(n^2) a step over contiguous memory. With the
 * {@link Ranks} d and k, and p(x) the item on slot x, there are two tables:
 *
 * <pre>
 * placement(u, j) = linear[u][j] + sum over ranks and x of d[j][x] * k[u][p(x)]
 * delta(i, j) = placement(p(i), j) + placement(p(j), i) - here(i) - here(j)
 *               + 2 * sum over symmetric ranks of d[i][j] * k[p(i)][p(j)]
 * </pre>
 *
 * <p>where here(i) is placement(p(i), i). Once r and s are swapped, let w[j] = placement(p(r), j) -
 * placement(p(s), j), a[j] = d[r][j] - d[s][j] and b[j] = k[p(r)][p(j)] - k[p(s)][p(j)]. For its
 * new item, delta(r, j) gains w[j] - w[r], and 2 * d[r][j] * b[j] in each symmetric rank; delta(s,
 * j) loses the like. So only rows of the placements are read, never a column. Then each rank adds
 * b[i] * a[j] to placement(p(i), j), and so takes (a[i] - a[j]) * (b[i] - b[j]) from delta(i, j).
 * The additions are owed until there is a batch of them, since the walk through memory costs more
 * than the arithmetic; whatever reads a placement adds what is owed.
 *
 * <p>Both tables are cut into strips as {@link Passes} describes; delta(r, s) with r below s is in
 * column r, row s. Where both are in one strip, column s has a copy in row r, so that a pass need
 * not tell the halves of that square apart; the first column with some value always has the
 * original. The pass leaves each column's least delta. It knows nothing of tabu lists: {@link
 * #bestSwap} offers the rule the least delta, hides it if refused, and offers the next; a tabu
 * search refuses only a few a step. Swaps that are excluded for good carry a penalty, so that they
 * seldom come up.
 */
abstract class DeltaTable implements Deltas {
  /** Preparing the vector passes costs more than the whole of a search that ends before this. */
  private static final int CELLS_WORTH_VECTORS = 200_000;

  /** The deltas are kept up for this many swaps after a scan; then refilling them is cheaper. */
  private static final int SWAPS_WITHOUT_SCAN = 4;

  /** With inexact numbers the tables are refilled after so many swaps a slot, at 2% of the time. */
  private static final int SWAPS_BETWEEN_REFILLS = 32;

  /** The placements are filled from so many rows of flows at a time. */
  static final int FILL_ROWS = 64;

  final Ranks ranks;
  final int size;
  final int width;
  final int log;

  /** The size, rounded up to whole strips. */
  final int length;

  final int[] itemOn;
  final int[] placementsAt;
  final int placementsLength;
  final int deltasLength;
  Passes passes;

  private final int[] deltasAt;
  private final int[] slotOf;
  private final int[] slotOfLocation;
  private final String name;
  private final BooleanSupplier stopped;
  private final int[] hiddenPairs;

  private @Nullable Passes awaited;
  private long cellsUpdated;
  private double startCost;
  private double startUnits;
  private double units;
  private int swapsSinceScan = SWAPS_WITHOUT_SCAN + 1;
  private int swapsSinceRefill;

  DeltaTable(Ranks ranks, @Nullable Passes vector, BooleanSupplier stopped, int lead) {
    this.ranks = ranks;
    this.stopped = stopped;
    size = ranks.slots.size;
    slotOfLocation = ranks.slots.slotOfLocation;
    name = (vector == null ? "plain-" : "vector-") + (ranks.fitsInts ? "int32" : "float64");
    width = vector == null ? PlainPasses.DEFAULT_WIDTH : vector.width(!ranks.fitsInts);
    log = Integer.numberOfTrailingZeros(width);
    length = (size + width - 1) / width * width;
    passes = new PlainPasses(width);
    awaited = vector;
    itemOn = new int[size];
    slotOf = new int[size];
    placementsAt = new int[size];
    deltasAt = new int[size];
    int placements = lead;
    int deltas = lead;
    for (int column = 0; column < size; column += width) {
      for (int slot = column; slot < Math.min(size, column + width); slot++) {
        placementsAt[slot] = placements + slot - column;
        deltasAt[slot] = deltas + slot - column - column * width;
      }
      placements += size * width;
      deltas += (size - column) * width;
    }
    placementsLength = placements;
    deltasLength = deltas;
    // Each refusal costs O(n), so beyond n of them one scan of the whole table is cheaper.
    hiddenPairs = new int[size / 2];
  }

  /** What the item would cost on the slot. */
  abstract double placement(int item, int slot);

  abstract double here(int slot);

  abstract void fillPlacements();

  abstract void fillDeltas();

  /** The delta of two slots, from the placements. */
  abstract double deltaInUnits(int r, int s);

  /** Brings the tables up to date after {@link #itemOn} has changed at r and s. */
  abstract void update(int r, int s, boolean withDeltas);

  /** The stored delta of slots r and s, with r below s. */
  abstract double stored(int r, int s);

  /** No delta in the column is below this. */
  abstract double leastOf(int column);

  /** The first column that holds the least delta. */
  abstract int leastColumn();

  /** The first row that holds the column's least delta. */
  abstract int leastRow(int column);

  /** Takes a delta out of the table, and keeps it in the numbered place. */
  abstract void hide(int r, int s, int place);

  abstract void restore(int r, int s, int place);

  final int deltaAt(int column, int row) {
    return deltasAt[column] + (row << log);
  }

  final boolean isExcluded(int r, int s) {
    return ranks.slots.excludesSwaps && isExcluded(itemOn[r], r, s);
  }

  private boolean isExcluded(int item, int from, int to) {
    Slots slots = ranks.slots;
    return slots.kind[item] == slots.kind[itemOn[to]]
        || (slots.forbidsPlacements
            && (slots.forbidden[item][to] || slots.forbidden[itemOn[to]][from]));
  }

  /** Whether the swap of r and s, just made, has excluded that of r and j (1) or freed it (-1). */
  final int addedExclusions(int r, int s, int j) {
    return (isExcluded(itemOn[r], r, j) ? 1 : 0) - (isExcluded(itemOn[s], r, j) ? 1 : 0);
  }

  final void beforeLongWork() {
    FusedTerms.abortIf(stopped);
    switchIfReady();
  }

  private void switchIfReady() {
    cellsUpdated += (long) size * size;
    if (awaited != null
        && awaited.ready(!ranks.fitsInts, ranks.d.length > 1, cellsUpdated > CELLS_WORTH_VECTORS)) {
      passes = awaited;
      awaited = null;
    }
  }

  final void begin(Layout layout, double cost) {
    int blank = ranks.slots.facilityOfItem.length;
    for (int slot = 0; slot < size; slot++) {
      int facility = layout.facilityAt(ranks.slots.locationOfSlot[slot]);
      itemOn[slot] = facility == Layout.NONE ? blank++ : ranks.slots.itemOfFacility[facility];
      slotOf[itemOn[slot]] = slot;
    }
    fillPlacements();
    startCost = cost;
    startUnits = sumUnits();
    units = startUnits;
  }

  /** The cost in units. The placements count each link twice and each linear cost once. */
  private double sumUnits() {
    double twice = 0;
    for (int slot = 0; slot < size; slot++) {
      twice += here(slot) + ranks.linear[itemOn[slot]][slot];
    }
    return twice / 2;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final double cost() {
    return startCost + (units - startUnits) / ranks.unit;
  }

  @Override
  public final double delta(int r, int s) {
    return deltaInUnits(slotOfLocation[r], slotOfLocation[s]) / ranks.unit;
  }

  @Override
  public final double delta(int first, int second, int third) {
    int r = slotOfLocation[first];
    int s = slotOfLocation[second];
    int t = slotOfLocation[third];
    return (following(r, s, t) + following(s, t, r) + following(t, r, s)) / ranks.unit;
  }

  /** The item on r moving to s, corrected for the item on s, which does not stay but goes to t. */
  private double following(int r, int s, int t) {
    double delta = placement(itemOn[r], s) - here(r);
    for (int rank = 0; rank < ranks.d.length; rank++) {
      double[][] d = ranks.d[rank];
      delta += ranks.k[rank][itemOn[r]][itemOn[s]] * (d[s][t] - d[r][t] + d[r][s]);
    }
    return delta;
  }

  @Override
  public final void swap(int r, int s) {
    swapSlots(slotOfLocation[r], slotOfLocation[s]);
  }

  private void swapSlots(int r, int s) {
    switchIfReady();
    if (ranks.exact) { // The table has the delta at hand, unless it is out of date or penalised.
      boolean known = swapsSinceScan <= SWAPS_WITHOUT_SCAN && !ranks.slots.excludesSwaps;
      units += known ? stored(Math.min(r, s), Math.max(r, s)) : deltaInUnits(r, s);
    }
    int left = itemOn[r];
    itemOn[r] = itemOn[s];
    itemOn[s] = left;
    slotOf[itemOn[r]] = r;
    slotOf[left] = s;
    swapsSinceScan = Math.min(swapsSinceScan, SWAPS_WITHOUT_SCAN) + 1;
    update(r, s, swapsSinceScan <= SWAPS_WITHOUT_SCAN);
    if (!ranks.exact) {
      if (++swapsSinceRefill > SWAPS_BETWEEN_REFILLS * size) {
        swapsSinceRefill = 0;
        swapsSinceScan = SWAPS_WITHOUT_SCAN + 1;
        fillPlacements();
      }
      units = sumUnits();
    }
  }

  /** Costs one update of the placements for each facility that moves. */
  @Override
  public final void moveTo(Layout layout) {
    swapsSinceScan = SWAPS_WITHOUT_SCAN + 1;
    int[] facilityOfItem = ranks.slots.facilityOfItem;
    for (int item = 0; item < facilityOfItem.length; item++) {
      int slot = slotOfLocation[layout.locationOf(facilityOfItem[item])];
      if (slotOf[item] != slot) {
        FusedTerms.abortIf(stopped);
        swapSlots(slotOf[item], slot);
      }
    }
  }

  @Override
  public final boolean ranksSwaps() {
    return true;
  }

  private void beginScan() {
    if (swapsSinceScan > SWAPS_WITHOUT_SCAN) {
      fillDeltas();
    }
    swapsSinceScan = 0;
  }

  @Override
  public final void visitSwaps(double limit, SwapRule visitor) {
    beginScan();
    scan(visitor, Math.nextUp(limit * ranks.unit));
  }

  @Override
  public final int bestSwap(SwapRule rule) {
    beginScan();
    int found = NO_SWAP;
    int hidden = 0;
    while (found == NO_SWAP && hidden < hiddenPairs.length) {
      int r = leastColumn();
      int s = leastRow(r);
      if (isExcluded(r, s)) {
        break; // A penalty came up, so the table's order is no longer that of the deltas.
      }
      found = offer(rule, r, s, stored(r, s));
      if (found == NO_SWAP) {
        hiddenPairs[hidden] = r << 16 | s;
        hide(r, s, hidden++);
      }
    }
    if (found == NO_SWAP) {
      found = scan(rule, Double.POSITIVE_INFINITY);
    }
    while (hidden-- > 0) {
      restore(hiddenPairs[hidden] >> 16, hiddenPairs[hidden] & 0xffff, hidden);
    }
    return found;
  }

  /** The best admitted swap with a delta below the limit, in units. */
  private int scan(SwapRule rule, double limit) {
    int found = NO_SWAP;
    double least =
        Math.min(
            limit, ranks.fitsInts ? Integer.MAX_VALUE - ranks.spareBits : Double.POSITIVE_INFINITY);
    for (int r = 0; r < size; r++) {
      int end = leastOf(r) < least ? size : 0;
      for (int s = r + 1; s < end; s++) {
        double value = stored(r, s);
        if (value < least && !isExcluded(r, s)) {
          int swap = offer(rule, r, s, value);
          if (swap != NO_SWAP) {
            found = swap;
            least = value;
          }
        }
      }
    }
    return found;
  }

  private int offer(SwapRule rule, int r, int s, double value) {
    int first = ranks.slots.locationOfSlot[r];
    int second = ranks.slots.locationOfSlot[s];
    return rule.admits(first, second, value / ranks.unit) ? first << 16 | second : NO_SWAP;
  }
}
