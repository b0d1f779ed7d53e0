package org.standort.format.report.hall;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.standort.model.FloorPlan.Point;
import org.standort.model.Footprint;
import org.standort.model.Rectangle;

/** The rim of a footprint, without the seams between its parts. */
public final class Outline {
  /** Lines that are nearer than this share of the footprint's length are one. */
  private static final double NOISE = 1e-7;

  private final double[] xs;
  private final double[] ys;

  /** By column and row, for the cells between the lines {@link #xs} and {@link #ys}. */
  private final boolean[][] covered;

  private record Node(int column, int row) {}

  /** Traces the footprint. */
  public Outline(Footprint footprint) {
    List<Rectangle> parts = footprint.parts();
    xs = lines(parts.stream().flatMapToDouble(p -> DoubleStream.of(p.x(), p.x() + p.width())));
    ys = lines(parts.stream().flatMapToDouble(p -> DoubleStream.of(p.y(), p.y() + p.depth())));
    covered = new boolean[xs.length - 1][ys.length - 1];
    for (Rectangle part : parts) {
      for (int column = index(xs, part.x());
          column < index(xs, part.x() + part.width());
          column++) {
        Arrays.fill(covered[column], index(ys, part.y()), index(ys, part.y() + part.depth()), true);
      }
    }
  }

  /** The rectangle, with a gap on every side. */
  public static Rectangle around(Rectangle block, double gap) {
    return new Rectangle(
        block.x() - gap, block.y() - gap, block.width() + 2 * gap, block.depth() + 2 * gap);
  }

  private static double[] lines(DoubleStream edges) {
    double[] all = edges.sorted().toArray();
    double noise = NOISE * (all[all.length - 1] - all[0]);
    int kept = 1;
    for (double edge : all) {
      if (edge > all[kept - 1] + noise) {
        all[kept++] = edge;
      }
    }
    // A side may be too short to change a far position.
    return kept > 1 ? Arrays.copyOf(all, kept) : new double[] {all[0], Math.nextUp(all[0])};
  }

  private static int index(double[] lines, double edge) {
    int found = Arrays.binarySearch(lines, edge);
    return found >= 0 ? found : -found - 2;
  }

  private boolean covers(int column, int row) {
    return column >= 0
        && row >= 0
        && column < xs.length - 1
        && row < ys.length - 1
        && covered[column][row];
  }

  /** The corners of each closed line: anticlockwise round a piece, clockwise round a hole. */
  public List<List<Point>> rings() {
    Map<Node, Deque<Node>> edges = new LinkedHashMap<>();
    for (int x = 0; x < xs.length - 1; x++) {
      for (int y = 0; y < ys.length - 1; y++) {
        Node[] ends = {
          new Node(x, y), new Node(x + 1, y), new Node(x + 1, y + 1), new Node(x, y + 1)
        };
        boolean[] seam = {covers(x, y - 1), covers(x + 1, y), covers(x, y + 1), covers(x - 1, y)};
        for (int side = 0; side < 4; side++) {
          if (covers(x, y) && !seam[side]) {
            edges.computeIfAbsent(ends[side], key -> new ArrayDeque<>()).add(ends[(side + 1) % 4]);
          }
        }
      }
    }
    List<List<Point>> rings = new ArrayList<>();
    edges.forEach(
        (start, leaving) -> {
          while (!leaving.isEmpty()) {
            List<Node> ring = new ArrayList<>();
            Node at = start;
            do {
              ring.add(at);
              at = Objects.requireNonNull(edges.get(at)).remove();
            } while (!at.equals(start));
            rings.add(corners(ring));
          }
        });
    return rings;
  }

  private List<Point> corners(List<Node> ring) {
    List<Point> corners = new ArrayList<>();
    for (int at = 0; at < ring.size(); at++) {
      Node last = ring.get((at + ring.size() - 1) % ring.size());
      Node next = ring.get((at + 1) % ring.size());
      if (last.column != next.column && last.row != next.row) {
        corners.add(new Point(xs[ring.get(at).column], ys[ring.get(at).row], 0));
      }
    }
    return corners;
  }

  /** The least rectangle that holds it. */
  public Rectangle bounds() {
    return new Rectangle(xs[0], ys[0], xs[xs.length - 1] - xs[0], ys[ys.length - 1] - ys[0]);
  }

  /** The largest rectangle inside it, which is where a label goes. */
  public Rectangle core() {
    Rectangle best = bounds();
    double most = 0;
    int[] firstRow = new int[xs.length - 1];
    for (int row = 0; row < ys.length - 1; row++) {
      for (int right = 0; right < firstRow.length; right++) {
        firstRow[right] = covers(right, row) ? firstRow[right] : row + 1;
        int low = 0;
        for (int left = right; covers(left, row); left--) {
          low = Math.max(low, firstRow[left]);
          double width = xs[right + 1] - xs[left];
          double depth = ys[row + 1] - ys[low];
          if (width * depth > most) {
            most = width * depth;
            best = new Rectangle(xs[left], ys[low], width, depth);
          }
        }
      }
    }
    return best;
  }
}
