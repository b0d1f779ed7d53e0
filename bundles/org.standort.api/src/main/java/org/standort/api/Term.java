package org.standort.api;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.standort.model.Layout;

/**
 * One term of one problem's objective. Several threads call it at once. It must give a finite cost
 * for every layout, feasible or not, and the same one each time.
 *
 * <p>{@link LinearTerm} and {@link QuadraticTerm} are the closed forms, which the kernel fuses and
 * runs at full speed. Any other term works through {@link #delta}, or a {@link Tracker}.
 */
@ConsumerType
@FunctionalInterface
public interface Term {
  /** What the layout costs. */
  double cost(Layout layout);

  /**
   * What swapping the contents of two different locations adds to the cost. Either may be empty.
   * The default prices both layouts in full.
   */
  default double delta(Layout layout, int r, int s) {
    return cost(layout.swapped(r, s)) - cost(layout);
  }

  /**
   * A new tracker that begins at the layout, if this term has such. A search asks for one whenever
   * it goes to another layout other than by swaps, and never where there is a closed form.
   */
  default Optional<Tracker> track(Layout start) {
    return Optional.empty();
  }

  /** The same costs in closed form, if there is one. */
  default Optional<ClosedForm> closedForm() {
    return Optional.empty();
  }
}
