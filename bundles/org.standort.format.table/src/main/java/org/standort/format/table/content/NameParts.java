package org.standort.format.table.content;

import java.util.regex.Pattern;
import org.standort.format.table.grid.Text;

/**
 * A name, split for finding misspellings. Lathw is a slip for Lathe, but Bay 12 is none for Bay 13,
 * nor Cell A for Cell B.
 *
 * @param letters its letters, without case, spaces and punctuation
 * @param numbering its digits and the single letters that number it
 */
record NameParts(String letters, String numbering) {
  private static final Pattern NUMBERING =
      Pattern.compile("\\d++|(?<!\\p{L})(\\p{L}|[IVX]++)(?!\\p{L})|(?<=\\p{Ll})\\p{Lu}$");
  private static final Pattern NO_LETTER = Pattern.compile("\\P{L}");

  /** Shorter names, such as Saw and Jaw or CNC and CMC, differ by one letter on purpose. */
  private static final int SHORTEST = 4;

  NameParts(String name) {
    this(
        NO_LETTER.matcher(Text.plain(NUMBERING.matcher(name).replaceAll(""))).replaceAll(""),
        NUMBERING
            .matcher(name)
            .results()
            .map(part -> Text.folded(part.group()))
            .toList()
            .toString());
  }

  /** For two names with the same numbering. */
  boolean isSlipOf(NameParts other) {
    return (letters.equals(other.letters) && !letters.isEmpty())
        || (Math.max(letters.length(), other.letters.length()) >= SHORTEST
            && Text.isOneSlipApart(letters, other.letters));
  }
}
