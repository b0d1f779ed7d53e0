package org.standort.format.table.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.table.content.NameCell;
import org.standort.format.table.content.NumberReader;
import org.standort.format.table.content.Reading;
import org.standort.format.table.content.Totals;
import org.standort.format.table.find.CellBlock;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.CellContent;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Vocabulary;
import org.standort.format.table.words.Wording;
import org.standort.model.InputException;

/** A table as a list: which column means what, and which rows are entries. */
public final class ListTable {
  private static final List<String> UNRIVALLED = Vocabulary.list("headings.unrivalled");

  private final Reading reading;
  private final CellBlock block;
  private final List<Heading> wanted;
  private final Map<Heading, Integer> found = new LinkedHashMap<>();
  private final BitSet used = new BitSet();
  private final NumberReader values;
  private final RivalColumns rivals;
  private final List<UnreadColumn> unread = new ArrayList<>();
  private int firstRow = 1;

  /** Finds the wanted columns by their headings. */
  public ListTable(Reading reading, CellBlock block, Heading... wanted) {
    this.reading = reading;
    this.block = block;
    this.wanted = List.of(wanted);
    values = new NumberReader(reading, block, false);
    rivals = new RivalColumns(reading, block);
    for (int column = 0; column < block.columns(); column++) {
      Cell head = block.cell(0, column);
      if (reading.ignores(head)) {
        used.set(column);
        reading
            .settings()
            .passOver(head.text(), Text.filled("the column {} at {}", head, head.place()));
      } else if (!Heading.isVague(head.text())) {
        int at = column;
        this.wanted.stream()
            .filter(heading -> heading.matches(head.text()) && suits(heading, at))
            .findFirst()
            .ifPresent(heading -> take(heading, at));
      }
    }
    this.wanted.stream().filter(heading -> !has(heading)).forEach(this::takeByWords);
    this.wanted.stream()
        .filter(heading -> has(heading) && heading.holdsNames())
        .forEach(this::checkRivals);
    if (this.wanted.containsAll(List.of(Heading.X, Heading.DEPTH))
        && (reading.catalog().isHall() || this.wanted.contains(Heading.TURNED))) {
      layLengthAlongX();
    }
  }

  /** In a hall, a length runs along x and a width beside it along y, as in "20 x 10". */
  private void layLengthAlongX() {
    IntPredicate isLength =
        column ->
            Heading.DEPTH.fits(block.heading(column))
                && !Heading.DEPTH.fitsUsual(block.heading(column));
    if (has(Heading.DEPTH) && isLength.test(column(Heading.DEPTH))) {
      int length = column(Heading.DEPTH);
      found.remove(Heading.DEPTH);
      Optional.ofNullable(found.put(Heading.WIDTH, length))
          .ifPresent(width -> found.put(Heading.DEPTH, width));
    } else if (!has(Heading.WIDTH)) {
      unused().filter(isLength).findFirst().ifPresent(length -> take(Heading.WIDTH, length));
    }
    if (has(Heading.WIDTH) && has(Heading.DEPTH) && isLength.test(column(Heading.WIDTH))) {
      reading.note(
          "{}: took {} to run along x, and {} along y",
          block.place(),
          cell(0, Heading.WIDTH),
          cell(0, Heading.DEPTH));
    }
  }

  /** Stops, or beside a usual heading warns, where another column may be the one that is meant. */
  private void checkRivals(Heading heading) {
    int taken = column(heading);
    for (int other :
        unused().filter(other -> rivals.leavesDoubt(heading, taken, other)).toArray()) {
      Cell head = block.cell(0, taken);
      if (!heading.matches(head.text()) || UNRIVALLED.contains(heading.label())) {
        throw bothMayBe(heading, taken, other);
      }
      reading.warn(
          "{}: took {} for the {}; if {} is meant, {}",
          head.place(),
          head,
          heading,
          block.cell(0, other),
          reading.ignoring(head).asOption());
    }
  }

