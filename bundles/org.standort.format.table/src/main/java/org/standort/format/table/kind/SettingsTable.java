package org.standort.format.table.kind;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.standort.format.table.words.Vocabulary;
import org.standort.format.table.words.Wording;
import org.standort.model.InputException;
import org.standort.model.Numbers;
import org.standort.model.Problem;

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

  /** The attributes that writers show. */
  public static final List<String> SHOWN =
      List.of("title", "unit.flow", "unit.distance", "unit.cost");

  private static final String TRANSPORT_RATE = "transport-rate";

  private final Reading reading;
  private final Map<String, Cell> cells = new LinkedHashMap<>();
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final Map<NameCell, String> tables = new LinkedHashMap<>();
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
    if (!names.isEmpty()) {
      reading.note("settings: {}, {}", block, names);
    }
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
    Optional<Setting> setting = storable().filter(each -> each.toString().equals(name)).findFirst();
    if (setting.isPresent()) {
      store(setting.get(), cell);
    } else if (!name.equals(MAX_MOVES) && !name.equals(TRANSPORT_RATE)) {
      if (!SHOWN.contains(name)) {
        reading.note(
            "{}: {} is no setting, and is only kept for plug-ins", label.cell().place(), label);
      }
      attributes.put(name, value);
    }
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
    List<String> names =
        Stream.concat(storable().map(Setting::toString), Vocabulary.namesAfter("setting.").stream())
            .distinct()
            .toList();
    for (String name : names) {
      if (keys(name).anyMatch(key::equals)) {
        if (!Wording.key(name).equals(key)) {
          reading.note("{}: took {} for {}", label.cell().place(), label, name);
        }
        return name;
      }
    }
    for (String name : names) {
      if (keys(name).anyMatch(known -> Text.isOneSlipApart(known, key))
          || (Vocabulary.namesAfter("pattern.setting.").contains(name)
              && Vocabulary.pattern("setting." + name).matcher(key).find())) {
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
    String value =
        setting == Setting.FLOOR_COST && CellContent.isNumber(cell)
            ? Numbers.format(number(cell))
            : cell.text();
    try {
      reading.settings().store(setting, value);
    } catch (InputException refused) {
      throw cell.fault(String.valueOf(refused.getMessage()));
    }
  }

  private double number(Cell cell) {
    return new NumberReader(reading, table.orElseThrow(), false).number(cell);
  }

  /** The attributes, for writers and plug-ins. */
  public Map<String, String> attributes() {
    return attributes;
  }

  private void multiplyFlows(ProblemDraft draft, int size, Cell cell) {
    double rate = number(cell);
    if (rate < 0) {
      throw cell.fault("{} is not a transport rate; write 0 or more", cell);
    }
    reading.note("multiplied all flows by the transport rate {} of the settings", rate);
    for (int pair = 0; pair < size * size; pair++) {
      draft.multiplyFlow(pair / size, pair % size, rate);
    }
    draft.multiplyFlowUnit(Numbers.format(rate));
  }

  /** The rows that start with {@link #TABLE}, and their values. */
  public Map<NameCell, String> tables() {
    return tables;
  }

  public void addTo(ProblemDraft draft, int facilities) {
    Optional.ofNullable(cells.get(TRANSPORT_RATE))
        .ifPresent(rate -> multiplyFlows(draft, facilities, rate));
    Problem.Builder problem = draft.problem();
    requires.forEach(problem::require);
    Cell cell = cells.get(MAX_MOVES);
    if (cell != null) {
      double moves = number(cell);
      if (moves < 0 || moves != (int) moves) {
        throw cell.fault("{} is not a number of moves; write a whole number from 0", cell);
      }
      problem.maxMoves((int) moves);
    }
  }
}
