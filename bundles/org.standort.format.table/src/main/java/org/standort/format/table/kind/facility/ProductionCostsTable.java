package org.standort.format.table.kind.facility;

import java.util.Arrays;
import java.util.Map;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.NumberReader;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.kind.InputTable;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.pairs.PairChart;
import org.standort.format.table.pairs.PairTable;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.model.Matrix;

/** What each facility costs on each location, as a chart either way round or as a list. */
public final class ProductionCostsTable extends InputTable {
  private final PairTable pairs;
  private Map<Integer, Integer> docks = Map.of();

  /** NaN where no cost is given. */
  private double[][] costs = new double[0][];

  private int blanks;
  private int bans;

  public ProductionCostsTable(Found found) {
    super(found);
    boolean isList =
        !reading.isLiteral()
            && block.has(Heading.FACILITY)
            && block.has(Heading.LOCATION)
            && block.body(1).noneMatch(CellContent::isBan)
            && locations.find(block.heading(1)) < 0;
    pairs =
        isList
            ? asPairList(Heading.FACILITY, Heading.LOCATION, Heading.UNIT_COST)
            : new PairChart(reading, block, false);
  }

  @Override
  public void addTo(ProblemDraft draft) {
    docks = draft.docks();
    costs = new double[facilities.size()][locations.size()];
    Arrays.stream(costs).forEach(row -> Arrays.fill(row, Double.NaN));
    boolean transposed =
        pairs instanceof PairChart chart && count(chart, locations) > count(chart, facilities);
    if (transposed) {
      pairs.forEach(
          locations, facilities, (location, facility, cell) -> read(facility, location, cell));
    } else {
      pairs.forEach(facilities, locations, this::read);
    }
    Matrix matrix = Matrix.of(facilities.size(), locations.size(), this::cost);
    String blankMeans = reading.is(Setting.BLANK_PRODUCTION_COST, "zero") ? "0" : "forbidden";
    noteRead(
        "{}{}{}{}",
        pairs.summary(),
        transposed ? ", a row for each location" : "",
        bans == 0 ? "" : ", " + bans + " forbidden",
        blanks == 0 ? "" : ", " + blanks + " blank and read as " + blankMeans);
    draft.problem().productionCosts(matrix);
    draft.units().state("unit.cost", "production costs", pairs.unit());
  }

  private double cost(int facility, int location) {
    double given = costs[facility][location];
    return Double.isNaN(given) ? blank(facility, location, block.cell(0, 0)) : given;
  }

  private static long count(PairChart chart, NameIndex index) {
    return chart.rowNames().stream().filter(label -> index.find(label.text()) >= 0).count();
  }

  private void read(int facility, int location, Cell cell) {
    if (!Double.isNaN(costs[facility][location])) {
      throw cell.fault(
          "the cost of {} on {} is given twice; keep one",
          facilities.name(facility),
          locations.name(location));
    }
    if (CellContent.isBan(cell)) {
      bans++;
      costs[facility][location] = Double.POSITIVE_INFINITY;
    } else {
      costs[facility][location] =
          NumberReader.isNothing(cell)
              ? blank(facility, location, cell)
              : pairs.values().number(cell);
    }
  }

  private double blank(int facility, int location, Cell cell) {
    if (docks.containsKey(facility) || docks.containsValue(location)) {
      return 0; // No layout depends on it.
    }
    if (reading.is(Setting.BLANK_PRODUCTION_COST, "ask")) {
      throw cell.fault(
              "the cost of {} on {} is blank, which is ambiguous: it may be free or forbidden; write 0 or x",
              facilities.name(facility),
              locations.name(location))
          .withRemedies(
              Setting.BLANK_PRODUCTION_COST.to("zero"), Setting.BLANK_PRODUCTION_COST.to("forbid"));
    }
    blanks++;
    return reading.is(Setting.BLANK_PRODUCTION_COST, "zero") ? 0 : Double.POSITIVE_INFINITY;
  }
}
