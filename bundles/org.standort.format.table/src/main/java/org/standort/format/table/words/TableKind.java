package org.standort.format.table.words;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.standort.format.table.grid.Text;

/**
 * A kind of table. Those that several stages know are constants here.
 *
 * @param option the name of its option and of its file, such as {@code unit-costs}
 * @param keys the names that mean it
 * @param isDistinctive whether a longer name that has one of them among its words means it too
 */
public record TableKind(String option, List<String> keys, boolean isDistinctive) {
  /** All kinds in the vocabulary. */
  public static final List<TableKind> ALL =
      Vocabulary.namesAfter("table.").stream().map(TableKind::new).toList();

  public static final TableKind FLOWS = of("flows");
  public static final TableKind ROUTINGS = of("routings");
  public static final TableKind DISTANCES = of("distances");
  public static final TableKind LOCATIONS = of("locations");
  public static final TableKind FACILITIES = of("facilities");

  public static final TableKind FLOOR = of("floor");
  public static final TableKind SETTINGS = of("settings");

  private static final List<String> FILLERS = Vocabulary.list("tables.filler");
  private static final List<String> NOTES = Vocabulary.list("tables.notes");
  private static final List<String> DOUBTFUL = Vocabulary.list("tables.doubtful");

  private TableKind(String option) {
    this(
        option,
        Vocabulary.list("table." + option),
        Vocabulary.list("tables.distinctive").contains(option));
  }

  /** The vocabulary's kind with this option. */
  public static TableKind of(String option) {
    return ALL.stream().filter(kind -> kind.option.equals(option)).findFirst().orElseThrow();
  }

  /** The kind that a table is by its headings alone. */
  public static Optional<TableKind> recognised(Predicate<Heading> has) {
    return Vocabulary.namesAfter("recognised.").stream()
        .filter(option -> hasAll("recognised." + option, has))
        .findFirst()
        .map(TableKind::of);
  }

  /** Whether a table has the headings that this kind needs besides its name. */
  public boolean fits(Predicate<Heading> has) {
    return !needsHeadings() || hasAll("required." + option, has);
  }

  /** Whether its name alone leaves a table to the plug-ins. */
  public boolean needsHeadings() {
    return !Vocabulary.list("required." + option).isEmpty();
  }

  private static boolean hasAll(String choices, Predicate<Heading> has) {
    Predicate<String> holds =
        label ->
            label.startsWith("!")
                ? !has.test(Heading.of(label.substring(1)))
                : has.test(Heading.of(label));
    return Vocabulary.list(choices).stream()
        .anyMatch(choice -> Stream.of(choice.split("\\+", -1)).allMatch(holds));
  }

  /** The kind that the name says and no more, as {@code 2 Distance chart (m)} does. */
  public static Optional<TableKind> named(String name) {
    return named(name, kind -> true);
  }

  /** The same among the kinds that pass a test. */
  public static Optional<TableKind> named(String name, Predicate<TableKind> test) {
    String essence = essence(name);
    String key = Wording.key(name);
    return ALL.stream()
        .filter(kind -> kind.keys.contains(essence) || kind.keys.contains(key))
        .filter(test)
        .findFirst();
  }

  /** The kind that the name mentions at most length, as {@code Material flow in hall 2} does. */
  public static Optional<TableKind> mentioned(String name) {
    return mentioned(name, kind -> true);
  }

  /** The same among the kinds that pass a test. */
  public static Optional<TableKind> mentioned(String name, Predicate<TableKind> test) {
    Optional<TableKind> named = named(name, test);
    if (named.isPresent()) {
      return named;
    }
    List<String> words = Wording.of(name);
    for (int length = 3; length > 0; length--) {
      for (int first = 0; first + length <= words.size(); first++) {
        String key = String.join("", words.subList(first, first + length));
        for (TableKind kind : ALL) {
          if (kind.isDistinctive && kind.keys.contains(key) && test.test(kind)) {
            return Optional.of(kind);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The kind of which the name may be a misspelling. */
  public static Optional<TableKind> resembled(String name, Predicate<TableKind> test) {
    String key = essence(name);
    return ALL.stream()
        .filter(kind -> kind.keys.stream().anyMatch(known -> isNear(known, key)))
        .filter(test)
        .findFirst();
  }

  private static boolean isNear(String known, String key) {
    if (known.length() > 4 && Text.isOneSlipApart(known, key)) {
      return true;
    }
    // A long name may have a second slip, or be cut short as in "prod costs".
    String ending = known.substring(Math.max(0, known.length() - 4));
    return known.length() > 8
        && key.length() <= known.length() + 1
        && Text.commonPrefix(known, key) >= 4
        && key.endsWith(ending);
  }

  /** Whether the name promises costs or constraints without saying which. */
  public static boolean isDoubtful(String name) {
    return DOUBTFUL.contains(essence(name));
  }

  /** Whether the name is that of a sheet of notes. */
  public static boolean isNotes(String name) {
    return NOTES.contains(essence(name));
  }

  private static String essence(String name) {
    return String.join(
        "",
        Wording.of(name).stream()
            .filter(word -> !FILLERS.contains(word) && !Character.isDigit(word.charAt(0)))
            .toList());
  }

  @Override
  public String toString() {
    return option;
  }

  /** For a message about a table with its name alone, the headings that it would need. */
  public String neededHeadings() {
    Stream<String> labels =
        Vocabulary.list("required." + option).stream()
            .limit(1)
            .flatMap(choice -> Stream.of(choice.split("\\+", -1)));
    List<Heading> headings =
        labels.filter(label -> !label.startsWith("!")).map(Heading::of).toList();
    return headings.size() < 2
        ? ""
        : Text.filled(", but {} would need headings such as {}", option, headings);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TableKind that && option.equals(that.option);
  }

  @Override
  public int hashCode() {
    return option.hashCode();
  }
}
