package org.standort.format.table.kind.flow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.standort.format.table.content.Decimals;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.kind.InputTable;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.kind.facility.FacilitiesTable;
import org.standort.format.table.kind.facility.MachineTypes;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.TableKind;
import org.standort.model.InputException.Remedy;

/** Products with their volumes and the facilities that they visit, as flows. */
public final class RoutingsTable extends InputTable {
  private final RoutingForm form;
  private List<RoutingForm.Route> routes = List.of();

  public RoutingsTable(Found found) {
    super(found);

    if (OperationRows.fits(block)) {
      form = new OperationRows(reading, block, this::asList);
    } else if (MachineColumns.fits(reading, block)) {
      form = new MachineColumns(reading, block, asList(Heading.PRODUCT, Heading.VOLUME));
    } else {
      form =
          new ProductRows(reading, block, asList(Heading.PRODUCT, Heading.VOLUME, Heading.ROUTE));
    }
  }

  /** Refuses routings that have no volumes, and no products by which to find them in the demand. */
  static void requireVolumes(Reading reading, ListTable columns, CellBlock block) {
    if (columns.has(Heading.VOLUME)) {
      return;
    }
    if (DemandTable.isIn(reading)) {
      columns.require(Heading.PRODUCT);
      return;
    }
    reading
        .catalog()
        .extras()
        .forEach(
            (name, table) -> {
              if (TableKind.named(name, DemandTable.KIND::equals).isPresent()) {
                throw table.fault(
                    "the routings have no volumes, so this table needs the columns product and volume, but its headings are {}",
                    table.headings().stream().map(Text::quoted).toList());
              }
            });
    if (columns.unused().anyMatch(column -> columns.spare(column).mayBe(Heading.VOLUME))) {
      columns.require(Heading.VOLUME);
    }
    throw block
        .fault(
            "the routings have no volumes; add a column \"volume\", or a table \"demand\" with the columns product and volume")
        .withRemedies(new Remedy("demand", "", "FILE"));
  }

  private Optional<MachineTypes> typeNamed(String name) {
    return input
        .table(FacilitiesTable.class)
        .map(FacilitiesTable::types)
        .filter(types -> types.has(name));
  }

  /** The machines that a name means, with their shares: those of a type, or else itself. */
  private Map<NameCell, Double> machinesOf(NameCell name) {
    return typeNamed(name.text())
        .map(types -> types.machinesOf(name.text()))
        .orElse(Map.of(name, 1.0));
  }

  @Override
  public void nameFacilities() {
    routes = form.routes(name -> facilities.find(name) >= 0 || typeNamed(name).isPresent());
    if (!routes.isEmpty() && routes.stream().allMatch(route -> route.steps().size() < 2)) {
      throw routes
          .get(0)
          .start()
          .fault(
              "no route has two steps; write a product's steps in one row, as in Saw > Lathe > Mill, or give each operation a row with product, step, machine and volume");
    }
    if (form instanceof MachineColumns chart) {
      facilities.addDistinct(
          chart.names().stream().filter(name -> typeNamed(name.text()).isEmpty()).toList());
    }
    int known = facilities.size();
    facilities.addUses(machines());
    if (!reading.isLiteral() && !reading.is(Setting.SIMILAR_NAMES, "distinct")) {
      JoinedNames.refuse(facilities, known, form instanceof ProductRows);
    }
  }

  @Override
  public void addTo(ProblemDraft draft) {
    List<Double> volumes = volumes(draft);
    int shared = 0;
    for (int at = 0; at < routes.size(); at++) {
      RoutingForm.Route route = routes.get(at);
      if (route.steps().isEmpty() && volumes.get(at) != 0) {
        throw route
            .start()
            .fault("this product has a volume but no route; write one such as Saw > Lathe > Mill");
      }
      Map<Integer, Double> before = Map.of();
      for (Map<NameCell, Double> step : route.steps()) {
        Map<Integer, Double> shares = sharesOf(step);
        shared += shares.size() > 1 ? 1 : 0;
        // For two steps on the same machines, a part stays where it is.
        if (!shares.equals(before)) {
          addFlows(draft, before, shares, volumes.get(at));
        }
        before = shares;
      }
    }
    Optional<String> unit = form.columns().unit(Heading.VOLUME);
    noteRead(
        "{} products{}{}{}",
        routes.size(),
        form.description(),
        unit.map(", in "::concat).orElse(""),
        shared == 0 ? "" : ", " + shared + " of their steps shared by several machines");
    draft.units().state("unit.flow", "routings", unit);
  }

