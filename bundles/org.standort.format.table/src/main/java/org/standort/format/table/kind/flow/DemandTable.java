package org.standort.format.table.kind.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.standort.format.table.content.Decimals;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.Reading;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.kind.InputTable;
import org.standort.format.table.kind.TableUnits;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.TableKind;

/** The volume of each product, for routings that do not state it. The rows of a product add up. */
public final class DemandTable extends InputTable {
  public static final TableKind KIND = TableKind.of("demand");

  /** Unlike in routings, a weight here is that of one piece. */
  private static final Heading VOLUME = Heading.of("demand");

  public DemandTable(Found found) {
    super(found);
  }

  static boolean isIn(Reading reading) {
    return reading.catalog().table(KIND).isPresent();
  }

  /** Reads the volumes of these routes, in their order; one that a route states itself stays. */
  List<Double> volumesOf(List<RoutingForm.Route> routes, TableUnits units) {
    ListTable columns = asList(Heading.PRODUCT, VOLUME);
    columns.require(Heading.PRODUCT, VOLUME);
    columns.passOverExported();
    NameIndex products = new NameIndex("product", reading.settings(), Integer.MAX_VALUE);
    Map<Integer, Double> volumes = new HashMap<>();
    int[] rows = columns.entries(Heading.PRODUCT);
    for (int row : rows) {
      Cell cell = columns.cell(row, VOLUME);
      volumes.merge(
          products.add(columns.label(row, Heading.PRODUCT)),
          cell.isBlank() ? columns.values().number(cell) : columns.values().orZero(cell),
          Decimals::sum);
    }
    Map<Integer, NameCell> routed = new HashMap<>();
    List<NameCell> unwanted = new ArrayList<>();
    List<Double> found = new ArrayList<>();
    for (RoutingForm.Route route : routes) {
      NameCell name = reading.label(route.product());
      int product = products.find(name.text());
      NameCell other = routed.put(product, name);
      if (route.volume().isEmpty() && product < 0) {
        unwanted.add(name);
      } else if (route.volume().isEmpty() && other != null) {
        throw name.fault(
            "{} has two routes, first at {}; give each its own volume", name, other.cell().place());
      }
      double demanded = volumes.getOrDefault(product, 0.0);
      if (product >= 0 && route.volume().filter(own -> own != demanded).isPresent()) {
        reading.warn(
            "{}: the demand of {} is not used, since its routing has a volume",
            name.cell().place(),
            name);
      }
      found.add(route.volume().orElse(demanded));
    }
    compare(
        unwanted,
        products.labels().stream()
            .filter(name -> !routed.containsKey(products.indexOf(name)))
            .toList());
    noteRead(
        "{} products ({}){}",
        products.size(),
        columns.summary(),
        rows.length > products.size() ? ", whose " + rows.length + " rows add up" : "");
    units.state("unit.flow", "demand", columns.unit(VOLUME));
    return found;
  }

  /**
   * Either table may have more products than the other, but if both have, one is likely misspelt.
   */
  private void compare(List<NameCell> unwanted, List<NameCell> unrouted) {
    if (!unwanted.isEmpty()
        && !unrouted.isEmpty()
        && !reading.is(Setting.SIMILAR_NAMES, "distinct")) {
      throw unrouted
          .get(0)
          .fault(
              "{} has no routing, and {} at {} has no demand; spell each product alike in both tables",
              unrouted.get(0),
              unwanted.get(0),
              unwanted.get(0).cell().place())
          .withRemedies(Setting.SIMILAR_NAMES.to("distinct", "if they differ"));
    }
    if (!unwanted.isEmpty()) {
      reading.warn(
          "{}: no demand is given for {}, which counts as 0",
          unwanted.get(0).cell().place(),
          unwanted);
    }
    if (!unrouted.isEmpty()) {
      reading.warn(
          "{}: the demand of {} is not used, since there is no routing",
          unrouted.get(0).cell().place(),
          unrouted);
    }
  }
}
