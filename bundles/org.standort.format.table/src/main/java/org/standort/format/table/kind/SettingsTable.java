package org.standort.format.table.kind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NumberReader;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.TableKind;
import org.standort.format.table.words.UnitNames;
import org.standort.format.table.words.Vocabulary;
import org.standort.format.table.words.Wording;
import org.standort.model.InputException;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.text.Shares;

/** The table of settings: options for reading, and the parts of a problem that are no table. */
public final class SettingsTable {
  /** Starts the name of an attribute that would otherwise be taken for a setting. */
  public static final String ATTRIBUTE = "attribute:";

  /**
   * Starts a row that gives an extra table's sheet, rows and columns, and its name as the value.
   */
  public static final String TABLE = "table:";

  public static final String MAX_MOVES = "max-moves";
  public static final String REQUIRE = "require";
  public static final String HORIZON = "horizon";
  public static final String BUDGET = "budget";
  public static final String SNAP = "snap";

  /** The attributes that writers show. */
  public static final List<String> SHOWN =
      List.of("title", "unit.flow", "unit.distance", "unit.cost");

  /** Starts the name of an evaluator's parameter. */
  private static final String PARAMETER = "set.";

  private static final String TRANSPORT_RATE = "transport-rate";

  private static final Pattern DESCRIPTIVE = Vocabulary.pattern("descriptive-setting");
  private static final List<String> SHARED = Vocabulary.list("settings.shared");
  private static final List<String> NAMES =
      Stream.concat(storable().map(Setting::toString), Vocabulary.namesAfter("setting.").stream())
          .distinct()
          .toList();

  private final Reading reading;
  private final Map<String, NameCell> labels = new HashMap<>();
  private final Map<String, Cell> cells = new LinkedHashMap<>();
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final Map<NameCell, String> tables = new LinkedHashMap<>();
  private final Map<NameCell, Cell> unknown = new LinkedHashMap<>();
  private final List<String> requires = new ArrayList<>();
  private final Optional<CellBlock> table;

  public SettingsTable(Reading reading) {
    this.reading = reading;
    table = reading.catalog().settingsTable();
    table.ifPresent(this::read);
  }

  private void read(CellBlock block) {
    List<String> names = new ArrayList<>();
    boolean headed = Heading.isKnown(block.heading(0)) || Heading.isKnown(valueOf(block, 0).text());
    for (int row = headed ? 1 : 0; row < block.rows(); row++) {
      Cell name = block.cell(row, 0);
      Cell value = valueOf(block, row);
      if (!name.isBlank() && (!value.isBlank() || reading.isLiteral())) {
        readRow(reading.label(name), value);
        names.add(name.text());
      }
    }
    unknown.forEach(this::noteUnknown);
    passOverNotes(block, headed ? 1 : 0);
    if (!names.isEmpty()) {
      reading.note("settings: {}, {}", block, names);
    }
  }

  /** A note beside a setting without a value may be meant as its value. */
  private void passOverNotes(CellBlock block, int firstRow) {
    List<Cell> limits = new ArrayList<>();
    for (int row = firstRow; row < block.rows(); row++) {
      for (Cell note : block.row(row).stream().skip(2).filter(cell -> !cell.isBlank()).toList()) {
        reading.note("{}: passed over the notes beside the settings", block.place());
        if (Wording.statesConstraint(note.text())
            || (valueOf(block, row).isBlank()
                && note.text().chars().anyMatch(Character::isDigit))) {
          limits.add(note);
        }
      }
    }
    reading.settings().warnOfNotes(limits, "only the value beside a setting's name is used");
  }

  private static Cell valueOf(CellBlock block, int row) {
    Cell name = block.cell(row, 0);
    return block.columns() > 1
        ? block.cell(row, 1)
        : name.grid().cell(name.row(), name.column() + 1);
  }