  @Override
  public void warnOfGaps(ProblemDraft draft) {
    if (routes.isEmpty()) {
      reading.warn("{}: the routings have no product, and so give no flows", block.place());
    }
    int listed = input.table(FacilitiesTable.class).map(table -> table.rows().size()).orElse(0);
    if (listed * 2 > facilities.size() && !reading.isLiteral()) {
      warnOfLoneNames();
    }
  }

  /** Where most facilities have a row, one that a single step alone names may be garbled. */
  private void warnOfLoneNames() {
    Set<Integer> listed =
        input.table(FacilitiesTable.class).orElseThrow().names().stream()
            .map(facilities::indexOf)
            .collect(Collectors.toSet());
    Map<Integer, List<NameCell>> uses =
        machines()
            .collect(Collectors.groupingBy(facilities::indexOf, TreeMap::new, Collectors.toList()));
    uses.forEach(
        (facility, cells) -> {
          NameCell name = cells.get(0);
          if (cells.size() == 1
              && !listed.contains(facility)
              && !reading.catalog().hasElsewhere(name.text(), block)) {
            reading.warn(
                "{}: only this step names {}, taken as one more facility; correct it, or list it in the table of facilities",
                name.cell().place(),
                name);
          }
        });
  }

  private Stream<NameCell> machines() {
    return routes.stream()
        .flatMap(route -> route.steps().stream())
        .flatMap(step -> step.keySet().stream())
        .flatMap(name -> machinesOf(name).keySet().stream());
  }

  private List<Double> volumes(ProblemDraft draft) {
    Optional<DemandTable> demand = input.table(DemandTable.class);
    Optional<RoutingForm.Route> lacking =
        routes.stream()
            .filter(route -> route.volume().isEmpty() && !route.steps().isEmpty())
            .findFirst();
    if (lacking.isPresent()) {
      Cell start = lacking.get().start();
      Cell volume =
          form.columns().has(Heading.VOLUME)
              ? start.grid().cell(start.row(), form.columns().cell(0, Heading.VOLUME).column())
              : start;
      return demand
          .orElseThrow(() -> volume.fault("the cell is blank; write a number"))
          .volumesOf(routes, draft.units());
    }
    if (demand.isPresent()) {
      String reason = "the routings have volumes";
      if (form.columns().has(Heading.VOLUME)) {
        Cell head = form.columns().cell(0, Heading.VOLUME);
        reason +=
            Text.filled(
                " under {}; to use the demand, {}", head, reading.ignoring(head).asOption());
      }
      reading.catalog().leaveUnused(DemandTable.KIND, reason);
    }
    return routes.stream().map(route -> route.volume().orElse(0.0)).toList();
  }

  /** The facilities that do a step, with shares that add up to 1. */
  private Map<Integer, Double> sharesOf(Map<NameCell, Double> step) {
    Map<Integer, Double> shares = new TreeMap<>();
    step.forEach(
        (name, share) -> {
          Map<NameCell, Double> machines = machinesOf(name);
          machines.forEach(
              (machine, part) ->
                  shares.merge(
                      facilities.indexOf(machine),
                      share / sum(step) * (part / sum(machines)),
                      Double::sum));
        });
    return shares;
  }

  private static double sum(Map<NameCell, Double> shares) {
    return shares.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private static void addFlows(
      ProblemDraft draft, Map<Integer, Double> froms, Map<Integer, Double> tos, double volume) {
    froms.forEach(
        (from, sent) ->
            tos.forEach(
                (to, received) -> {
                  if (!from.equals(to) && sent * received > 0) {
                    draft.addFlow(
                        from,
                        to,
                        sent * received == 1 ? volume : Decimals.tidy(volume * sent * received),
                        1);
                  }
                }));
  }
}
