package org.standort.format.table.content;

import java.util.regex.Pattern;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.Vocabulary;
import org.standort.format.table.words.Wording;

/** Tells totals from names in one table, where the label is not simply "Total". */
public record Totals(Reading reading, CellBlock block) {
  /** Fewer numbers than this add up by chance. */
  public static final int ENOUGH = 3;

  private static final Pattern WORD = Vocabulary.pattern("total-word");
  private static final Pattern COMPOUND = Vocabulary.pattern("total-compound");

  /** Whether the label has a word for totals anywhere, and is no name in another table. */
  public boolean isLabel(Cell label) {
    return Wording.hasTotalStem(label.text()) && (reading.isTotal(label) || has(label, WORD));
  }

  /** Whether a word for totals is part of a longer one, as in Gesamtausgang or Gesamtmontage. */
  public boolean isHintedBy(Cell label) {
    return has(label, COMPOUND);
  }

  private boolean has(Cell label, Pattern word) {
    return Wording.hasTotalStem(label.text())
        && Wording.of(label.text().replaceAll("[()\\[\\]]", " ")).stream()
            .anyMatch(word.asMatchPredicate())
        && mayBeLabel(label);
  }

  /** Whether neither an option nor another table says that the label is a name. */
  public boolean mayBeLabel(Cell label) {
    return !reading.isLiteral()
        && !reading.is(Setting.TOTALS, "names")
        && (label.isBlank() || !reading.catalog().hasElsewhere(label.text(), block));
  }

  /** Whether two numbers are the same but for binary noise. */
  public static boolean areEqual(double stated, double sum) {
    return Math.abs(stated - sum) <= 1e-9 * Math.abs(sum);
  }
}