  private void readRow(NameCell label, Cell cell) {
    String value = reading.text(cell);
    if (cell.type() == Cell.Type.UNCOMPUTED) {
      Reading.refuseIfBroken(cell);
    }
    if (label.text().startsWith(ATTRIBUTE)) {
      attributes.put(label.text().substring(ATTRIBUTE.length()), value);
      return;
    }
    if (label.text().startsWith(TABLE) && reading.isLiteral()) {
      tables.put(label, value);
      return;
    }
    if (label.text().startsWith(PARAMETER)) {
      boolean isNumber = !reading.isLiteral() && ExtraTables.isBareNumber(cell);
      if (attributes.put(label.text(), isNumber ? Numbers.format(numbers().number(cell)) : value)
          != null) {
        throw label.fault("{} is set twice; keep one", label);
      }
      return;
    }
    String name = meant(label);
    if (name.equals(REQUIRE)) {
      Stream<String> terms =
          Stream.of(value.split(",", -1)).map(String::strip).filter(term -> !term.isEmpty());
      requires.addAll(reading.isLiteral() ? List.of(value) : terms.toList());
      return;
    }
    if (cells.put(name, cell) != null) {
      throw label.fault("{} is set twice; keep one", label);
    }
    labels.put(name, label);
    storable()
        .filter(each -> each.toString().equals(name))
        .forEach(setting -> store(setting, cell));
    if (SHOWN.contains(name) || name.startsWith("unit.") || name.equals(Shares.VOLUME_VARIATION)) {
      attributes.put(name, value);
    } else if (SHARED.contains(name)) {
      if (!reading.isLiteral()) {
        attributes.putIfAbsent(label.text(), value);
      }
    } else if (NAMES.stream().noneMatch(name::equals)) {
      unknown.put(label, cell);
      attributes.put(name, value);
    }
  }

  private void noteUnknown(NameCell label, Cell value) {
    String kept =
        Text.filled(
            "{}: {} is no setting, and is only kept for plug-ins", label.cell().place(), label);
    Optional<String> near = SHARED.stream().filter(name -> isNear(name, label)).findFirst();
    if (near.isPresent()
        || Wording.isCostOrLimit(label.text())
        || Wording.namesMoney(value.text())) {
      reading.warn(
          "{}; {}",
          kept,
          near.map(name -> "did you mean " + Text.quoted(name) + "?")
              .orElse("it may be a cost or a limit"));
    } else if (requires.isEmpty()
        && CellContent.isNumber(value)
        && !DESCRIPTIVE.matcher(Wording.key(label.text())).matches()) {
      reading.warn("{}; write {} if that is meant", kept, ATTRIBUTE + label.text());
    } else {
      reading.note(kept);
    }
  }

  private static boolean isNear(String name, NameCell label) {
    String key = Wording.key(label.text());
    return keys(name).anyMatch(known -> Text.isOneSlipApart(known, key))
        || (Vocabulary.namesAfter("pattern.setting.").contains(name)
            && Vocabulary.pattern("setting." + name).matcher(key).find());
  }

  private static Stream<Setting> storable() {
    return Stream.of(Setting.values()).filter(Setting::isStorable);
  }

  /**
   * The setting that the label means in any spelling, or else the label. One that it nearly means
   * is refused.
   */
  private String meant(NameCell label) {
    String key = Wording.key(label.text());
    for (String name : NAMES) {
      if (keys(name).anyMatch(key::equals)) {
        if (!Wording.key(name).equals(key)) {
          reading.note("{}: took {} for {}", label.cell().place(), label, name);
        }
        return name;
      }
    }
    for (String name : NAMES) {
      if (!SHARED.contains(name) && isNear(name, label)) {
        throw label.fault(
            "{} is no setting; did you mean {}? For a plug-in, write {}",
            label,
            Text.quoted(name),
            ATTRIBUTE + label.text());
      }
    }
    return label.text();
  }

  private static Stream<String> keys(String name) {
    return Stream.concat(Stream.of(Wording.key(name)), Vocabulary.list("setting." + name).stream());
  }

  private void store(Setting setting, Cell cell) {
    String value = cell.text();
    if (setting == Setting.FLOOR_COST && CellContent.isNumber(cell)) {
      value = Numbers.format(numbers().number(cell));
    } else if (setting == Setting.CELL_SIZE && CellContent.isNumber(cell)) {
      NumberReader numbers = numbers();
      value =
          Numbers.format(numbers.number(cell))
              + numbers.unit(cell).or(() -> unitOf(setting.toString())).map(" "::concat).orElse("");
    } else if ((setting == Setting.HALL || setting == Setting.CELL_SIZE)
        && value.matches(".*\\d")) {
      value += unitOf(setting.toString()).filter(Wording::isUnit).map(" "::concat).orElse("");
    }
    try {
      reading.settings().store(setting, value, cell);
    } catch (InputException refused) {
      throw cell.fault(String.valueOf(refused.getMessage()));
    }
  }

