package org.standort.cluster.wire;

import java.util.Arrays;
import java.util.List;
import org.standort.model.Layout;
import org.standort.model.Problem;

/**
 * A layout on the wire.
 *
 * @param locations each facility's location
 */
public record WireLayout(List<Integer> locations) {
  /** Lists a layout. */
  public static WireLayout of(Layout layout) {
    return new WireLayout(Arrays.stream(layout.toArray()).boxed().toList());
  }

  /**
   * The layout.
   *
   * @throws IllegalArgumentException if it is none for this problem
   */
  public Layout layout(Problem problem) {
    if (locations.size() != problem.facilities().size()) {
      throw new IllegalArgumentException("it places " + locations.size() + " facilities");
    }
    return Layout.of(
        problem.locations().size(), locations.stream().mapToInt(Integer::intValue).toArray());
  }
}
