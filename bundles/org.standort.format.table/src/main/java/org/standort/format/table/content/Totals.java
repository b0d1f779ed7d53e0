package org.standort.format.table.content;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.TableKind;
import org.standort.format.table.words.Vocabulary;
import org.standort.format.table.words.Wording;

/** Tells totals from names in one table, where the label is not simply "Total". */
public record Totals(Reading reading, CellBlock block) {
  /** Fewer numbers than this add up by chance. */
  public static final int ENOUGH = 3;

  private static final Pattern WORD = Vocabulary.pattern("total-word");
  private static final Pattern COMPOUND = Vocabulary.pattern("total-compound");

  /** A quick test that spares the names of a long list the others. */
  private static final Pattern STEM = Vocabulary.pattern("total-stem");

  /** In a wider table, names stand only along the edges. */
  private static final int WIDEST_LIST = 16;

  private static final List<TableKind> NAMING =
      List.of(
          TableKind.FACILITIES,
          TableKind.LOCATIONS,
          TableKind.CURRENT,
          TableKind.ROUTINGS,
          TableKind.FLOWS,
          TableKind.DISTANCES);

  /** Whether the label has a word for totals anywhere, and is no name in another table. */
  public boolean isLabel(Cell label) {
    return reading.isTotal(label) || has(label, WORD);
  }

  /** Whether a word for totals is part of a longer one, as in Gesamtausgang or Gesamtmontage. */
  public boolean isHintedBy(Cell label) {
    return has(label, COMPOUND);
  }

  private boolean has(Cell label, Pattern word) {
    return STEM.matcher(label.text()).find()
        && Wording.of(label.text().replaceAll("[()\\[\\]]", " ")).stream()
            .anyMatch(word.asMatchPredicate())
        && mayBeLabel(label);
  }

  /** Whether neither an option nor another table says that the label is a name. */
  public boolean mayBeLabel(Cell label) {
    String name = Text.folded(label.text());
    return !reading.isLiteral()
        && !reading.is(Setting.TOTALS, "names")
        && (name.isEmpty()
            || NAMING.stream()
                .flatMap(kind -> reading.catalog().table(kind).stream())
                .filter(other -> !other.equals(block))
                .flatMap(Totals::namesIn)
                .noneMatch(name::equals));
  }

  private static Stream<String> namesIn(CellBlock table) {
    Stream<Cell> cells =
        table.columns() > WIDEST_LIST
            ? Stream.concat(table.row(0).stream(), table.body(0))
            : IntStream.range(0, table.rows()).boxed().flatMap(row -> table.row(row).stream());
    return cells.flatMap(cell -> Stream.of(cell.text().split("-*[>→]", -1))).map(Text::folded);
  }

  /** Whether two numbers are the same but for binary noise. */
  public static boolean areEqual(double stated, double sum) {
    return Math.abs(stated - sum) <= 1e-9 * Math.abs(sum);
  }
}
