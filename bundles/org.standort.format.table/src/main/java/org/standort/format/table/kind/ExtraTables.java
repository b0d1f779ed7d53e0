package org.standort.format.table.kind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NumberReader;
import org.standort.format.table.content.Numeral;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Grid;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.TableKind;
import org.standort.format.table.words.Wording;
import org.standort.model.Numbers;
import org.standort.model.Table;

/** The tables of no known kind, as text for plug-ins. */
final class ExtraTables {
  private static final Pattern DECLARATION =
      Pattern.compile(SettingsTable.TABLE + "(.+):([1-9]\\d{0,6})x([1-9]\\d{0,4})");

  /** Each cell becomes a string of its own, which takes far more memory than it did in the grid. */
  private static final int BYTES_A_CELL = 200;

  private static final int WIDEST_LIST = 16;

  private final Reading reading;
  private final boolean isRequired;

  /** {@code isRequired} says that the settings ask for a plug-in. */
  ExtraTables(Reading reading, boolean isRequired) {
    this.reading = reading;
    this.isRequired = isRequired;
  }

  /** The tables that were found, with their numbers in one spelling. */
  List<Table> found(InputTables input) {
    Set<String> names = new HashSet<>(input.facilities().names());
    names.addAll(input.locations().names());
    List<Table> tables = new ArrayList<>();
    for (Map.Entry<String, CellBlock> extra : reading.catalog().extras().entrySet()) {
      NumberReader values = new NumberReader(reading, extra.getValue(), false);
      Cell corner = extra.getValue().cell(0, 0);
      int firstValue = corner.column() + (listsPairs(extra.getValue(), names) ? 2 : 1);
      Function<Cell, String> text =
          cell ->
              cell.row() > corner.row() && cell.column() >= firstValue && isBareNumber(cell)
                  ? Numbers.format(values.number(cell))
                  : cell.text();
      tables.add(table(extra.getKey(), extra.getValue(), text));
    }
    return tables;
  }

  /** Whether the second column holds names too, of which 1.10 must not become 1.1. */
  private static boolean listsPairs(CellBlock block, Set<String> names) {
    return block.columns() > 1
        && !names.contains(block.heading(1))
        && IntStream.range(1, block.rows())
            .allMatch(row -> names.contains(block.cell(row, 1).text()));
  }

  /** Text such as 007 or "12 m" would lose something as a number. */
  static boolean isBareNumber(Cell cell) {
    Numeral numeral = Numeral.of(cell.text());
    return cell.type() == Cell.Type.TEXT
        && CellContent.isNumber(cell)
        && numeral.isNumber()
        && numeral.unit().isEmpty()
        && !cell.text().matches("0\\d.*|\\d{16,}");
  }

  /** The tables that the settings of a literal reading declare, as they are. */
  List<Table> declared(Map<NameCell, String> declarations) {
    List<Grid> grids = new ArrayList<>(reading.catalog().unknownGrids());
    List<Table> tables = new ArrayList<>();
    declarations.forEach(
        (label, name) -> {
          Matcher parts = DECLARATION.matcher(label.text());
          String sheet = parts.matches() ? parts.group(1) : "";
          String lack =
              "{} names no sheet or file; write table:SHEET:ROWSxCOLUMNS, or clear the row";
          Grid grid =
              grids.stream()
                  .filter(each -> each.name().equals(sheet))
                  .findFirst()
                  .orElseThrow(() -> label.fault(lack, label));
          grids.remove(grid);
          int rows = Math.max(grid.rows(), Integer.parseInt(parts.group(2)));
          int columns = Math.max(grid.columns(), Integer.parseInt(parts.group(3)));
          tables.add(table(name, CellBlock.at(grid.cell(0, 0), rows, columns), Cell::raw));
        });
    grids.stream()
        .filter(grid -> grid.rows() > 0)
        .forEach(grid -> tables.add(table(grid.name(), CellBlock.whole(grid), Cell::raw)));
    return tables;
  }

  private Table table(String name, CellBlock block, Function<Cell, String> text) {
    if ((long) block.rows() * block.columns() * BYTES_A_CELL > Runtime.getRuntime().maxMemory()) {
      throw block
          .fault(
              "the table {} is too large to keep for plug-ins; give Java more memory with -Xmx",
              Text.quoted(name))
          .withRemedies(Setting.IGNORE.to(name));
    }
    String kept =
        Text.filled(
            "kept {} as the table {}, which counts only if a plug-in reads it",
            block,
            Text.quoted(name));
    // With literal reading, --extra or "require", someone has said that plug-ins are meant.
    boolean isMeant =
        reading.isLiteral() || reading.settings().lists(Setting.EXTRA, name) || isRequired;
    if (!isMeant
        && Stream.concat(Stream.of(name), block.headings().stream().limit(WIDEST_LIST))
            .anyMatch(Wording::isCostOrLimit)) {
      reading.warn(
          "{}; it may hold costs or limits{} (--extra)",
          kept,
          TableKind.named(name).map(TableKind::neededHeadings).orElse(""));
    } else {
      reading.note(kept);
    }
    return Table.of(
        name,
        IntStream.range(0, block.rows())
            .mapToObj(row -> block.row(row).stream().map(text).toList())
            .toList());
  }
}
