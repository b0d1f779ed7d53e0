package org.standort.format.table.find;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Grid;
import org.standort.format.table.grid.MemoryBudget;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.Heading;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.TableKind;
import org.standort.format.table.words.Wording;
import org.standort.model.InputException;
import org.standort.model.InputException.Remedy;

/**
 * Which table of an input is which. The settings table is found first, since it may say how to sort
 * the others.
 */
public final class TableCatalog {
  private final ReadSettings settings;
  private final List<Grid> grids;
  private final Map<Grid, SheetTables> sheets = new HashMap<>();
  private final Map<CellBlock, Set<String>> names = new HashMap<>();
  private final List<InputException> doubts = new ArrayList<>();
  private final Map<TableKind, CellBlock> given = new LinkedHashMap<>();
  private final Map<TableKind, CellBlock> found = new LinkedHashMap<>();
  private final Map<String, CellBlock> extras = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private boolean locatesFacilities;
  private boolean isHall;

  /** Decodes the source's file or folder, and the files that its options name. */
  public TableCatalog(ReadSettings settings, MemoryBudget budget) throws IOException {
    this.settings = settings;
    InputFiles inputs = new InputFiles(settings, budget);
    Optional<Path> path = settings.source().path();
    grids = path.isPresent() ? inputs.gridsIn(path.get()) : List.of();
    for (TableKind kind : TableKind.ALL) {
      String reference = settings.source().parameter(ReadSettings.fileOf(kind));
      if (!reference.isEmpty()) {
        given.put(kind, PointedTable.at(inputs.resolve(reference), kind, reference, this::sheet));
      }
    }
  }

  /** The settings table, before the others are sorted. */
  public Optional<CellBlock> settingsTable() {
    Optional<CellBlock> table = Optional.ofNullable(given.get(TableKind.SETTINGS));
    for (Grid grid : grids) {
      if (TableKind.named(grid.name()).equals(Optional.of(TableKind.SETTINGS))
          && grid.cell(1, 0).text().equals(Setting.READING.toString())) {
        return table.or(() -> Optional.of(CellBlock.whole(grid)));
      }
    }
    Stream<CellBlock> blocks =
        grids.stream()
            .filter(grid -> !isPassedOver(grid))
            .flatMap(grid -> sheet(grid).blocks().stream());
    return table.or(blocks.filter(block -> is(TableKind.SETTINGS, block))::findFirst);
  }

  /** Sorts each grid's tables into the known kinds, the extra ones and those passed over. */
  public void sort() {
    if (!settings.isLiteral()) {
      findFloor();
    }
    for (Grid grid : grids) {
      if (settings.isLiteral()) {
        literalKind(grid).ifPresent(kind -> file(kind, CellBlock.whole(grid)));
      } else if (isPassedOver(grid) || sheet(grid).blocks().isEmpty()) {
        if (table(TableKind.FLOOR).filter(floor -> floor.grid().equals(grid)).isEmpty()) {
          passOver(grid);
        }
      } else if (grids.size() == 1 && given.isEmpty() && !sheet(grid).twoCharts().isEmpty()) {
        settings.note(
            "{}: took the first chart for the flows, the second for the distances", grid.place());
        file(TableKind.FLOWS, sheet(grid).twoCharts().get(0));
        file(TableKind.DISTANCES, sheet(grid).twoCharts().get(1));
      } else {
        sheet(grid).blocks().forEach(block -> sort(sheet(grid), block));
        noteLooseCells(sheet(grid));
      }
    }
    found.putAll(given);
    tables().forEach(CellBlock::checkRows);
    tables().flatMap(block -> block.grid().remarks().stream()).forEach(settings::note);
  }

  /** Takes a floor for one, unless other tables say where the locations are. */
  private void findFloor() {
    List<SheetTables> open =
        grids.stream()
            .filter(grid -> !isPassedOver(grid) && !settings.lists(Setting.EXTRA, grid.name()))
            .map(this::sheet)
            .toList();
    List<CellBlock> floors =
        given.containsKey(TableKind.FLOOR)
            ? List.of(given.get(TableKind.FLOOR))
            : open.stream()
                .flatMap(sheet -> FloorFinder.in(sheet).stream())
                .filter(floor -> !settings.lists(Setting.IGNORE, floor.place()) && !isGiven(floor))
                .toList();
    if (floors.isEmpty()) {
      return;
    }
    Function<TableKind, Stream<CellBlock>> tables =
        kind ->
            Stream.concat(
                Stream.ofNullable(given.get(kind)),
                open.stream()
                    .flatMap(sheet -> sheet.blocks().stream())
                    .filter(block -> is(kind, block) && !isIgnored(block)));
    if (FloorFinder.placeLocations(tables) && !settings.isOption(Setting.HALL)) {
      given.remove(TableKind.FLOOR);
      settings.warn(
          "{}: the floor is not used, since other tables say where the locations are",
          floors.get(0).place());
    } else {
      floors.forEach(floor -> file(TableKind.FLOOR, floor));
    }
  }

