package org.standort.format.table.words;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.standort.format.table.grid.Text;

/**
 * A column that lists can have. Those that several stages know are constants here.
 *
 * @param label its usual heading, for messages
 * @param keys the headings that mean it
 */
public record Heading(String label, List<String> keys) {
  private static final List<Heading> ALL =
      Vocabulary.namesAfter("heading.").stream()
          .map(label -> new Heading(label, Vocabulary.list("heading." + label)))
          .toList();
  private static final Set<String> KNOWN =
      ALL.stream().flatMap(heading -> heading.keys.stream()).collect(Collectors.toSet());

  public static final Heading FROM = of("from");
  public static final Heading TO = of("to");
  public static final Heading AMOUNT = of("amount");
  public static final Heading VOLUME = of("volume");
  public static final Heading UNIT_COST = of("unit cost");
  public static final Heading LENGTH = of("length");
  public static final Heading RATING = of("rating");
  public static final Heading PRODUCT = of("product");
  public static final Heading ROUTE = of("route");
  public static final Heading STEP = of("step");
  public static final Heading MACHINE = of("machine");
  public static final Heading FACILITY = of("facility");
  public static final Heading LOCATION = of("location");
  public static final Heading CURRENT = of("current");
  public static final Heading PINNED = of("pinned");
  public static final Heading MOVE_COST = of("move cost");
  public static final Heading X = of("x");
  public static final Heading Y = of("y");
  public static final Heading LATITUDE = of("latitude");
  public static final Heading LONGITUDE = of("longitude");
  public static final Heading SETTING = of("setting");
  public static final Heading COMMENT = of("comment");

  /** The vocabulary's column with this label, whose spaces do not count. */
  public static Heading of(String label) {
    return ALL.stream()
        .filter(heading -> heading.label.replace(" ", "").equals(label.replace(" ", "")))
        .findFirst()
        .orElseThrow();
  }

  /** Whether the text is the heading of any column that lists can have. */
  public static boolean isKnown(String text) {
    return KNOWN.contains(Wording.key(text));
  }

  /** Whether the text is a heading for this column. */
  public boolean matches(String text) {
    return keys.contains(Wording.key(text));
  }

  /** Whether the text is a slip away from a heading for this column, or has one among its words. */
  public boolean resembles(String text) {
    String key = Wording.key(text);
    return Wording.of(text).stream().anyMatch(word -> word.length() > 2 && keys.contains(word))
        || keys.stream().anyMatch(known -> known.length() > 3 && Text.isOneSlipApart(known, key));
  }

  @Override
  public String toString() {
    return label;
  }

  /** Whether the text is "Name", which may head any column of names. */
  public static boolean isVague(String text) {
    return Wording.key(text).equals("name");
  }
}
