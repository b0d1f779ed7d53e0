package org.standort.format.table.list;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.table.content.NumberReader;
import org.standort.format.table.content.Reading;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.UnitNames;
import org.standort.format.table.words.Vocabulary;
import org.standort.format.table.words.Wording;
import org.standort.model.InputException;
import org.standort.model.InputException.Remedy;

/**
 * A column of a list that is not read. No list of headings is complete, so its cells are judged
 * too: names, marks, money and mixed units would change the answer, and descriptions would not.
 */
public final class UnreadColumn {

  private static final Pattern TIME = Vocabulary.pattern("time");
  private static final Pattern DETAIL = Vocabulary.pattern("routing-detail");
  private static final Pattern VARIANT = Vocabulary.pattern("routing-variant");
  private static final Pattern MARK = Vocabulary.pattern("mark");
  private static final Pattern DESCRIPTIVE = Vocabulary.pattern("descriptive");
  private static final Pattern UNIT_HEADING = Vocabulary.pattern("unit-heading");
  private static final Pattern EXTENT = Vocabulary.pattern("extent");
  private static final Pattern RATE = Vocabulary.pattern("rate");
  private static final List<String> ONLY_WARNED = Vocabulary.list("headings.only-warned");
  private static final Pattern BETWEEN_NAMES = Pattern.compile("-*[,;/|>→]");

  private final Reading reading;
  private final CellBlock block;
  private final Cell head;
  private final boolean headed;
  private final List<Heading> wanted;
  private final List<Cell> cells;

  UnreadColumn(
      Reading reading, CellBlock block, int column, boolean hasHeadings, List<Heading> wanted) {
    this.reading = reading;
    this.block = block;
    this.wanted = wanted;
    head = block.cell(0, column);
    headed = hasHeadings && !head.isBlank();
    cells = block.body(column).filter(cell -> !CellContent.isNothing(cell)).toList();
  }

  public boolean isEmpty() {
    return cells.isEmpty();
  }

  /** What to call it in a note. */
  String title() {
    return head.isBlank() ? "of " + cells.get(0).place() : Text.quoted(head.text());
  }

  private boolean isForPeople() {
    String text = head.text();
    return Heading.COMMENT.matches(text)
        || Heading.PRODUCT.fits(text)
        || wanted.stream().anyMatch(heading -> heading.holdsNames() && heading.fits(text))
        || Heading.isVague(text)
        || Wording.isTotal(text);
  }

  private boolean isDescriptive() {
    return DESCRIPTIVE.matcher(Wording.key(head.text())).matches();
  }

  private boolean isUsualInRoutings() {
    String key = Wording.key(head.text());
    return TIME.matcher(key).matches()
        || DETAIL.matcher(key).matches()
        || (wanted.contains(Heading.STEP)
            && (VARIANT.matcher(key).matches()
                || (Wording.isId(head.text()) && !Wording.isCostOrLimit(head.text()))));
  }

  private boolean isLotSize() {
    Matcher detail = DETAIL.matcher(Wording.key(head.text()));
    return detail.matches() && detail.group("lot") != null;
  }

  /** Whether its heading may be an attempt at this one. */
  public boolean mayBe(Heading heading) {
    return heading.resembles(head.text()) && !isUsualInRoutings();
  }

  public Cell head() {
    return head;
  }

  /** Its cells that hold something. */
  public List<Cell> cells() {
    return cells;
  }