  /** Whether a column holds what the heading promises. */
  private boolean suits(Heading heading, int column) {
    String text = block.heading(column);
    if (heading.equals(Heading.STEP)) {
      return block.body(column).anyMatch(CellContent::isStep);
    }
    if (!heading.isNumeric()) {
      List<Integer> others =
          IntStream.range(0, block.columns())
              .filter(other -> heading.isAmbiguous(text) && !reading.ignores(block.cell(0, other)))
              .boxed()
              .toList();
      boolean isAmount = Heading.AMOUNT.matches(text) && heading.equals(Heading.of("needs"));
      return !rivals.givesWay(heading, column, others)
          && !(isAmount && block.body(column).anyMatch(CellContent::isNumber));
    }
    boolean isShare = heading.equals(Heading.of("share"));
    Optional<String> unit = Wording.unit(text);
    if (unit.equals(Optional.of("%"))) {
      return isShare;
    }
    return block
            .body(column)
            .anyMatch(cell -> CellContent.isNumber(cell) || (isShare && cell.text().endsWith("%")))
        || block.body(column).allMatch(CellContent::isNothing)
        || (unit.isPresent() && reading.compares(heading));
  }

  /**
   * Looks for a heading such as "Name" or machine_id. Of several columns of names, the one that
   * other tables use counts.
   */
  private void takeByWords(Heading heading) {
    List<Integer> columns =
        new ArrayList<>(
            unused()
                .filter(column -> heading.fits(block.heading(column)) && suits(heading, column))
                .boxed()
                .toList());
    if (!heading.holdsNames() || columns.isEmpty()) {
      if (!columns.stream().map(block::heading).allMatch(Wording::isId)) {
        columns.removeIf(column -> Wording.isId(block.heading(column)));
      }
      columns.forEach(column -> take(heading, column));
      return;
    }
    columns.sort(Comparator.comparing(column -> !Heading.isVague(block.heading(column))));
    if (!used.get(0)
        && heading.equals(wanted.get(0))
        && !columns.contains(0)
        && !Heading.isVague(block.heading(columns.get(0)))) {
      columns.add(0);
    }
    take(
        heading,
        columns.stream()
            .filter(column -> columns.size() > 1 && rivals.isShared(column))
            .findFirst()
            .orElse(columns.get(0)));
  }

  public void take(Heading heading, int column) {
    Integer other = found.putIfAbsent(heading, column);
    if (other == null) {
      used.set(column);
    } else if (!heading.isSize() || reading.compares(heading)) {
      throw bothMayBe(heading, other, column);
    }
  }

  private InputException bothMayBe(Heading heading, int first, int second) {
    Cell one = block.cell(0, first);
    Cell other = block.cell(0, second);
    return other
        .fault("both {} and {} may be the {}; remove one", one, other, heading)
        .withRemedies(
            reading.catalog().ignoring(one, "to read " + Text.quoted(other.text())),
            reading.catalog().ignoring(other, "to read " + Text.quoted(one.text())));
  }

  /** Marks a column that the caller reads by itself. */
  public void use(int column) {
    used.set(column);
  }

  /** Takes the first row as an entry, and the columns in the given order. */
  public void takeInOrder(Heading... order) {
    firstRow = 0;
    found.clear();
    used.clear();
    IntStream.range(0, order.length).forEach(column -> take(order[column], column));
    reading.note("{}: no headings, so took the columns as {}", block.place(), List.of(order));
  }

  /** Takes the first column for a missing column of names. */
  public void defaultToFirst(Heading heading) {
    if (!has(heading) && !used.get(0)) {
      if (found.isEmpty() && block.columns() == 1) {
        takeInOrder(heading);
      } else {
        take(heading, 0);
      }
    }
  }

  /** Takes the one unused column with values, if there is just one, for a missing column. */
  public void defaultToOnly(Heading heading, Predicate<Cell> isValue) {
    int[] candidates =
        unused()
            .filter(column -> !has(heading) && !Heading.COMMENT.matches(block.heading(column)))
            .filter(column -> !Heading.PRODUCT.matches(block.heading(column)))
            .filter(column -> block.body(column).anyMatch(isValue))
            .toArray();
    if (candidates.length == 1) {
      take(heading, candidates[0]);
    }
  }

  public IntStream unused() {
    return IntStream.range(0, block.columns()).filter(column -> !used.get(column));
  }

  /** The wanted columns that it lacks. Steps need none. */
  public List<Heading> missing() {
    return wanted.stream()
        .filter(heading -> !has(heading) && !heading.equals(Heading.STEP))
        .toList();
  }

  /** Refuses a table that lacks any of these columns, and names all that it lacks. */
  public void require(Heading... headings) {
    List<Heading> missing = Stream.of(headings).filter(heading -> !has(heading)).toList();
    if (missing.isEmpty()) {
      return;
    }
    String needed =
        Text.filled(
            missing.size() > 1 ? "the columns {}" : "a column {}",
            missing.stream().map(heading -> Text.quoted(heading.label())).toList());
    for (Heading heading : missing) {
      for (int column :
          unused().filter(column -> heading.resembles(block.heading(column))).toArray()) {
        throw block
            .cell(0, column)
            .fault(
                "the table needs {}; did you mean {} by {}? Rename it",
                needed,
                Text.quoted(heading.label()),
                block.cell(0, column));
      }
    }
    throw block.fault(
        "the table needs {}, but its headings are {}",
        needed,
        block.headings().stream().map(Text::quoted).toList());
  }

