package org.standort.format.table.words;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.standort.format.table.grid.Text;

/** What titles, headings and labels say, in English and German. */
public final class Wording {
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*+)[)\\]]");
  private static final Pattern BREAKS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{L})(?=\\p{N})");

  static final String UNITS = Vocabulary.expression("unit");

  private static final Pattern UNIT = Pattern.compile("(?i)" + UNITS);
  private static final Pattern BARE_UNIT =
      Pattern.compile(
          "(?i)(?<=\\p{L})(?: in | ?/ ?|[ _])((?:"
              + UNITS
              + ")(?:/\\p{L}+)?)$| ((?:"
              + Vocabulary.expression("per")
              + ") \\p{L}+)$");
  private static final Pattern TOTAL = Vocabulary.pattern("total");
  private static final Pattern REMARK =
      Pattern.compile("(?i)(#(?![\\dA-Z])|\\*|//).*|.*:( .*)?|(\\S+ ){5,}.*|(\\S+ ){2,}\\S+[.!]");
  private static final Pattern COST_OR_CONSTRAINT = Vocabulary.pattern("cost-or-constraint");
  private static final Pattern LIMIT = Vocabulary.pattern("limit");
  private static final Pattern CURRENCY = Vocabulary.pattern("currency");
  private static final Pattern CONSTRAINT_NOTE = Vocabulary.pattern("constraint-note");
  private static final Pattern ID = Vocabulary.pattern("id");
  private static final Pattern DOCK = Vocabulary.pattern("dock");
  private static final Pattern NUMBERED_STEP = Vocabulary.pattern("numbered-step");
  private static final List<String> TOTAL_STEMS = Vocabulary.list("total-stems");
  private static final List<String> YES = Vocabulary.list("yes");
  private static final List<String> NO = Vocabulary.list("no");

  private Wording() {}

  /** The words of a title or heading in lower case, without its unit and punctuation. */
  public static List<String> of(String text) {
    String bare =
        BARE_UNIT.matcher(Text.tidy(BRACKETS.matcher(text).replaceAll(" "))).replaceFirst("");
    return BREAKS.splitAsStream(Text.plain(bare)).filter(word -> !word.isEmpty()).toList();
  }

  /** The words run together, so that {@code Move-Cost [EUR]} and {@code moveCost} are alike. */
  public static String key(String text) {
    return String.join("", of(text));
  }

  /** The unit that a title or heading states, as in {@code x [m]} or {@code Flows in t/day}. */
  public static Optional<String> unit(String text) {
    Matcher bracketed = BRACKETS.matcher(text);
    if (bracketed.find()) {
      return Optional.of(bracketed.group(1).strip().replaceFirst("^in ", ""))
          .filter(unit -> !unit.isEmpty());
    }
    Matcher bare = BARE_UNIT.matcher(text);
    return bare.find()
        ? Optional.of(bare.group(1) == null ? "units " + bare.group(2) : bare.group(1))
        : Optional.empty();
  }

  /** Whether the word is a well-known unit or currency. */
  public static boolean isUnit(String word) {
    return UNIT.matcher(word).matches();
  }

  /**
   * A quick test for a part of a word for totals, which spares the names of a long list the others.
   */
  public static boolean hasTotalStem(String label) {
    String lower = label.toLowerCase(Locale.ROOT);
    for (String stem : TOTAL_STEMS) {
      if (lower.contains(stem)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the label is that of a row or column of totals. */
  public static boolean isTotal(String label) {
    return label.length() < 40
        && hasTotalStem(label)
        && TOTAL
            .matcher(Text.folded(BRACKETS.matcher(label).replaceAll("").replace(':', ' ')))
            .matches();
  }

  /** Whether the heading speaks of money, of a constraint or of a third dimension. */
  public static boolean isCostOrConstraint(String heading) {
    return COST_OR_CONSTRAINT.matcher(String.join(" ", of(heading))).find();
  }

  /** Whether the name of a column, table or setting speaks of a cost or a limit. */
  public static boolean isCostOrLimit(String name) {
    return isCostOrConstraint(name)
        || namesMoney(name)
        || LIMIT.matcher(String.join(" ", of(name))).find();
  }

  /** Whether the text has a currency in it. */
  public static boolean namesMoney(String text) {
    return CURRENCY.matcher(text).find();
  }

  /** Whether a note says what must or must not be. */
  public static boolean statesConstraint(String note) {
    return CONSTRAINT_NOTE.matcher(BREAKS.matcher(Text.plain(note)).replaceAll(" ")).find();
  }

  /** Whether the heading is that of a database's key, such as operation_id. */
  public static boolean isId(String heading) {
    return ID.matcher(String.join(" ", of(heading.replaceFirst("(?<=\\p{Ll})I[Dd]$", " id"))))
        .matches();
  }

  /** Whether the name is one that docks have, such as Goods in. */
  public static boolean isDock(String name) {
    return DOCK.matcher(String.join(" ", of(name))).matches();
  }

  /** Whether the text reads like a sentence or a footnote rather than a name. */
  public static boolean isRemark(String text) {
    return text.length() > 200
        || (text.codePoints().noneMatch(Character::isLetterOrDigit) && text.length() > 2)
        || REMARK.matcher(text).matches();
  }

  /** The answer that the text gives, if it is a yes or a no. */
  public static Optional<Boolean> answer(String text) {
    String folded = Text.folded(text);
    return YES.contains(folded) || NO.contains(folded)
        ? Optional.of(YES.contains(folded))
        : Optional.empty();
  }

  /** The number in a heading such as {@code Step 2}. */
  public static OptionalInt stepNumber(String heading) {
    Matcher step = NUMBERED_STEP.matcher(key(heading));
    return step.matches() ? OptionalInt.of(Integer.parseInt(step.group(1))) : OptionalInt.empty();
  }
}
