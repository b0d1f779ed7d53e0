package org.standort.format.table.find;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.standort.api.Parameter;
import org.standort.api.Source;
import org.standort.format.table.grid.Budget;
import org.standort.format.table.grid.Decoder;
import org.standort.format.table.grid.Grid;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.TableKind;

/** How to read one input, and where to say what was read. Options win over the settings table. */
public final class ReadSettings {
  private final Source source;
  private final Map<Setting, String> stored = new EnumMap<>(Setting.class);
  private final Set<String> said = new LinkedHashSet<>();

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
  public void store(Setting setting, String value) {
    stored.put(setting, setting.parameter().check(value));
  }

  public String get(Setting setting) {
    return source.parameters().containsKey(setting.toString())
        ? source.parameter(setting.parameter())
        : stored.getOrDefault(setting, setting.parameter().defaultValue());
  }

  public boolean is(Setting setting, String value) {
    return get(setting).equals(value);
  }

  /** Whether a setting that lists names has this one. */
  public boolean lists(Setting setting, String name) {
    String folded = Text.folded(name);
    return !folded.isEmpty()
        && Stream.concat(Stream.of(get(setting)), Arrays.stream(get(setting).split(",", -1)))
            .map(Text::folded)
            .anyMatch(folded::equals);
  }

  /** See {@link Setting#READING}. */
  public boolean isLiteral() {
    return is(Setting.READING, "literal");
  }

  Decoder decoder(Budget budget) {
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
}