  /**
   * Passes over the unused columns with a note, but refuses one that may hold a cost or constraint:
   * by its heading, by its cells, or because one of them is {@code telling}.
   */
  public void passOverRest(Predicate<Cell> telling) {
    passOver(
        spare -> {
          spare.refuseIfItMatters(missing(), telling);
          unread.add(spare);
        });
  }

  /**
   * Passes over the many unused columns of an export, whose prices and dates are no part of the
   * problem.
   */
  public void passOverExported() {
    passOver(
        spare -> {
          if (has(Heading.of("demand"))) {
            spare.refuseIfItChangesAmounts();
          }
        });
  }

  private void passOver(Consumer<UnreadColumn> check) {
    List<String> passed = new ArrayList<>();
    for (int column : unused().toArray()) {
      UnreadColumn spare = spare(column);
      if (!spare.isEmpty()) {
        check.accept(spare);
        spare.warnIfItMatters();
        passed.add(spare.title());
      }
    }
    if (firstRow > 0) {
      SplitNumbers.refuse(reading, block, found);
    }
    if (!passed.isEmpty()) {
      reading.note("{}: passed over the column {}", block.place(), passed);
    }
  }

  /** Refuses a column that was passed over, if it holds names. */
  public void refuseUnreadNames(Predicate<String> isName) {
    unread.forEach(column -> column.refuseIfItNames(isName));
  }

  /** The columns that were passed over. */
  public List<UnreadColumn> unread() {
    return unread;
  }

  public UnreadColumn spare(int column) {
    return new UnreadColumn(reading, block, column, firstRow > 0, wanted);
  }

  /**
   * The rows that are entries, by their column of names. A repeated heading is none, nor is a total
   * that has nothing but sums in the columns {@code alsoFilled}.
   */
  public int[] entries(Heading key, Heading... alsoFilled) {
    String keyHeading = firstRow == 0 ? "" : block.heading(column(key));
    Totals totals = new Totals(reading, block);
    IntStream.Builder entries = IntStream.builder();
    for (int row = hasRowOfUnits() ? 2 : firstRow; row < block.rows(); row++) {
      Cell name = cell(row, key);
      Cell first = name.isBlank() ? block.cell(row, 0) : name;
      boolean mayBeNone =
          name.isBlank() || (!reading.isLiteral() && name.text().equals(keyHeading));
      if (totals.isLabel(first) && hasOnlySums(row, alsoFilled)) {
        reading.note("{}: passed over the totals (--totals)", first.place());
      } else if (!mayBeNone || !holdsNoEntry(row)) {
        entries.add(row);
      }
    }
    return entries.build().toArray();
  }

  private boolean hasOnlySums(int row, Heading... headings) {
    return Stream.of(headings)
        .filter(this::has)
        .allMatch(each -> CellContent.isNothing(cell(row, each)) || isSum(row, each));
  }

  private boolean isSum(int row, Heading heading) {
    DoubleStream above =
        IntStream.range(firstRow, row)
            .mapToObj(each -> cell(each, heading))
            .filter(CellContent::isNumber)
            .mapToDouble(values::number);
    return row > Totals.ENOUGH
        && CellContent.isNumber(cell(row, heading))
        && Totals.areEqual(values.number(cell(row, heading)), above.sum());
  }

  /** Whether the second row is a second line of headings, with a unit under some of them. */
  private boolean hasRowOfUnits() {
    Predicate<String> isUnit =
        text -> text.matches("-?|[(\\[].*[)\\]]") || Wording.isUnit(text.split("/", -1)[0]);
    return firstRow == 1
        && block.rows() > 1
        && block.cell(1, 0).isBlank()
        && block.row(1).stream().map(Cell::text).allMatch(isUnit);
  }

  private Optional<String> unitUnder(int column) {
    String text = hasRowOfUnits() ? block.cell(1, column).text() : "";
    return text.matches("-?") ? Optional.empty() : Optional.of(Wording.unit(text).orElse(text));
  }

