package org.standort.kernel.table;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.standort.api.ClosedForm;
import org.standort.kernel.spi.Deltas;
import org.standort.kernel.spi.Fusion;
import org.standort.kernel.spi.Passes;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** A job's closed forms, and the two ways to their deltas, each prepared when first needed. */
final class FusedTerms implements Fusion {
  /** Up to here a table pays even for a search that never asks for the best swap. */
  private static final int ALWAYS_TABLE = 256;

  /** Filling a table takes O(n^3), which beyond this eats a search's whole time. */
  private static final int MAX_TABLE = 2000;

  private final Problem problem;
  private final List<ClosedForm> terms;
  private final IntPredicate unique;
  private final @Nullable Passes vector;
  private final BooleanSupplier stopped;
  private final int freeLocations;
  private final double tolerance;
  private final Object neighboursLock = new Object();
  private @Nullable Ranks ranks;
  private @Nullable Neighbours neighbours;

  FusedTerms(
      Problem problem,
      Magnitudes terms,
      IntPredicate unique,
      @Nullable Passes vector,
      BooleanSupplier stopped) {
    this.problem = problem;
    this.terms = terms.terms;
    this.unique = unique;
    this.vector = vector;
    this.stopped = stopped;
    freeLocations = Slots.freeLocations(problem).length;
    tolerance = terms.tolerance();
  }

  static void abortIf(BooleanSupplier stopped) {
    if (stopped.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  @Override
  public double tolerance(double cost) {
    return tolerance;
  }

  @Override
  public Deltas open(Layout start) {
    return freeLocations <= ALWAYS_TABLE
        ? table(start)
        : new TableOnDemand(
            new NeighbourDeltas(neighbours(), start),
            freeLocations <= MAX_TABLE ? this::table : null);
  }

  private DeltaTable table(Layout layout) {
    Ranks shared = ranks();
    DeltaTable table =
        shared.fitsInts
            ? new IntTable(shared, vector, stopped)
            : new DoubleTable(shared, vector, stopped);
    table.begin(layout, terms.stream().mapToDouble(term -> term.cost(layout)).sum());
    return table;
  }

  private synchronized Ranks ranks() {
    if (ranks == null) {
      ranks = new Ranks(new FreePart(problem, terms, unique, stopped), tolerance == 0);
    }
    return ranks;
  }

  /** Under a lock of its own, so that no thread's start waits for another's table. */
  private Neighbours neighbours() {
    synchronized (neighboursLock) {
      if (neighbours == null) {
        neighbours = new Neighbours(terms, stopped);
      }
      return neighbours;
    }
  }
}