  private NumberReader numbers() {
    return new NumberReader(reading, table.orElseThrow(), false);
  }

  /** Beside unit costs that state their length, a bare rate is a mere factor. */
  private double transportRate(Cell cell, RateUnit unit, boolean isFactor) {
    Optional<String> typed = RateUnit.lengthIn(cell.text(), cell);
    double stated =
        numbers().number(cell, typed.isPresent() ? RateUnit.amountIn(cell.text()) : cell.text());
    if (stated < 0) {
      throw cell.fault("{} is not a transport rate; write 0 or more", cell);
    }
    Optional<String> length =
        typed
            .or(() -> RateUnit.lengthIn(cell.unit(), cell))
            .or(
                () ->
                    Optional.ofNullable(labels.get(TRANSPORT_RATE))
                        .flatMap(label -> RateUnit.lengthIn(label.text(), label.cell())));
    double rate = isFactor ? stated : unit.converted(stated, length, cell);
    reading.note("multiplied all flows by the transport rate {} of the settings", rate);
    return rate;
  }

  private static void multiplyFlows(ProblemDraft draft, int size, double rate) {
    for (int pair = 0; pair < size * size; pair++) {
      draft.multiplyFlow(pair / size, pair % size, rate);
    }
    draft.units().multiplyFlows(Numbers.format(rate));
  }

  /** Applies the transport rate, once the unit of the distances is known. */
  public void addRate(ProblemDraft draft, InputTables input) {
    RateUnit unit =
        new RateUnit(
            reading,
            stated(draft.units(), "unit.distance").stream().findFirst(),
            reading.catalog().isHall() && input.hallUnit().hasConverted());
    Optional<Cell> rate = Optional.ofNullable(cells.get(TRANSPORT_RATE));
    Optional<TableUnits.StatedRate> unitCosts = draft.units().unitCosts();
    if (!reading.isLiteral() && rate.isEmpty() && unitCosts.isEmpty() && draft.isRated()) {
      unit.warnOf("unit costs");
    }
    int size = input.facilities().size();
    unitCosts
        .map(stated -> unit.converted(1, Optional.of(stated.length()), stated.cell()))
        .filter(factor -> factor != 1)
        .ifPresent(factor -> multiplyFlows(draft, size, factor));
    rate.ifPresent(
        cell -> multiplyFlows(draft, size, transportRate(cell, unit, unitCosts.isPresent())));
    if (!reading.isLiteral()
        && draft.isRated()
        && reading.catalog().table(TableKind.of("relationships")).isPresent()) {
      unit.warnOf("closeness weights (--ratings)");
    }
  }

  public void addTo(ProblemDraft draft, InputTables input) {
    Problem.Builder problem = draft.problem();
    requires.forEach(problem::require);
    Cell cell = cells.get(MAX_MOVES);
    if (cell != null) {
      double moves = numbers().number(cell);
      if (moves < 0 || moves != (int) moves) {
        throw cell.fault("{} is not a number of moves; write a whole number from 0", cell);
      }
      problem.maxMoves((int) moves);
    }
    limit(HORIZON).ifPresent(horizon -> problem.horizon(horizon(horizon, draft.units())));
    limit(BUDGET).ifPresent(budget -> problem.budget(budget(budget, draft.units())));
    compareMoney(draft.units());
    ExtraTables extras = new ExtraTables(reading, !requires.isEmpty());
    (reading.isLiteral() ? extras.declared(tables) : extras.found(input)).forEach(problem::table);
  }

  /**
   * Move costs in another money than the running costs spoil the payback, and leave a budget open.
   */
  private void compareMoney(TableUnits units) {
    List<String> stated = stated(units, "unit.moveCost", "unit.cost");
    if (reading.isLiteral()
        || stated.stream().flatMap(unit -> UnitNames.moneyOf(unit).stream()).distinct().count()
            < 2) {
      return;
    }
    String doubt =
        Text.filled(
            "the move costs are in {} but the other costs in {}, and units are never converted; use one money",
            stated.get(0),
            stated.get(1));
    Optional<Cell> limit = limit(BUDGET).or(() -> limit(HORIZON));
    if (limit.isPresent()) {
      throw limit.get().fault("{}", doubt);
    }
    reading.warn("{}", doubt);
  }

