package org.standort.format.table.kind.flow;

import java.util.List;
import java.util.Optional;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NumberReader;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.kind.InputTable;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;

/** Products with their volumes and the facilities that they visit, as flows. */
public final class RoutingsTable extends InputTable {
  private final RoutingForm form;
  private List<RoutingForm.Route> routes = List.of();

  public RoutingsTable(Found found) {
    super(found);
    form =
        OperationRows.fits(block)
            ? new OperationRows(
                reading, asList(Heading.PRODUCT, Heading.STEP, Heading.MACHINE, Heading.VOLUME))
            : new ProductRows(
                reading, block, asList(Heading.PRODUCT, Heading.VOLUME, Heading.ROUTE));
  }

  @Override
  public void nameFacilities() {
    routes = form.routes(facilities);
    int known = facilities.size();
    facilities.addUses(routes.stream().flatMap(route -> route.steps().stream()));
    if (!reading.isLiteral() && !reading.is(Setting.SIMILAR_NAMES, "distinct")) {
      JoinedNames.refuse(facilities, known, form instanceof ProductRows);
    }
  }

  @Override
  public void addTo(ProblemDraft draft) {
    NumberReader values = form.columns().values();
    for (RoutingForm.Route route : routes) {
      List<NameCell> steps = route.steps();
      Cell cell = route.volume();
      double volume =
          cell.isBlank() && !steps.isEmpty() ? values.number(cell) : values.orZero(cell);
      if (steps.isEmpty() && volume != 0) {
        throw route
            .start()
            .fault("this product has a volume but no route; write one such as Saw > Lathe > Mill");
      }
      for (int step = 1; step < steps.size(); step++) {
        int from = facilities.indexOf(steps.get(step - 1));
        int to = facilities.indexOf(steps.get(step));
        draft.addFlow(from, to, from == to ? 0 : volume, 1);
      }
    }
    Optional<String> unit = form.columns().unit(Heading.VOLUME);
    noteRead(
        "{} products{}{}",
        routes.size(),
        form instanceof OperationRows ? ", a row for each operation" : "",
        unit.map(", in "::concat).orElse(""));
    draft.units().state("unit.flow", "routings", unit);
  }
}
