package org.standort.format.table.kind.facility;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.kind.BlankValues;
import org.standort.format.table.kind.InputTable;
import org.standort.format.table.kind.ProblemDraft;
import org.standort.format.table.kind.SpaceColumns;
import org.standort.format.table.kind.TableUnits;
import org.standort.format.table.kind.location.LocationsTable;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.list.UnreadColumn;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.UnitNames;
import org.standort.format.table.words.Vocabulary;
import org.standort.format.table.words.Wording;

/** The facilities: where each stands and must stand, what it needs, and what moving it costs. */
public final class FacilitiesTable extends InputTable {
  private static final Heading NEEDS = Heading.of("needs");
  private static final Pattern COUNT = Vocabulary.pattern("count");

  private static final Heading[] IN_HALL = {
    Heading.FACILITY,
    Heading.AREA,
    Heading.MAX_ASPECT,
    Heading.MIN_SIDE,
    Heading.WIDTH,
    Heading.DEPTH,
    Heading.ROTATE,
    Heading.CLEARANCE,
    Heading.X,
    Heading.Y,
    Heading.TURNED,
    Heading.PINNED,
    Heading.MOVE_COST,
    MachineTypes.TYPE,
    MachineTypes.SHARE
  };
  private static final List<Heading> OF_LOCATIONS =
      List.of(
          Heading.CURRENT,
          Heading.LOCATION,
          NEEDS,
          Heading.of("height"),
          Heading.of("load"),
          Heading.of("floor"));

  private final ListTable columns;
  private final SpaceColumns spaces;
  private final MachineTypes types;

  /** The facilities that are pinned by a yes, and whose row has no current location. */
  private final Map<Integer, NameCell> staying = new LinkedHashMap<>();

  /** The row of each facility. */
  private final Map<NameCell, Integer> rows = new LinkedHashMap<>();

  public FacilitiesTable(Found found) {
    super(found);
    columns =
        asList(
            reading.catalog().isHall()
                ? IN_HALL
                : SpaceColumns.headings(
                    List.of(
                        Heading.FACILITY,
                        Heading.CURRENT,
                        Heading.PINNED,
                        Heading.MOVE_COST,
                        MachineTypes.TYPE,
                        MachineTypes.SHARE),
                    List.of(NEEDS)));
    spaces = new SpaceColumns(reading, columns, List.of(NEEDS));
    columns.defaultToFirst(Heading.FACILITY);
    columns.require(Heading.FACILITY);
    if (reading.catalog().isHall()) {
      IntStream.of(columns.unused().toArray()).forEach(this::passOverIfOfLocations);
    } else if (reading.catalog().isBothLists(block)) {
      LocationsTable positions = input.table(LocationsTable.class).orElseThrow();
      IntStream.range(0, block.columns()).filter(positions::reads).forEach(columns::use);
    }
    columns
        .unused()
        .filter(
            column ->
                !columns.has(Heading.CURRENT)
                    && Heading.LOCATION.fits(block.heading(column))
                    && block.body(column).anyMatch(locations::has))
        .findFirst()
        .ifPresent(column -> columns.take(Heading.CURRENT, column));
    columns.passOverRest(cell -> locations.has(cell) && !CellContent.isNumber(cell));
    NameIndex seen = new NameIndex("facility", reading.settings());
    for (int row : columns.entries(Heading.FACILITY, Heading.CURRENT, Heading.PINNED)) {
      NameCell facility = columns.label(row, Heading.FACILITY);
      if (isAlone(row) && reading.ignores(facility.text())) {
        reading.note("passed over {} at {}", facility, facility.cell().place());
      } else {
        seen.add(facility);
        rows.put(facility, row);
      }
    }
    types = new MachineTypes(columns, rows);
  }

  private void passOverIfOfLocations(int column) {
    Cell head = block.cell(0, column);
    if (!Heading.isVague(head.text())
        && !columns.spare(column).isEmpty()
        && OF_LOCATIONS.stream().anyMatch(heading -> heading.fits(head.text()))) {
      columns.use(column);
      reading.warn(
          "{}: the column {} is not used, since a hall has no given locations; x and y say where a facility stands",
          head.place(),
          head);
    }
  }

  private boolean isAlone(int row) {
    return !reading.isLiteral()
        && block.row(row).stream().filter(cell -> !cell.isBlank()).count() == 1;
  }

  private boolean followsGap(int row) {
    return row > 0 && block.cell(row, 0).row() > block.cell(row - 1, 0).row() + 1;
  }

  public List<NameCell> names() {
    return List.copyOf(rows.keySet());
  }

  public ListTable columns() {
    return columns;
  }

  /** The row of each facility. */
  public Map<NameCell, Integer> rows() {
    return rows;
  }

  /** Refuses a name that no other table has, if it is set off as a sub-heading would be. */
  public void refuseSubheadings(List<NameCell> onlyListed) {
    rows.forEach(
        (name, row) -> {
          if (followsGap(row)
              && isAlone(row)
              && onlyListed.contains(name)
              && !IntStream.range(1, block.rows()).allMatch(this::followsGap)) {
            throw name.fault(
                    "{} stands alone after an empty row and no other table has it; remove the empty row if it is a facility",
                    name)
                .withRemedies(Setting.IGNORE.to(name.text(), "if it is a sub-heading"));
          }
        });
  }

  @Override
  public void place(ProblemDraft draft) {
    rows.forEach(
        (facility, row) -> {
          Optional<NameCell> today = columns.optionalLabel(row, Heading.CURRENT);
          today.ifPresent(location -> draft.placeToday(facility, location));
          columns
              .optionalLabel(row, Heading.PINNED)
              .ifPresent(pin -> pin(draft, facilities.indexOf(facility), pin, today));
        });
  }