  /** The units that the settings or else the tables state, of those with these names. */
  private List<String> stated(TableUnits units, String... names) {
    return Stream.of(names)
        .flatMap(
            name -> Optional.ofNullable(attributes.get(name)).or(() -> units.get(name)).stream())
        .toList();
  }

  /** The periods that the flows and the running costs are for. */
  private List<String> periods(TableUnits units) {
    return stated(units, "unit.flow", "unit.cost").stream()
        .flatMap(unit -> UnitNames.periodOf(unit).stream())
        .distinct()
        .toList();
  }

  /** The attributes, for writers and plug-ins. */
  public Map<String, String> attributes() {
    return attributes;
  }

  /** The text of a setting, if it has a row. */
  public Optional<String> value(String name) {
    return Optional.ofNullable(cells.get(name)).map(Cell::text);
  }

  /** The {@link #value} of a setting that becomes a part of the hall, and so is no attribute. */
  public Optional<String> takeOut(String name) {
    if (labels.containsKey(name) && !reading.isLiteral()) {
      attributes.remove(name.startsWith("unit.") ? name : labels.get(name).text());
    }
    return value(name);
  }

  /** The step of the grid for a hall's blocks. */
  public Optional<Double> snap(HallUnit unit) {
    return limit(SNAP)
        .map(
            cell -> {
              NumberReader numbers = numbers();
              double step = numbers.notNegative(cell, "a step of a grid");
              return unit.length(step, numbers.unit(cell).or(() -> unitOf(SNAP)), cell.place());
            })
        .filter(step -> step > 0);
  }

  /** The cell of a setting that is a number, unless it is a word that a plug-in may know. */
  private Optional<Cell> limit(String name) {
    Optional<Cell> cell =
        Optional.ofNullable(cells.get(name)).filter(value -> !CellContent.isNothing(value));
    if (cell.isPresent()
        && !CellContent.isValue(cell.get())
        && cell.get().text().chars().noneMatch(Character::isDigit)) {
      reading.warn(
          "{}: the {} {} is no number, and is not used", cell.get().place(), name, cell.get());
      return Optional.empty();
    }
    return cell;
  }

  /** The unit in a setting's label, as in "Budget [EUR]". */
  private Optional<String> unitOf(String name) {
    return Optional.ofNullable(labels.get(name)).flatMap(label -> Wording.unit(label.text()));
  }

  /** A horizon such as "5 years" must count in the periods that the running costs are for. */
  private double horizon(Cell cell, TableUnits units) {
    String word = cell.text().replaceFirst("^.*[\\d ]", "");
    Optional<String> typed = UnitNames.periodOf(word);
    double periods =
        numbers()
            .number(
                cell,
                typed.isPresent()
                    ? cell.text().substring(0, cell.text().length() - word.length()).strip()
                    : cell.text());
    if (!(periods > 0)) {
      throw cell.fault("{} is not a horizon; write the number of periods, such as 3", cell);
    }
    Optional<String> own =
        typed
            .or(() -> UnitNames.periodOf(cell.unit()))
            .or(() -> unitOf(HORIZON).flatMap(UnitNames::periodOf));
    Optional<String> running = periods(units).stream().findFirst();
    if (own.isPresent() && running.isPresent() && !own.equals(running)) {
      throw cell.fault(
          "the horizon counts {}s, but the flows and running costs are for a {}; write it as a number of {}s",
          own.get(),
          running.get(),
          running.get());
    }
    if (own.isPresent() && running.isEmpty()) {
      reading.note(
          "{}: took the flows and running costs to be those of one {}", cell.place(), own.get());
    }
    return periods;
  }

  private double budget(Cell cell, TableUnits units) {
    NumberReader numbers = numbers();
    double money = numbers.notNegative(cell, "a budget");
    units.compare("unit.moveCost", cell, numbers.unit(cell).or(() -> unitOf(BUDGET)));
    return money;
  }
}
