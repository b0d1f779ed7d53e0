package org.standort.format.table.words;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.standort.format.table.grid.Text;

/** Tells whether two spellings are one unit, and what a unit is made of. */
public final class UnitNames {
  private static final Pattern PER =
      Pattern.compile("/| (?:" + Vocabulary.expression("per") + ") ");

  private static final Pattern CURRENCY = Vocabulary.pattern("currency");

  private UnitNames() {}

  /** Whether they are the same, as m² and sqm or EUR/year and € per annum are. */
  public static boolean areSame(String one, String other) {
    return parts(one).equals(parts(other));
  }

  /** The unit without the period that it is for: EUR of EUR/year. */
  public static String amountOf(String unit) {
    return parts(unit).get(0);
  }

  /** The currency in a unit with the factor before it, spelt alike for k€ and kEUR a year. */
  public static Optional<String> moneyOf(String unit) {
    Matcher money = CURRENCY.matcher(unit);
    if (!money.find()) {
      return Optional.empty();
    }
    int sign = money.group(1) == null ? 0 : 1;
    return Optional.of(
        amountOf(unit.substring(0, money.start(sign))) + amountOf(money.group(sign)));
  }

  /** The period that a unit such as t/year is for, or that a word such as Jahre names. */
  public static Optional<String> periodOf(String unit) {
    List<String> parts = parts(unit.split(" × ", -1)[0]);
    return Optional.of(parts.get(parts.size() - 1))
        .filter(Vocabulary.namesAfter("period.")::contains);
  }

  /** How many metres a unit of length has; nothing for any other. */
  public static Optional<Double> metresIn(String unit) {
    return Vocabulary.list("metres." + String.join("/", parts(unit))).stream()
        .map(Double::valueOf)
        .findFirst();
  }

  /** The unit of a square's side: m of sqm. Empty for what is no square. */
  public static String sideOf(String area) {
    String unit = String.join("/", parts(area));
    return unit.endsWith("2") ? unit.substring(0, unit.length() - 1) : "";
  }

  /** The unit of the area: m² of metres. */
  public static String squared(String length) {
    return amountOf(length) + "²";
  }

  private static List<String> parts(String unit) {
    return Stream.of(PER.split(Text.plain(unit), -1))
        .map(part -> part.replaceAll("[ .^]", "").replace('²', '2'))
        .map(part -> usual("period.", usual("unit.", part)))
        .toList();
  }

  private static String usual(String prefix, String word) {
    return Vocabulary.namesAfter(prefix).stream()
        .filter(name -> Vocabulary.list(prefix + name).contains(word))
        .findFirst()
        .orElse(word);
  }
}
