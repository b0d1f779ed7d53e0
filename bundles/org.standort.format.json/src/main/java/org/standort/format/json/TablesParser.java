package org.standort.format.json;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.standort.model.Numbers;
import org.standort.model.Table;

/** Reads a problem's extra tables. */
final class TablesParser {
  /** The cells of all tables together: one chart of the largest size, with its headings. */
  private static final int MAX_CELLS = JsonInput.MAX_ENTRIES;

  private final JsonInput in;
  private long cellsBefore;
  private int width;

  TablesParser(JsonInput in) {
    this.in = in;
  }

  Collection<Table> parse() {
    Map<String, Table> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    in.object(
        "tables",
        name -> {
          if (tables.containsKey(name)) {
            throw in.repeated("tables, in which letter case does not count,", name);
          }
          tables.put(name, table(name));
        });
    return tables.values();
  }

  private Table table(String name) {
    String what = "table \"" + name + "\"";
    List<List<String>> rows = new ArrayList<>();
    width = 0;
    in.list(
        what,
        JsonInput.MAX_ENTRIES,
        index -> {
          List<String> row = new ArrayList<>();
          String where = what + ", row " + (index + 1);
          in.list(
              where,
              JsonInput.MAX_ENTRIES,
              column -> row.add(in.is(JsonToken.VALUE_NULL) ? "" : scalar(in, where)));
          rows.add(row);
          // Short rows will be filled up, so they count in full.
          width = Math.max(width, row.size());
          if (cellsBefore + (long) rows.size() * width > MAX_CELLS) {
            throw in.fault(
                what + ": the tables pass the limit of " + MAX_CELLS + " cells; give fewer");
          }
        });
    cellsBefore += (long) rows.size() * width;
    return Table.of(name, rows);
  }

  /** Text, a number or a truth value, as text. */
  static String scalar(JsonInput in, String what) {
    if (in.isNumber()) {
      return Numbers.format(in.number(() -> what));
    }
    return in.is(JsonToken.VALUE_TRUE) || in.is(JsonToken.VALUE_FALSE)
        ? Boolean.toString(in.flag(what))
        : in.text(what);
  }
}
