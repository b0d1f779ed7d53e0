package org.standort.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/** The state of a traced search just before a step, or at its end. */
@ProviderType
public interface TraceStep {
  /** The steps made so far. */
  long number();

  /** The problem; that of a hall {@linkplain Problem#draw drawn} with this step's layout. */
  Problem problem();

  /** The layout. */
  Layout layout();

  /** Its cost. */
  double cost();

  /**
   * The delta of swapping two locations (row and column); infinite where that is not allowed. In a
   * hall it is the strategy's estimate, and infinite for all that it does not consider.
   */
  Matrix deltas();

  /** The locations of the move about to be made, each passing its content on; none at the end. */
  List<Integer> move();
}