  /** Whether its tables say where the locations are. */
  public boolean placesLocations() {
    return FloorFinder.placeLocations(kind -> table(kind).stream());
  }

  /** Takes a table of facilities with coordinates, whatever its name, for the locations too. */
  public void locateFacilities() {
    Predicate<CellBlock> fits =
        block -> block.has(Heading.FACILITY) && FloorFinder.hasPositions(block);
    List<CellBlock> tables =
        table(TableKind.FACILITIES)
            .filter(FloorFinder::hasPositions)
            .map(List::of)
            .orElseGet(() -> unclaimed(fits));
    if (tables.size() == 1) {
      locatesFacilities = true;
      extras.values().remove(tables.get(0));
      found.put(TableKind.LOCATIONS, tables.get(0));
      found.putIfAbsent(TableKind.FACILITIES, tables.get(0));
    }
  }

  private List<CellBlock> unclaimed(Predicate<CellBlock> fits) {
    return extras.entrySet().stream()
        .filter(extra -> !settings.lists(Setting.EXTRA, extra.getKey()))
        .map(Map.Entry::getValue)
        .filter(fits)
        .toList();
  }

  /** Takes the input for a hall, and a table with sizes, whatever its name, for the facilities. */
  public void takeAsHall(Predicate<CellBlock> hasSizes) {
    isHall = true;
    List<CellBlock> tables = unclaimed(hasSizes);
    if (tables.size() == 1 && found.putIfAbsent(TableKind.FACILITIES, tables.get(0)) == null) {
      extras.values().remove(tables.get(0));
    }
  }

  /** Whether the facilities are laid out in a hall, and not on locations. */
  public boolean isHall() {
    return isHall;
  }

  /** Whether the table of locations is one of facilities with their coordinates. */
  public boolean locatesFacilities() {
    return locatesFacilities;
  }

  /** Whether one table is that of the facilities and of the locations. */
  public boolean isBothLists(CellBlock block) {
    return block.equals(found.get(TableKind.FACILITIES))
        && block.equals(found.get(TableKind.LOCATIONS));
  }

  /** Takes a table for another kind after all. */
  public void retake(TableKind kind, TableKind other) {
    table(kind).ifPresent(block -> found.put(other, block));
    found.remove(kind);
  }

  /** Leaves a table to the plug-ins after all, and warns of that. */
  public void leaveUnused(TableKind kind, String reason) {
    CellBlock block = table(kind).orElseThrow();
    found.remove(kind);
    settings.warn("{}: the table of {} is not used, since {}", block.place(), kind, reason);
    keep(sheet(block.grid()).namesOf(block).stream().findFirst().orElse(kind.option()), block);
  }

  /**
   * The first doubt about a table's name. It waits for the others, as no remedy may pass over a
   * table that is needed.
   */
  public Optional<InputException> doubt() {
    return doubts.stream().findFirst();
  }

  private static String described(String name, CellBlock extra) {
    Optional<String> hint =
        TableKind.named(name)
            .map(kind -> kind.fits(extra::has) ? ", not used" : kind.neededHeadings())
            .or(
                () ->
                    TableKind.resembled(name, kind -> kind.fits(extra::has))
                        .map(kind -> "; did you mean " + Text.quoted(kind.option()) + "?"));
    return "kept for plug-ins" + hint.orElse(", of no known kind");
  }

  /** Each table, sheet and file that was met, and what it was taken for. */
  public List<String> inventory() {
    List<String> lines = new ArrayList<>();
    found.forEach((kind, block) -> lines.add(block.place() + " (taken for " + kind + ")"));
    extras.forEach((name, block) -> lines.add(block.place() + " (" + described(name, block) + ")"));
    settings.passedOver().forEach(what -> lines.add(what + " (passed over)"));
    return lines;
  }