  /** Refuses it if it may be one of the {@code missing} columns, or hold costs or constraints. */
  void refuseIfItMatters(List<Heading> missing, Predicate<Cell> telling) {
    Optional<Cell> number = cells.stream().filter(CellContent::isNumber).findFirst();
    if (isRowNumbers()) {
      return;
    }
    if (!headed && number.isPresent()) {
      throw unheaded(number.get());
    }
    if (!headed
        && block.grid().separator() == ';'
        && Stream.of("needs", "offers", "zone")
            .map(Heading::of)
            .anyMatch(each -> wanted.contains(each) && !missing.contains(each))) {
      throw cells
          .get(0)
          .fault(
              "{} stands under no heading; put words that are parted by ; in quotes, as in \"crane; water\"",
              cells.get(0));
    }
    String text = head.text();
    if (isForPeople() || (wanted.contains(Heading.PRODUCT) && isUsualInRoutings())) {
      return;
    }
    refuseIfMistakenFor(
        missing.stream().filter(heading -> !ONLY_WARNED.contains(heading.label())).toList());
    refuseMixedUnits();
    if (Wording.isCostOrConstraint(text) || Wording.namesMoney(text)) {
      throw fault("", choices());
    }

    Optional<Cell> sign =
        cells.stream()
            .filter(telling.or(UnreadColumn::isMoney))
            .findFirst()
            .or(() -> mostly(UnreadColumn::isMark))
            .or(() -> holdsFlags() ? number : Optional.empty());
    if (sign.isPresent()) {
      throw holding(sign.get());
    }
  }

  /** Refuses it if its heading may be an attempt at one of these. */
  public void refuseIfMistakenFor(List<Heading> missing) {
    for (Heading heading : missing) {
      if (!Wording.isRemark(head.text()) && heading.resembles(head.text())) {
        throw fault("", "did you mean " + Text.quoted(heading.label()) + "? Rename it");
      }
    }
  }

  /** Refuses it if it may hold the rest of a number, or differing units. */
  void refuseIfItChangesAmounts() {
    if (!headed && !isRowNumbers() && CellContent.isNumber(cells.get(0))) {
      throw unheaded(cells.get(0));
    }
    refuseMixedUnits();
  }

  /** Whether it is a first column without a heading that counts the rows, as programs write one. */
  private boolean isRowNumbers() {
    return head.isBlank()
        && head.equals(block.cell(0, 0))
        && IntStream.of(0, 1)
            .anyMatch(
                first ->
                    IntStream.range(0, cells.size())
                        .allMatch(at -> cells.get(at).text().equals(Integer.toString(first + at))));
  }

  /** Warns if its heading speaks of a limit, or one of its cells does. */
  void warnIfItMatters() {
    boolean mayBeNotes =
        !Heading.PRODUCT.fits(head.text()) && !wanted.contains(Heading.of("order"));
    Map<String, Boolean> judged = new HashMap<>();
    List<Cell> notes =
        cells.stream()
            .filter(cell -> mayBeNotes && !cell.isFigures())
            .filter(cell -> judged.computeIfAbsent(cell.text(), Wording::statesConstraint))
            .toList();
    if (!notes.isEmpty()) {
      reading.settings().warnOfNotes(notes, "the column " + title() + " is not used");
    } else if (isLotSize()) {
      reading.warn(
          "{}: the column {} is not used; if a lot moves as one load, write the volumes as numbers of lots",
          head.place(),
          head);
    } else if (!isForPeople()
        && (Wording.isCostOrLimit(head.text())
            || (!isDescriptive()
                && wanted.stream()
                    .anyMatch(
                        heading ->
                            ONLY_WARNED.contains(heading.label())
                                && heading.resembles(head.text())))
            || (isDescriptive()
                && wanted.contains(Heading.PINNED)
                && Heading.of("zone").fits(head.text())))) {
      reading.warn(
          "{}: the column {} may hold a limit, but is not used; this table can have {}",
          head.place(),
          head,
          labels());
    } else if (wanted.contains(Heading.CLEARANCE) && holdsExtents()) {
      reading.warn(
          "{}: the column {} holds lengths or areas, but is not used, so no floor is kept for it; this table can have {}",
          head.place(),
          head,
          labels());
    }
  }

  /** Whether it has numbers that its heading or their unit shows to be lengths or areas. */
  private boolean holdsExtents() {
    List<Cell> numbers = cells.stream().filter(CellContent::isNumber).toList();
    return !numbers.isEmpty()
        && (EXTENT.matcher(Wording.key(head.text())).find()
            || Heading.CLEARANCE.fits(head.text())
            || Stream.concat(
                    Wording.unit(head.text()).stream(), numbers.stream().map(NumberReader::unitOf))
                .flatMap(unit -> Stream.of(unit, UnitNames.sideOf(unit)))
                .anyMatch(unit -> UnitNames.metresIn(unit).isPresent()));
  }

