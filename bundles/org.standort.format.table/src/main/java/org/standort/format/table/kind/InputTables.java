package org.standort.format.table.kind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.Reading;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.TableKind;

/** The tables of an input that have been read so far, and the names that they share. */
public final class InputTables {
  private final Reading reading;
  private final NameIndex facilities;
  private final NameIndex locations;
  private final List<InputTable> tables = new ArrayList<>();
  private final List<ListTable> lists = new ArrayList<>();

  private Optional<HallUnit> hallUnit = Optional.empty();

  public InputTables(Reading reading) {
    this.reading = reading;
    facilities = new NameIndex("facility", reading.settings());
    locations = new NameIndex("location", reading.settings());
  }

  /** Reads the table of a kind by its class, if the input has one. */
  public void read(String option, Function<InputTable.Found, InputTable> reader) {
    TableKind kind = TableKind.of(option);
    reading
        .catalog()
        .table(kind)
        .ifPresent(block -> tables.add(reader.apply(new InputTable.Found(kind, block, this))));
  }

  /** The tables in the order in which they were read. */
  public List<InputTable> all() {
    return tables;
  }

  public <T extends InputTable> Optional<T> table(Class<T> type) {
    return tables.stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  public Reading reading() {
    return reading;
  }

  public NameIndex facilities() {
    return facilities;
  }

  public NameIndex locations() {
    return locations;
  }

  /** Gives a hall its unit, before any of its lengths is read. */
  public void measureIn(HallUnit unit) {
    hallUnit = Optional.of(unit);
  }

  /** The unit of an input that is a hall. */
  public HallUnit hallUnit() {
    return hallUnit.orElseThrow();
  }

  ListTable watched(ListTable list) {
    lists.add(list);
    return list;
  }

  /** Judges the columns that were passed over once more, when all names are known. */
  public void refuseUnreadNames() {
    lists.forEach(
        list ->
            list.refuseUnreadNames(
                name -> facilities.find(name) >= 0 || locations.find(name) >= 0));
  }
}
