package org.standort.kernel.hall.finishing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.standort.kernel.hall.base.Dice;
import org.standort.kernel.hall.base.HallData;
import org.standort.kernel.hall.base.Placement;

/**
 * Puts the lower left corners of a valid placement's free blocks on a grid, each as near as it can
 * be while all pairs keep their relative positions.
 */
final class Snapping {
  /** The share of a step by which a length may pass a line of the grid and still be on it. */
  private final double noise;

  private final HallData data;
  private final Placement valid;
  private final double step;

  Snapping(Placement valid, double step) {
    data = valid.data;
    this.valid = valid;
    this.step = step;
    noise = data.slack / 2 / step;
  }

  /** With the blocks' shapes as they are. */
  Optional<Placement> corners() {
    return corners(valid.copy());
  }

  /** With one side of each department on the grid too: the width, or else either by chance. */
  Optional<Placement> cornersAndSides(Dice dice, boolean widths) {
    Placement result = valid.copy();
    for (int i : data.movable) {
      if (!valid.held[i] && data.isFlexible(i)) {
        boolean width = widths || dice.flip();
        double least = width ? data.narrowest[i] : data.area[i] / data.widest[i];
        double most = width ? data.widest[i] : data.area[i] / data.narrowest[i];
        double now = 2 * (width ? valid.halfWidth[i] : valid.halfDepth[i]);
        double steps =
            Math.max(up(least), Math.min(down(most), widths ? Math.rint(now / step) : down(now)));
        if (steps > 0 && steps <= down(most)) {
          result.put(
              i, valid.x[i], valid.y[i], width ? steps * step : data.area[i] / (steps * step));
        }
      }
    }
    return corners(result);
  }

  private Optional<Placement> corners(Placement result) {
    return along(true, result.x, result.halfWidth)
            && along(false, result.y, result.halfDepth)
            && result.isValid()
        ? Optional.of(result)
        : Optional.empty();
  }

  private boolean along(boolean sideways, double[] centre, double[] half) {
    int[] order =
        IntStream.range(0, data.all)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> centre[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] latest = new double[data.all];
    Arrays.fill(latest, sideways ? data.width : data.depth);
    for (int k = order.length - 1; k >= 0; k--) {
      int i = order[k];
      for (int l = k + 1; l < order.length && !valid.held[i]; l++) {
        if (parted(sideways, i, order[l])) {
          latest[i] = Math.min(latest[i], latest[order[l]] - data.leastGap[i][order[l]]);
        }
      }
      latest[i] = valid.held[i] ? centre[i] - half[i] : step * down(latest[i] - 2 * half[i]);
    }
    for (int k = 0; k < order.length; k++) {
      int i = order[k];
      if (!valid.held[i]) {
        double earliest = 0;
        for (int l = 0; l < k; l++) {
          int j = order[l];
          if (parted(sideways, i, j)) {
            earliest = Math.max(earliest, centre[j] + half[j] + data.leastGap[i][j]);
          }
        }
        double wanted = Math.min(Math.floor((centre[i] - half[i]) / step + 0.499), down(latest[i]));
        if (up(earliest) > down(latest[i])) {
          return false;
        }
        centre[i] = step * Math.max(up(earliest), wanted) + half[i];
      }
    }
    return true;
  }

  private boolean parted(boolean sideways, int i, int j) {
    return valid.gapX(i, j) > valid.gapY(i, j) == sideways;
  }

  private double up(double length) {
    return Math.ceil(length / step - noise);
  }

  private double down(double length) {
    return Math.floor(length / step + noise);
  }
}
