package org.standort.format.table.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.standort.format.table.grid.Text;
import org.standort.model.Space;

/**
 * A column that lists can have. Those that several stages know are constants here.
 *
 * @param label its usual heading, for messages
 * @param keys the headings that mean it
 * @param otherKeys those that mean it unless another column has one of the keys
 * @param fillers the words that may stand before or after a key, as in machine_id
 */
public record Heading(
    String label, List<String> keys, List<String> otherKeys, List<String> fillers) {
  /** How many fillers a heading may have. */
  private static final int MOST_FILLERS = 3;

  private static final List<Heading> ALL =
      Vocabulary.namesAfter("heading.").stream().map(Heading::new).toList();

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
  public static final Heading AREA = of("area");
  public static final Heading WIDTH = of("width");
  public static final Heading DEPTH = of("depth");
  public static final Heading MAX_ASPECT = of("max aspect");
  public static final Heading MIN_SIDE = of("min side");
  public static final Heading ROTATE = of("rotate");
  public static final Heading TURNED = of("turned");
  public static final Heading CLEARANCE = of("clearance");
  public static final Heading LATITUDE = of("latitude");
  public static final Heading LONGITUDE = of("longitude");
  public static final Heading SETTING = of("setting");
  public static final Heading COMMENT = of("comment");

  private Heading(String label) {
    this(
        label,
        Vocabulary.list("heading." + label),
        Vocabulary.list("also." + label),
        fillersOf(label));
  }

  private static List<String> fillersOf(String label) {
    List<String> fillers = new ArrayList<>();
    for (String labels : Vocabulary.namesAfter("beside.")) {
      if (List.of(labels.replace(", ", ",").split(",", -1)).contains(label)) {
        fillers.addAll(Vocabulary.list("beside." + labels));
      }
    }
    return List.copyOf(fillers);
  }

  /** The vocabulary's column with this label, whose spaces do not count. */
  public static Heading of(String label) {
    return ALL.stream()
        .filter(heading -> heading.label.replace(" ", "").equals(label.replace(" ", "")))
        .findFirst()
        .orElseThrow();
  }

  /** Whether the text is the heading of any column that lists can have. */
  public static boolean isKnown(String text) {
    String key = Wording.key(text);
    return ALL.stream()
        .anyMatch(
            heading ->
                heading.keys.contains(key)
                    || (heading.fitsKey(key, MOST_FILLERS) && !heading.otherKeys.contains(key)));
  }

  /** Whether the text is one of the usual headings for this column. */
  public boolean matches(String text) {
    return keys.contains(Wording.key(text));
  }

  /** Whether the text means this column by its words, however they are joined and ordered. */
  public boolean fits(String text) {
    List<String> words = new ArrayList<>(Wording.of(text));
    String key = String.join("", words);
    Collections.reverse(words);
    return fitsKey(key, MOST_FILLERS) || (words.size() == 2 && fitsKey(String.join("", words), 0));
  }

  /** Whether the text fits by one of the usual headings, rather than by another word for it. */
  public boolean fitsUsual(String text) {
    return new Heading(label, keys, List.of(), fillers).fits(text);
  }

  /** Whether the text has a word that may mean this column, or something else. */
  public boolean isAmbiguous(String text) {
    List<String> words = Vocabulary.list("ambiguous." + label);
    return !words.isEmpty() && new Heading(label, words, List.of(), fillers).fits(text);
  }

  private boolean fitsKey(String key, int fillersLeft) {
    if (keys.contains(key) || otherKeys.contains(key)) {
      return true;
    }
    for (int at = 0; at < fillers.size() && fillersLeft > 0; at++) {
      String filler = fillers.get(at);
      if ((key.startsWith(filler) && fitsKey(key.substring(filler.length()), fillersLeft - 1))
          || (key.endsWith(filler)
              && fitsKey(key.substring(0, key.length() - filler.length()), fillersLeft - 1))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the column holds names, which another column may repeat as ids or at length. */
  public boolean holdsNames() {
    return fillers.contains("id") && !isNumeric();
  }

  /** Whether the heading counts only over numbers: an area may be a part of the plant, too. */
  public boolean isNumeric() {
    return Vocabulary.list("headings.numeric").contains(label);
  }

  /** Whether it is one of the sizes that facilities and locations may have. */
  public boolean isSize() {
    return Stream.of(Space.Measure.values()).anyMatch(measure -> measure.label().equals(label));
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

  @Override
  public boolean equals(Object other) {
    return other instanceof Heading that && label.equals(that.label);
  }

  @Override
  public int hashCode() {
    return label.hashCode();
  }
}
