package org.standort.format.table.kind.facility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.kind.HallUnit;
import org.standort.format.table.kind.InputTable;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.kind.location.LocationsTable;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.model.DistanceRule;

/** The least and greatest distances between two facilities. */
public final class RulesTable extends InputTable {
  private static final Heading OTHER = Heading.of("other");
  private static final Heading AT_LEAST = Heading.of("at least");
  private static final Heading AT_MOST = Heading.of("at most");

  private final Heading first;
  private final Heading second;
  private final ListTable columns;
  private final Map<Heading, HallUnit.Column> inHall = new HashMap<>();

  public RulesTable(Found found) {
    super(found);
    boolean hasEnds = block.has(Heading.FROM) && block.has(Heading.TO);
    first = hasEnds ? Heading.FROM : Heading.FACILITY;
    second = hasEnds ? Heading.TO : OTHER;
    columns = asList(first, second, AT_LEAST, AT_MOST);
    columns.require(first, second, columns.has(AT_MOST) ? AT_MOST : AT_LEAST);
    columns.passOverRest(CellContent::isNumber);
    if (reading.catalog().isHall()) {
      Stream.of(AT_LEAST, AT_MOST)
          .forEach(
              limit ->
                  inHall.put(limit, input.hallUnit().column(columns, limit, Optional.empty())));
    }
  }

  @Override
  public void addTo(ProblemDraft draft) {
    List<DistanceRule> rules = new ArrayList<>();
    for (int row : columns.entries(first, second)) {
      NameCell other = columns.label(row, second);
      String facility = facilities.nameOf(columns.label(row, first));
      if (facility.equals(facilities.nameOf(other))) {
        throw other.fault("the rule names {} twice; name two facilities", other);
      }
      Optional<Double> atLeast = limit(row, AT_LEAST);
      Optional<Double> atMost = limit(row, AT_MOST);
      if (atLeast.isEmpty() && atMost.isEmpty()) {
        reading.warn(
            "{}: the rule for {} and {} has no distance, and is not used",
            other.cell().place(),
            facility,
            other.text());
      } else {
        rules.add(
            new DistanceRule(
                facility,
                facilities.nameOf(other),
                atLeast.orElse(0.0),
                atMost.orElse(Double.POSITIVE_INFINITY)));
      }
    }
    draft.problem().distanceRules(rules);
    noteRead("a list of {} ({})", rules.size(), columns.summary());
    Stream.of(AT_LEAST, AT_MOST)
        .filter(limit -> columns.has(limit) && inHall.isEmpty())
        .forEach(
            limit ->
                draft
                    .units()
                    .compare("unit.distance", columns.cell(0, limit), columns.unit(limit)));
    if (rules.stream().anyMatch(rule -> rule.atLeast() > 0)) {
      input.table(LocationsTable.class).ifPresent(table -> table.compareUnit(draft.units()));
    }
  }

  private Optional<Double> limit(int row, Heading heading) {
    Optional<Double> typed =
        columns.filled(row, heading).map(cell -> columns.values().notNegative(cell, "a distance"));
    return inHall.containsKey(heading) ? inHall.get(heading).at(row) : typed;
  }
}