  /** A pin is a location, or a yes or no for staying on the current one. */
  private void pin(ProblemDraft draft, int facility, NameCell pin, Optional<NameCell> today) {
    Optional<Boolean> stays = Wording.answer(pin.text()).filter(any -> !reading.isLiteral());
    if (stays.isPresent() && locations.find(pin.text()) >= 0) {
      reading.note("{}: took {} as a location, not as a yes or no", pin.cell().place(), pin);
      stays = Optional.empty();
    }
    if (stays.isEmpty()) {
      draft.pins().put(facility, locations.indexOf(pin));
    } else if (stays.get()) {
      today.ifPresentOrElse(
          at -> draft.pins().put(facility, locations.indexOf(at)),
          () -> staying.put(facility, pin));
    }
  }

  /** Pins those that stay where another table has placed them. */
  private void pinStaying(ProblemDraft draft) {
    staying.forEach(
        (facility, pin) -> {
          Integer location = draft.pins().getOrDefault(facility, draft.current().get(facility));
          if (location == null) {
            throw pin.fault(
                "{} pins a facility that has no current location; write the location here", pin);
          }
          draft.pins().put(facility, location);
        });
  }

  @Override
  public void addTo(ProblemDraft draft) {
    pinStaying(draft);
    rows.forEach(
        (name, row) ->
            columns
                .filled(row, Heading.MOVE_COST)
                .ifPresent(cell -> addMoveCost(draft, name, cell)));
    Optional<String> unit = columns.unit(Heading.MOVE_COST);
    noteRead(
        "a list of {} ({}){}",
        rows.size(),
        columns.summary(),
        unit.map(", move costs in "::concat).orElse(""));
    unit.ifPresent(money -> stateMoveCostUnit(draft.units(), money));
    if (!reading.catalog().isHall()) {
      addNeeds(draft);
    }
    types.checkUnused(reading);
  }

  @Override
  public void warnOfGaps(ProblemDraft draft) {
    columns.unread().forEach(this::warnIfCounts);
    BlankValues blanks = new BlankValues(reading, columns, facilities, rows);
    IntPredicate isMovable = facility -> !draft.isPinned(facility);
    if (!reading.catalog().isHall()) {
      blanks.warnOfSizes(isMovable, "taken to fit anywhere");
    }
    blanks.warnOfRows(NEEDS, isMovable, "taken to need nothing; give each a row");
    blanks.warnOfCells(
        Heading.MOVE_COST,
        isMovable.and(draft::standsToday),
        "taken to move for free; fill it in, or write 0");
  }

  private void warnIfCounts(UnreadColumn column) {
    if (COUNT.matcher(Wording.key(column.head().text())).matches()
        && column.cells().stream()
            .anyMatch(cell -> CellContent.isNumber(cell) && !cell.text().equals("1"))) {
      reading.warn(
          "{}: the column {} is not used, so each row is one facility on one location; give each machine a row, and those that share work one \"type\"",
          column.head().place(),
          column.head());
    }
  }

  /** Where no needs were read, a column with the words that the locations offer may hold them. */
  private void warnOfUnreadNeeds(SpaceColumns offers) {
    for (UnreadColumn column : columns.unread()) {
      column.cells().stream()
          .filter(cell -> spaces.words().isEmpty() && offers.hasWordOf(cell))
          .findFirst()
          .ifPresent(
              cell ->
                  reading.warn(
                      "{}: the locations offer {}, but the column {} is not used; rename it to \"needs\" if it is a limit",
                      cell.place(),
                      cell,
                      column.head()));
    }
  }

  /** Move costs may be paid once beside costs for each period, but must be in the same money. */
  private static void stateMoveCostUnit(TableUnits units, String money) {
    if (units
        .get("unit.cost")
        .filter(running -> UnitNames.amountOf(running).equals(UnitNames.amountOf(money)))
        .isEmpty()) {
      units.state("unit.cost", "move costs", Optional.of(money));
    }
    units.state("unit.moveCost", "move costs", Optional.of(money));
  }

  private void addNeeds(ProblemDraft draft) {
    boolean isOffered =
        reading.isLiteral()
            || input
                .table(LocationsTable.class)
                .filter(table -> table.spaces().hasFeatures())
                .isPresent();
    rows.forEach(
        (name, row) -> draft.problem().needs(facilities.nameOf(name), spaces.read(row, isOffered)));
    Optional<SpaceColumns> offers = input.table(LocationsTable.class).map(LocationsTable::spaces);
    offers.ifPresent(spaces::refuseMisspeltNeeds);
    offers.ifPresent(this::warnOfUnreadNeeds);
    if (!isOffered && !spaces.words().isEmpty()) {
      Cell head = columns.cell(0, NEEDS);
      reading.warn(
          "{}: the column {} limits nothing, since the locations have no column offers or zone",
          head.place(),
          head);
    }
  }

  public MachineTypes types() {
    return types;
  }

  public SpaceColumns spaces() {
    return spaces;
  }

  private void addMoveCost(ProblemDraft draft, NameCell name, Cell cell) {
    int facility = facilities.indexOf(name);
    double cost = columns.values().number(cell);
    if (cost != 0 && !draft.standsToday(facility)) {
      throw cell.fault(
          "{} has the move cost {} but no current location; if it is new, clear the cost, or place it today where it would go without a new layout, which also gives a saving and a payback",
          name,
          cell);
    }
    draft.problem().moveCost(facilities.name(facility), cost);
  }
}