  /** Whether each cell that would be read is blank or its own heading. */
  private boolean holdsNoEntry(int row) {
    IntPredicate repeats = column -> block.cell(row, column).text().equals(block.heading(column));
    return used.stream()
        .filter(column -> !block.cell(row, column).isBlank())
        .allMatch(repeats.and(column -> block.columns() > 1));
  }

  public boolean has(Heading heading) {
    return found.containsKey(heading);
  }

  public int column(Heading heading) {
    return found.getOrDefault(heading, -1);
  }

  /** The cell of a column that is there. */
  public Cell cell(int row, Heading heading) {
    return block.cell(row, column(heading));
  }

  /** The cell, if its column is there and it holds something. */
  public Optional<Cell> filled(int row, Heading heading) {
    return has(heading) && !NumberReader.isNothing(cell(row, heading))
        ? Optional.of(cell(row, heading))
        : Optional.empty();
  }

  public NameCell label(int row, Heading heading) {
    return reading.label(cell(row, heading));
  }

  /**
   * The shares of some rows in a whole; even if none of them has one. They are weights, so parts
   * that do not make a whole are warned of.
   */
  public List<Double> shares(List<Integer> rows, Heading heading) {
    if (rows.stream().allMatch(row -> filled(row, heading).isEmpty())) {
      return Collections.nCopies(rows.size(), 1.0);
    }
    List<Double> shares = new ArrayList<>();
    for (int row : rows) {
      Cell cell = cell(row, heading);
      double share = values.number(cell, cell.text().replaceFirst(" ?%$", ""));
      if (share < 0) {
        throw cell.fault("{} is not a share; write 0 or more", cell);
      }
      shares.add(cell.text().endsWith("%") ? share / 100 : share);
    }
    if (Collections.max(shares) == 0) {
      throw cell(rows.get(0), heading)
          .fault("all of these shares are 0; give one of them the work");
    }
    warnIfNoWhole(rows.stream().map(row -> cell(row, heading)).toList(), shares, heading);
    return shares;
  }

  private void warnIfNoWhole(List<Cell> cells, List<Double> shares, Heading heading) {
    double sum = shares.stream().mapToDouble(Double::doubleValue).sum();
    boolean areParts =
        cells.size() == 1
            || cells.stream().anyMatch(cell -> cell.text().endsWith("%"))
            || block.heading(column(heading)).contains("%")
            || Collections.max(shares) < 1;
    // Three times 33% is a whole.
    if (areParts
        && DoubleStream.of(1, 100)
            .noneMatch(whole -> Math.abs(sum / whole - 1) <= 0.005 * cells.size())) {
      reading.warn(
          "{}: the shares {} do not add up to 100%, and were scaled to it; correct them, or add the machine that does the rest",
          cells.get(0).place(), cells.stream().map(cell -> Text.quoted(cell.text())).toList());
    }
  }

  /** The names in some columns, row by row. */
  public Stream<NameCell> labels(int[] rows, Heading... headings) {
    return Arrays.stream(rows)
        .boxed()
        .flatMap(row -> Stream.of(headings).map(each -> label(row, each)));
  }

  /** The name in a column that may be missing or left empty. */
  public Optional<NameCell> optionalLabel(int row, Heading heading) {
    boolean isDashedName =
        has(heading) && reading.isLiteral() && !cell(row, heading).raw().isBlank();
    return isDashedName
        ? Optional.of(label(row, heading))
        : filled(row, heading).map(reading::label);
  }

  public NumberReader values() {
    return values;
  }

  /** The unit that a column's heading states, or else the table's title or its numbers. */
  public Optional<String> unit(Heading heading) {
    return unit(heading, block.unit());
  }

  private Optional<String> unit(Heading heading, Optional<String> ofTable) {
    if (!has(heading)) {
      return Optional.empty();
    }
    Cell head = cell(0, heading);
    return Wording.unit(firstRow == 0 ? "" : head.text())
        .or(() -> unitUnder(column(heading)))
        .or(() -> ofTable)
        .or(() -> values.unit(head));
  }

  /** The unit that a column's heading or its numbers state, whatever the title says. */
  public Optional<String> ownUnit(Heading heading) {
    return unit(heading, Optional.empty());
  }

  /** The columns that were understood, for a note. */
  public String summary() {
    return String.join(", ", wanted.stream().filter(this::has).map(this::described).toList());
  }

  private String described(Heading heading) {
    String text = block.heading(column(heading));
    return firstRow == 0 || text.isEmpty() || Wording.key(text).equals(Wording.key(heading.label()))
        ? heading.label()
        : Text.quoted(text) + " as " + heading.label();
  }
}
