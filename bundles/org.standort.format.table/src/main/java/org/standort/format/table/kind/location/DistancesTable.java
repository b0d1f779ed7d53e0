package org.standort.format.table.kind.location;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import org.standort.format.table.content.NumberReader;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.kind.InputTable;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.pairs.PairChart;
import org.standort.format.table.pairs.PairTable;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.model.InputException;
import org.standort.model.Matrix;

/** Distances as a chart or a list. One that is given one way only holds for the way back too. */
public final class DistancesTable extends InputTable {
  private final PairTable pairs;
  private int size;

  /** NaN where no distance is given. */
  private double[][] distances = new double[0][];

  public DistancesTable(Found found) {
    super(found);
    pairs = asPairs(Heading.LENGTH);
  }

  public PairTable pairs() {
    return pairs;
  }

  /** Adds the distances. One between two pinned facilities may be missing if nothing links them. */
  void addDistances(ProblemDraft draft) {
    Map<Integer, Integer> holders = new HashMap<>();
    draft.pins().forEach((facility, location) -> holders.put(location, facility));
    BiPredicate<Integer, Integer> unused =
        (from, to) -> {
          Integer a = holders.get(from);
          Integer b = holders.get(to);
          return a != null && b != null && !draft.areLinked(a, b);
        };
    size = locations.size();
    distances = new double[size][size];
    Arrays.stream(distances).forEach(row -> Arrays.fill(row, Double.NaN));
    pairs.forEach(locations, locations, this::read);
    boolean mirror = !reading.isLiteral() && reading.is(Setting.DISTANCE_TRIANGLE, "mirror");
    if (mirror) {
      dropTriangleOfZeros();
      refuseGapInAsymmetricChart(unused);
    }
    int mirrored = 0;
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < from; to++) {
        boolean lacksThere = Double.isNaN(distances[from][to]);
        boolean lacksBack = Double.isNaN(distances[to][from]);
        if (lacksThere && lacksBack && !(unused.test(from, to) && unused.test(to, from))) {
          throw gap(to, from);
        }
        if (mirror && lacksThere != lacksBack) {
          double given = lacksThere ? distances[to][from] : distances[from][to];
          distances[from][to] = given;
          distances[to][from] = given;
          mirrored++;
        }
      }
    }
    noteRead(
        "{}{}",
        pairs.summary(),
        mirrored == 0
            ? ""
            : ", " + mirrored + " given one way only and mirrored (--distance-triangle)");
    draft
        .problem()
        .distances(
            Matrix.of(
                size,
                size,
                (from, to) -> Double.isNaN(distances[from][to]) ? 0 : distances[from][to]));
    draft.units().state("unit.distance", "distances", pairs.unit());
  }

  private void read(int from, int to, Cell cell) {
    if (pairs.isDiagonalText(from, to, cell) || NumberReader.isNothing(cell)) {
      return;
    }
    double distance = pairs.values().number(cell);
    if (!Double.isNaN(distances[from][to]) && distances[from][to] != distance) {
      throw cell.fault(
          "{} contradicts the earlier distance {} from {} to {}; keep one",
          cell,
          distances[from][to],
          locations.name(from),
          locations.name(to));
    }
    distances[from][to] = distance;
  }

  /**
   * Exports fill the unused triangle with zeros. It shows as pairs that are all 0 in one direction.
   */
  private void dropTriangleOfZeros() {
    int oneSided = 0;
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < from; to++) {
        if (Math.abs(distances[from][to]) > 0 && Math.abs(distances[to][from]) > 0) {
          return;
        }
        oneSided += distances[from][to] != distances[to][from] ? 1 : 0;
      }
    }
    for (int from = 0; from < size && oneSided > 0; from++) {
      for (int to = 0; to < size; to++) {
        if (distances[from][to] == 0 && Math.abs(distances[to][from]) > 0) {
          distances[from][to] = Double.NaN;
        }
      }
    }
  }

  /** Where the way back differs for some pairs, a blank cell cannot be taken to mean the same. */
  private void refuseGapInAsymmetricChart(BiPredicate<Integer, Integer> unused) {
    boolean asymmetric = false;
    for (int from = 0; from < size && !asymmetric; from++) {
      for (int to = 0; to < from; to++) {
        asymmetric |= Math.abs(distances[from][to] - distances[to][from]) > 0;
      }
    }
    if (asymmetric && pairs instanceof PairChart) {
      pairs.forEach(
          locations,
          locations,
          (from, to, cell) -> {
            if (from != to && Double.isNaN(distances[from][to]) && !unused.test(from, to)) {
              throw cell.fault(
                      "{}, and this chart's distances differ by direction; write it",
                      missing(from, to))
                  .withRemedies(Setting.DISTANCE_TRIANGLE.to("as-written", "to read 0"));
            }
          });
    }
  }

  private InputException gap(int from, int to) {
    Cell[] place = {block.cell(0, 0)};
    pairs.forEach(
        locations, locations, (a, b, cell) -> place[0] = a == from && b == to ? cell : place[0]);
    return place[0].fault("{}; write it, or 0 if there is none", missing(from, to));
  }

  private String missing(int from, int to) {
    return Text.filled(
        "the distance from {} to {} is missing", locations.name(from), locations.name(to));
  }
}
