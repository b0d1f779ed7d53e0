package org.standort.kernel.spi;

import org.osgi.annotation.versioning.ProviderType;
import org.standort.model.Layout;

/** A job's closed-form terms as one. Shared by its threads. */
@ProviderType
public interface Fusion {
  /**
   * The most by which rounding may put a cost off, or a delta between layouts that cost about this
   * much. It is 0 only where all costs are whole numbers.
   */
  double tolerance(double cost);

  /** One thread's deltas, beginning at a layout that honours the pins. */
  Deltas open(Layout start);
}