  /** The grids that a literal reading does not use by their names. */
  public List<Grid> unknownGrids() {
    return grids.stream()
        .filter(grid -> literalKind(grid).isEmpty() && !isPassedOver(grid))
        .toList();
  }

  private static Optional<TableKind> literalKind(Grid grid) {
    return TableKind.named(grid.name(), kind -> kind.fits(CellBlock.whole(grid)::has));
  }

  /** The table of a kind. */
  public Optional<CellBlock> table(TableKind kind) {
    return Optional.ofNullable(found.get(kind));
  }

  /** The tables with the name of a kind, whatever their headings made of them. */
  public Stream<CellBlock> calledLike(TableKind kind) {
    Predicate<String> means =
        name ->
            TableKind.named(name, kind::equals).isPresent() && !settings.lists(Setting.EXTRA, name);
    return tables()
        .filter(block -> sheet(block.grid()).namesOf(block).stream().limit(1).anyMatch(means));
  }

  /** The tables of no known kind, by name. */
  public Map<String, CellBlock> extras() {
    return extras;
  }

  /** The names of the files that hold them. */
  public List<String> files() {
    return tables()
        .map(block -> block.grid())
        .map(
            grid ->
                grid.separator() == Grid.NO_SEPARATOR
                        && grid.place().endsWith("#" + grid.sheetName())
                    ? grid.place()
                        .substring(0, grid.place().length() - grid.sheetName().length() - 1)
                    : grid.place())
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Whether a table other than this one and the settings has the name in a cell, or as a part of a
   * route.
   */
  public boolean hasElsewhere(String name, CellBlock block) {
    return found.values().stream()
        .filter(other -> !other.equals(block) && !other.equals(found.get(TableKind.SETTINGS)))
        .anyMatch(
            other -> names.computeIfAbsent(other, CellBlock::names).contains(Text.folded(name)));
  }

  /**
   * How to name a column in {@link Setting#IGNORE}: by its heading, unless that would pass over
   * more.
   */
  public Remedy ignoring(Cell heading, String purpose) {
    String name = Text.folded(heading.text());
    Stream<String> headings = tables().flatMap(block -> block.headings().stream());
    Stream<String> titles = tables().flatMap(block -> sheet(block.grid()).namesOf(block).stream());
    boolean isUnique =
        !name.isEmpty()
            && Stream.concat(headings, titles).map(Text::folded).filter(name::equals).count() < 2;
    return Setting.IGNORE.to(isUnique ? heading.text() : columnFrom(heading), purpose);
  }

  /** All tables that are used. */
  public Stream<CellBlock> tables() {
    return Stream.concat(found.values().stream(), extras.values().stream()).distinct();
  }

  private SheetTables sheet(Grid grid) {
    return sheets.computeIfAbsent(grid, SheetTables::new);
  }

  private boolean is(TableKind kind, CellBlock block) {
    return sheet(block.grid()).kindOf(block).equals(Optional.of(kind));
  }

  private boolean isPassedOver(Grid grid) {
    return TableKind.isNotes(grid.name())
        || InputFiles.isResult(grid)
        || settings.lists(Setting.IGNORE, grid.name())
        || settings.lists(Setting.IGNORE, grid.sheetName())
        || settings.lists(Setting.IGNORE, grid.place());
  }

  private void passOver(Grid grid) {
    if (grid.rows() > 0 || TableKind.mentioned(grid.name()).isPresent()) {
      settings.passOver(
          grid.rows() > 0 ? grid.name() : "",
          grid.place() + (isPassedOver(grid) ? "" : ", which holds no table"));
    }
  }

  private void sort(SheetTables sheet, CellBlock block) {
    if (isGiven(block)
        || table(TableKind.FLOOR).filter(floor -> floor.covers(block.cell(0, 0))).isPresent()) {
      return;
    }
    List<String> names = sheet.namesOf(block);
    Optional<String> kept =
        names.stream().filter(name -> settings.lists(Setting.EXTRA, name)).findFirst();
    Optional<TableKind> kind = sheet.kindOf(block);
    if (isIgnored(block)) {
      settings.passOver(String.join(" ", names), block.toString());
    } else if (kept.isPresent()) {
      keep(kept.get(), block);
    } else if (kind.isPresent()) {
      file(kind.get(), block);
    } else if (names.isEmpty() || TableKind.isNotes(names.get(0))) {
      if (block.titles().isEmpty()) {
        refuseIfSecondPart(sheet, block, false);
      }
      settings.passOver(
          names.isEmpty() ? String.join(" ", block.headings()) : "",
          block + (names.isEmpty() ? ", which has no title" : ""));
    } else {
      names.forEach(name -> doubtIfNearlyKnown(name, block));
      refuseIfSecondPart(sheet, block, true);
      keep(names.get(0), block);
    }
  }

  private boolean isGiven(CellBlock block) {
    return given.values().stream()
        .anyMatch(other -> other.covers(block.cell(0, 0)) || block.covers(other.cell(0, 0)));
  }

  private boolean isIgnored(CellBlock block) {
    return Stream.concat(Stream.of(block.place()), sheet(block.grid()).namesOf(block).stream())
        .anyMatch(name -> settings.lists(Setting.IGNORE, name));
  }

  private void file(TableKind kind, CellBlock block) {
    CellBlock other = found.get(kind);
    if (given.containsKey(kind) && !block.equals(given.get(kind))) {
      settings.note("passed over {} for --{}", block, kind.option());
    } else if (other != null) {
      throw block
          .fault("this and {} are both tables of {}; remove one", other.place(), kind)
          .withRemedies(
              Setting.IGNORE.to(block.place()),
              Setting.IGNORE.to(other.place()),
              new Remedy(kind.option(), "", "FILE to choose one"));
    } else {
      found.put(kind, block);
    }
  }

  private void keep(String name, CellBlock block) {
    CellBlock other = extras.put(name, block);
    if (other != null) {
      throw block.fault(
          "this and {} are both named {}; rename one", other.place(), Text.quoted(name));
    }
  }

  /**
   * A table may be more of another on its sheet if it has its headings, or its width and no name.
   */
  private static void refuseIfSecondPart(SheetTables sheet, CellBlock block, boolean isNamed) {
    for (CellBlock other : sheet.blocks()) {
      boolean bothPairs =
          Stream.of(block, other).allMatch(each -> each.has(Heading.FROM) && each.has(Heading.TO));
      boolean isUnder =
          other.columns() == block.columns() && other.cell(0, 0).row() < block.cell(0, 0).row();
      boolean isAlike =
          headings(block).equals(headings(other))
              || (block.titles().isEmpty() && (bothPairs || (isUnder && !isNamed)));
      if (isAlike && sheet.kindOf(other).isPresent()) {
        String lack = block.titles().isEmpty() ? "has no title and " : "";
        throw block
            .fault(
                "this table {}may be more of the one at {}; join them, or give it the title of its kind",
                lack,
                other.place())
            .withRemedies(Setting.IGNORE.to(block.place()));
      }
    }
  }

  private static List<String> headings(CellBlock block) {
    return block.headings().stream().map(Wording::key).sorted().toList();
  }

  private void doubtIfNearlyKnown(String name, CellBlock block) {
    Optional<TableKind> near = TableKind.resembled(name, kind -> kind.fits(block::has));
    if (near.isPresent() || TableKind.isDoubtful(name)) {
      doubts.add(
          block
              .fault(
                  "{} is no kind of table; {}",
                  Text.quoted(name),
                  near.map(kind -> "did you mean \"" + kind + "\"? Rename it")
                      .orElse(
                          "name it for what it holds (production-costs, unit-costs, facilities, forbidden, ...)"))
              .withRemedies(
                  Setting.IGNORE.to(name), Setting.EXTRA.to(name, "to keep it for a plug-in")));
    }
  }

  private void noteLooseCells(SheetTables sheet) {
    List<Cell> loose =
        sheet.loose().stream()
            .filter(cell -> table(TableKind.FLOOR).filter(floor -> floor.covers(cell)).isEmpty())
            .toList();
    Stream<Cell> titles =
        sheet.blocks().stream()
            .filter(found::containsValue)
            .flatMap(block -> block.titles().stream());
    settings.warnOfNotes(
        Stream.concat(loose.stream(), titles)
            .filter(cell -> Wording.isRemark(cell.text()) && Wording.statesConstraint(cell.text()))
            .toList(),
        "notes are not used");
    if (!loose.isEmpty()) {
      settings.note(
          "{}: passed over the notes in {}",
          sheet.grid().place(),
          loose.stream().map(cell -> Cell.reference(cell.row(), cell.column())).toList());
    }
  }

  /** A column as {@code flows.csv!D1:D}, since the place of its first cell may be the table's. */
  public static String columnFrom(Cell heading) {
    return heading.place() + ":" + Cell.letters(heading.column());
  }
}