  /** Refuses it if it holds names, other than a repeat of those that are read in the same row. */
  void refuseIfItNames(Predicate<String> isName) {
    Predicate<Cell> names =
        cell ->
            isName.test(cell.text())
                || BETWEEN_NAMES.splitAsStream(cell.text()).map(Text::tidy).anyMatch(isName);
    Optional<Cell> name =
        isForPeople() || isDescriptive()
            ? Optional.empty()
            : mostly(
                cell -> !CellContent.isNumber(cell) && !repeatsFirstCell(cell) && names.test(cell));
    if (name.isPresent()) {
      throw holding(name.get());
    }
  }

  private boolean repeatsFirstCell(Cell cell) {
    Cell first = block.grid().cell(cell.row(), block.cell(0, 0).column());
    return !first.equals(cell) && first.text().equalsIgnoreCase(cell.text());
  }

  /** The first cell that passes a test, if at least half of them do. */
  private Optional<Cell> mostly(Predicate<Cell> test) {
    List<Cell> passing = cells.stream().filter(test).toList();
    return passing.stream().findFirst().filter(first -> passing.size() * 2 >= cells.size());
  }

  private static boolean isMoney(Cell cell) {
    return CellContent.isNumber(cell) && Wording.namesMoney(cell.text());
  }

  private static boolean isMark(Cell cell) {
    return !CellContent.isNumber(cell)
        && (Wording.answer(cell.text()).isPresent()
            || MARK.matcher(Text.plain(cell.text())).matches());
  }

  /** Ones and zeros are a yes and a no, unless the heading says that they count or describe. */
  private boolean holdsFlags() {
    return !isDescriptive()
        && !Heading.AMOUNT.matches(head.text())
        && cells.stream().allMatch(cell -> Wording.answer(cell.text()).isPresent());
  }

  private void refuseMixedUnits() {
    // In a list of facilities, a unit is more likely a part of the company.
    boolean byHeading =
        !wanted.contains(Heading.PINNED)
            && UNIT_HEADING.matcher(Wording.key(head.text())).matches();
    if (byHeading || mostly(UnreadColumn::isUnit).isPresent()) {
      Cell first = cells.get(0);
      for (Cell cell : cells) {
        if (!cell.text().equalsIgnoreCase(first.text())) {
          throw cell.fault(
                  "{} is another unit than {} at {}, and units are never converted; use one unit",
                  cell,
                  first,
                  first.place())
              .withRemedies(reading.ignoring(head));
        }
      }
    }
  }

  private static boolean isUnit(Cell cell) {
    String text = Text.folded(cell.text());
    // A capital M or T is a size or class.
    return (Wording.isUnit(text) && !cell.text().matches("[A-Z]"))
        || (RATE.matcher(text).matches() && !text.equals("n/a"));
  }

  /** The fault of a value that stands under no heading. */
  public static InputException unheaded(Cell cell) {
    return cell.fault(
        "{} stands under no heading; give its column one or clear it{}",
        cell,
        cell.grid().separator() == ','
            ? ", and check the row for a comma in a name or number"
            : "");
  }

  private InputException holding(Cell cell) {
    return headed
        ? fault(", such as " + Text.quoted(cell.text()) + " at " + cell.place(), choices())
        : unheaded(cell);
  }

  private String labels() {
    return String.join(", ", wanted.stream().map(Heading::label).toList());
  }

  private String choices() {
    return "this table can have " + labels() + ". Rename it";
  }

  private InputException fault(String example, String hint) {
    List<Remedy> remedies = new ArrayList<>(List.of(reading.ignoring(head)));
    if (!reading.catalog().isHall()
        && (Heading.ROTATE.fits(head.text()) || Heading.TURNED.fits(head.text()))) {
      remedies.add(0, Setting.HALL.to("", "with its width and depth if this is a hall"));
    }
    return head.fault(
            "the column {} is not understood, but may hold costs or constraints{}; {}",
            head,
            example,
            hint)
        .withRemedies(remedies.toArray(Remedy[]::new));
  }
}
