package org.standort.format.table.kind;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NameIndex;
import org.standort.format.table.content.Reading;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.list.ListTable;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.Vocabulary;
import org.standort.model.InputException;
import org.standort.model.Space;
import org.standort.model.text.Spellings;

/** The columns with what facilities need or locations offer: sizes, and words such as crane. */
public final class SpaceColumns {
  private static final Map<Space.Measure, Heading> MEASURES =
      Stream.of(Space.Measure.values())
          .collect(
              Collectors.toMap(
                  measure -> measure,
                  measure -> Heading.of(measure.label()),
                  (a, b) -> a,
                  TreeMap::new));

  /** A comma parts words too, unless it is in a number. */
  private static final Pattern BETWEEN_WORDS = Pattern.compile(";|,(?!\\d)");

  private static final List<String> NOTHING = Vocabulary.list("nothing");

  private final Reading reading;
  private final ListTable columns;
  private final List<Heading> features;

  /** The sizes that some row has. */
  private final Set<Space.Measure> stated = new TreeSet<>();

  /** The features of all rows. */
  private final List<NameCell> words = new ArrayList<>();

  /** {@code features} are the headings of the columns of words. */
  public SpaceColumns(Reading reading, ListTable columns, List<Heading> features) {
    this.reading = reading;
    this.columns = columns;
    this.features = features;
  }

  static Collection<Heading> sizes() {
    return MEASURES.values();
  }

  /** The headings of a table with these own ones, the sizes, and the columns of words. */
  public static Heading[] headings(List<Heading> own, List<Heading> features) {
    return Stream.of(own, MEASURES.values(), features)
        .flatMap(Collection::stream)
        .toArray(Heading[]::new);
  }

  /** What a row states. */
  public Space read(int row, boolean withFeatures) {
    Space space = Space.UNSTATED;
    for (Map.Entry<Space.Measure, Heading> measure : MEASURES.entrySet()) {
      Optional<Cell> cell = columns.filled(row, measure.getValue());
      if (cell.isPresent()) {
        stated.add(measure.getKey());
        try {
          space = space.with(measure.getKey(), columns.values().notNegative(cell.get(), "a size"));
        } catch (InputException noSize) {
          refuseIfCompared(measure.getValue(), noSize);
        }
      }
    }
    for (NameCell feature : featuresIn(row)) {
      words.add(feature);
      space = withFeatures ? space.with(feature.text()) : space;
    }
    return space;
  }

  /** A size that the other table lacks is warned of as a whole, whatever its cells hold. */
  private void refuseIfCompared(Heading size, InputException fault) {
    if (reading.compares(size)) {
      throw fault;
    }
  }

  /** Whether the cell has one of the features in the rows read so far. */
  public boolean hasWordOf(Cell cell) {
    return !CellContent.isNumber(cell)
        && split(cell.text())
            .anyMatch(word -> words.stream().anyMatch(own -> own.text().equalsIgnoreCase(word)));
  }

  private List<NameCell> featuresIn(int row) {
    List<NameCell> found = new ArrayList<>();
    for (Heading heading : features) {
      columns
          .optionalLabel(row, heading)
          .ifPresent(
              cell ->
                  split(cell.text()).forEach(word -> found.add(new NameCell(word, cell.cell()))));
    }
    return found;
  }

  private Stream<String> split(String text) {
    Stream<String> parts =
        reading.isLiteral()
            ? Stream.of(text.split(";", -1))
            : BETWEEN_WORDS.splitAsStream(text).filter(word -> !NOTHING.contains(Text.plain(word)));
    return parts.map(String::strip).filter(word -> !word.isEmpty());
  }

  /** Refuses a need that no location offers, if one offers a word that is spelt much alike. */
  public void refuseMisspeltNeeds(SpaceColumns offers) {
    NameIndex.refuseSlips(reading.settings(), words, offers.words);
    if (reading.isLiteral() || reading.is(Setting.SIMILAR_NAMES, "distinct")) {
      return;
    }
    List<String> offered =
        offers.words.stream().map(word -> Text.folded(word.text())).distinct().toList();
    for (NameCell need : words) {
      String key = Text.folded(need.text());
      String hint =
          offered.contains(key) || key.matches(".*(\\d| \\p{L})")
              ? ""
              : Spellings.suggestion(
                  key, offered.stream().filter(word -> Text.commonPrefix(word, key) > 2).toList());
      if (!hint.isEmpty()) {
        throw need.fault("no location offers {}{} Correct it", need, hint)
            .withRemedies(Setting.SIMILAR_NAMES.to("distinct", "if they are two"));
      }
    }
  }

  /** The features in the rows read so far. */
  public List<NameCell> words() {
    return words;
  }

  /** Whether the table has a column of features. */
  public boolean hasFeatures() {
    return features.stream().anyMatch(columns::has);
  }

  /** Once all rows are read, states their units, and warns of a size that the other table lacks. */
  public void compareWith(Optional<SpaceColumns> other, String others, TableUnits units) {
    for (Space.Measure measure : stated) {
      Heading heading = Heading.of(measure.label());
      Cell head = columns.cell(0, heading);
      boolean isCompared =
          other
              .filter(
                  each ->
                      each.stated.stream()
                          .map(SpaceColumns::unitAttribute)
                          .anyMatch(unitAttribute(measure)::equals))
              .isPresent();
      Optional<String> unit = columns.ownUnit(heading);
      try {
        unit.ifPresent(name -> units.stateSize(unitAttribute(measure), head, name));
      } catch (InputException otherUnit) {
        refuseIfCompared(heading, otherUnit);
      }
      if (!isCompared) {
        reading.warn(
            "{}: the column {} limits nothing, since the {} have no {}",
            head.place(),
            head,
            others,
            measure.label());
      } else if (unit.isEmpty()
          && other.flatMap(each -> each.columns.ownUnit(heading)).isPresent()) {
        reading.note("{}: took {} to be in the unit that the {} have", head.place(), head, others);
      }
    }
  }

  /** A facility may be turned, so widths and depths are compared with each other. */
  private static String unitAttribute(Space.Measure measure) {
    return "unit." + (measure == Space.Measure.DEPTH ? Space.Measure.WIDTH : measure).label();
  }
}
