package org.standort.format.table.find;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.standort.api.Parameter;
import org.standort.api.Source;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Decoder;
import org.standort.format.table.grid.Grid;
import org.standort.format.table.grid.MemoryBudget;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.TableKind;
import org.standort.format.table.words.Wording;
import org.standort.model.InputException;
import org.standort.model.InputException.Remedy;
import org.standort.model.Origin;

/** How to read one input, and where to say what was read. Options win over the settings table. */
public final class ReadSettings {
  private final Source source;
  private final Map<Setting, String> stored = new EnumMap<>(Setting.class);
  private final Map<Setting, Cell> cells = new EnumMap<>(Setting.class);
  private final List<String> passedOver = new ArrayList<>();
  private final Set<String> said = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public ReadSettings(Source source) {
    this.source = source;
  }

  /** All that users may set: a file for each kind of table, then the rest. */
  public static List<Parameter> parameters() {
    return Stream.concat(
            TableKind.ALL.stream().map(ReadSettings::fileOf),
            Stream.of(Setting.values())
                .filter(setting -> setting != Setting.READING)
                .map(Setting::parameter))
        .toList();
  }

  static Parameter fileOf(TableKind kind) {
    return Parameter.file(kind.option(), "the " + kind + " table: FILE or book.xlsx#Sheet!B4");
  }

  public Source source() {
    return source;
  }

  /** Takes a value from the settings table. */
  public void store(Setting setting, String value, Cell cell) {
    cells.put(setting, cell);
    stored.put(setting, setting.parameter().check(value));
  }

  public String get(Setting setting) {
    return source.parameters().containsKey(setting.toString())
        ? source.parameter(setting.parameter())
        : stored.getOrDefault(setting, setting.parameter().defaultValue());
  }

  /** Whether an option, rather than the settings table, gives it a value. */
  public boolean isOption(Setting setting) {
    return source.parameters().containsKey(setting.toString()) && !is(setting, "");
  }

  public boolean is(Setting setting, String value) {
    return get(setting).equals(value);
  }

  /** The refusal of a setting's value, at its cell if a table gave it. */
  public InputException fault(Setting setting, String advice) {
    String message = Text.filled("{} cannot be {}; {}", setting, Text.quoted(get(setting)), advice);
    Cell cell = source.parameters().containsKey(setting.toString()) ? null : cells.get(setting);
    return cell == null ? new InputException(message) : cell.fault(message);
  }

  /** Whether a setting that lists names has this one, which may have commas of its own. */
  public boolean lists(Setting setting, String name) {
    return !Text.tidy(name).isEmpty() && betweenCommas(get(setting)).contains(betweenCommas(name));
  }

  private static String betweenCommas(String names) {
    return "," + Text.folded(names).replace(", ", ",").replace(" ,", ",") + ",";
  }

  /** See {@link Setting#READING}. */
  public boolean isLiteral() {
    return is(Setting.READING, "literal");
  }

  Decoder decoder(MemoryBudget budget) {
    char separator =
        switch (get(Setting.SEPARATOR)) {
          case "comma" -> ',';
          case "semicolon" -> ';';
          case "tab" -> '\t';
          case "bar" -> '|';
          case "space" -> ' ';
          default -> Grid.NO_SEPARATOR;
        };
    return new Decoder(get(Setting.ENCODING), separator, budget);
  }

  /** Tells the user what was read or assumed, each thing once; see {@link Text#filled}. */
  public void note(String template, Object... parts) {
    String line = Text.filled(template, parts);
    if (said.add(line)) {
      source.note(line);
    }
  }

  /**
   * Notes that something which looks like a cost or a limit is not used; each result repeats it.
   */
  public void warn(String template, Object... parts) {
    note(template, parts);
    warnings.add(Text.filled(template, parts));
  }

  /** Warns of the notes that read like limits, if there are any, and says why they do not count. */
  public void warnOfNotes(List<Cell> notes, String reason) {
    if (notes.isEmpty()) {
      return;
    }
    List<String> others =
        notes.stream()
            .skip(1)
            .map(cell -> Text.filled("{} in {}", cell, Cell.reference(cell.row(), cell.column())))
            .toList();
    warn(
        "{}: the note {} reads like a limit, but {}{}",
        notes.get(0).place(),
        notes.get(0),
        reason,
        others.isEmpty() ? "" : Text.filled("; likewise {}", others));
  }

  /**
   * Notes that a file, table or column is not read, and warns if its name speaks of a cost or a
   * limit.
   */
  public void passOver(String name, String described) {
    passedOver.add(described);
    if (Wording.isCostOrLimit(name) || TableKind.isDoubtful(name)) {
      warn("passed over {}; it may hold costs or limits", described);
    } else {
      note("passed over {}", described);
    }
  }

  List<String> passedOver() {
    return passedOver;
  }

  /** All that was noted and warned of, for a problem from these files. */
  public Origin origin(List<String> files) {
    return new Origin(files, List.copyOf(said), List.copyOf(warnings));
  }

  /**
   * The fault with remedies that can be followed as they stand: none is set already, and a list
   * keeps the names that it has.
   */
  public InputException withUsableRemedies(InputException fault) {
    Set<Remedy> usable = new LinkedHashSet<>();
    for (Remedy remedy : fault.remedies()) {
      Setting setting =
          Stream.of(Setting.values())
              .filter(each -> each.toString().equals(remedy.setting()))
              .findFirst()
              .orElse(null);
      String now =
          setting == null
              ? source.parameters().getOrDefault(remedy.setting(), "")
              : source
                  .parameters()
                  .getOrDefault(remedy.setting(), stored.getOrDefault(setting, ""));
      if (now.isEmpty()) {
        usable.add(remedy);
      } else if (setting == Setting.IGNORE || setting == Setting.EXTRA) {
        if (!lists(setting, remedy.value())) {
          usable.add(setting.to(now + "," + remedy.value(), remedy.purpose()));
        }
      } else if (!now.equalsIgnoreCase(remedy.value())) {
        usable.add(remedy);
      }
    }
    return List.copyOf(usable).equals(fault.remedies())
        ? fault
        : fault.withRemedies(usable.toArray(Remedy[]::new));
  }
}
