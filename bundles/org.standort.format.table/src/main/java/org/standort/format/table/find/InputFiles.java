package org.standort.format.table.find;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.table.grid.Cell;
import org.standort.format.table.grid.Decoder;
import org.standort.format.table.grid.Grid;
import org.standort.format.table.grid.MemoryBudget;
import org.standort.format.table.grid.Text;
import org.standort.format.table.words.Setting;
import org.standort.format.table.words.TableKind;
import org.standort.format.table.words.Vocabulary;
import org.standort.model.InputException;
import org.standort.model.text.Spellings;

/** The grids of an input's files, each file decoded once. */
public final class InputFiles {
  /** How a result starts. */
  public static final List<String> RESULT_HEADINGS = List.of("Facility", "Location", "Status");

  /** The last heading of a hall's result, which tells it from a table of facilities. */
  public static final String BLOCK_REMARK = "In this layout";

  private static final Pattern RANGE =
      Pattern.compile(
          "(?i)!\\$?([A-Z]{1,3})\\$?([1-9]\\d{0,6})(?::\\$?([A-Z]{1,3})\\$?([1-9]\\d{0,6}))?$");

  private final ReadSettings settings;
  private final Decoder decoder;
  private final Map<Path, List<Grid>> decoded = new HashMap<>();

  /**
   * What an option points at.
   *
   * @param grids the file's sheets, or the one that was named
   * @param corners none, the table's first cell, or its first and last
   */
  public record Reference(List<Grid> grids, List<Cell> corners) {}

  public InputFiles(ReadSettings settings, MemoryBudget budget) {
    this.settings = settings;
    decoder = settings.decoder(budget);
  }

  /** The grids of a file, or of the files in a folder. */
  List<Grid> gridsIn(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      List<Grid> sheets = decode(path);
      unnamedSheet(sheets, path)
          .filter(sheet -> new SheetTables(sheet).blocks().size() == 1)
          .ifPresent(sheet -> sheet.rename(Decoder.stemOf(path)));
      return sheets;
    }
    List<Grid> grids = new ArrayList<>();
    try (Stream<Path> files = Files.list(path)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        grids.addAll(gridsOfMember(file));
      }
    }
    return grids;
  }

  private List<Grid> gridsOfMember(Path file) throws IOException {
    String name = Decoder.nameOf(file);
    String stem = Decoder.stemOf(file);
    String extension = Decoder.extensionOf(file);
    boolean isForeign = Decoder.FOREIGN_EXTENSIONS.contains(extension);
    if (name.startsWith(".")
        || name.startsWith("~$")
        || !(isForeign || Decoder.EXTENSIONS.contains(extension))) {
      return List.of();
    }
    if (TableKind.isNotes(stem)) {
      settings.passOver("", name);
      return List.of();
    }
    if (settings.lists(Setting.IGNORE, name) || settings.lists(Setting.IGNORE, stem)) {
      return passOver(name);
    }
    if (isForeign && TableKind.mentioned(stem, kind -> !kind.needsHeadings()).isEmpty()) {
      return passOver(name + ", which would have to be saved as xlsx");
    }
    // A .txt file is as often a letter or a printed result as a table.
    if (extension.equals("txt")
        && TableKind.mentioned(stem).isEmpty()
        && TableKind.resembled(stem, kind -> !kind.needsHeadings()).isEmpty()
        && !hasTabs(file)) {
      return passOver(name);
    }
    List<Grid> grids = decode(file);
    unnamedSheet(grids, file).ifPresent(sheet -> sheet.rename(stem));
    boolean isResult =
        grids.stream().anyMatch(InputFiles::isResult)
            && (isResult(grids.get(0)) || grids.stream().noneMatch(InputFiles::isInput));
    return isResult ? passOver(name + ", a result") : grids;
  }

  /** A workbook's only sheet, if it is called Sheet1 or the like and the file's name says more. */
  private static Optional<Grid> unnamedSheet(List<Grid> sheets, Path file) {
    List<Grid> filled = sheets.stream().filter(sheet -> sheet.rows() > 0).toList();
    String stem = Decoder.stemOf(file);
    return filled.stream()
        .filter(sheet -> filled.size() == 1)
        .filter(sheet -> sheet.name().matches(Vocabulary.expression("unnamed-sheet")))
        .filter(
            sheet ->
                TableKind.mentioned(stem)
                    .or(() -> TableKind.resembled(stem, kind -> !kind.needsHeadings()))
                    .isPresent())
        .findFirst();
  }

  private static boolean hasTabs(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1).contains("\t");
    }
  }

  private List<Grid> passOver(String what) {
    settings.passOver(what, what);
    return List.of();
  }

  private static boolean isInput(Grid grid) {
    return TableKind.named(grid.name())
        .filter(
            List.of(TableKind.FLOWS, TableKind.ROUTINGS, TableKind.DISTANCES, TableKind.LOCATIONS)
                ::contains)
        .isPresent();
  }

  static boolean isResult(Grid grid) {
    boolean isTradeoff =
        grid.cell(0, 0).text().equals("Moves")
            && grid.cell(1, 0).text().matches("\\d+")
            && grid.cell(0, 1).text().matches("(Cost|Running cost|Closeness score)( \\[.*)?");
    return isTradeoff
        || (grid.cell(0, 0).text().equals(RESULT_HEADINGS.get(0))
            && grid.cell(0, grid.width(0) - 1).text().equals(BLOCK_REMARK))
        || IntStream.range(0, RESULT_HEADINGS.size())
            .allMatch(column -> grid.cell(0, column).text().equals(RESULT_HEADINGS.get(column)));
  }

  private List<Grid> decode(Path file) throws IOException {
    Path key = file.toAbsolutePath().normalize();
    List<Grid> grids = decoded.get(key);
    if (grids == null) {
      grids = decoder.decode(file);
      decoded.put(key, grids);
    }
    return grids;
  }

  /** Resolves {@code FILE}, {@code FILE!B4}, {@code FILE#Sheet} or {@code FILE#Sheet!B4:H9}. */
  public Reference resolve(String reference) throws IOException {
    if (Files.isRegularFile(Path.of(reference))) {
      return new Reference(decode(Path.of(reference)), List.of());
    }
    Matcher range = RANGE.matcher(reference);
    boolean hasRange = range.find();
    String rest = hasRange ? reference.substring(0, range.start()) : reference;
    int hash = rest.indexOf('#');
    while (hash >= 0 && !Files.isRegularFile(Path.of(rest.substring(0, hash)))) {
      hash = rest.indexOf('#', hash + 1);
    }
    List<Grid> grids = decode(Path.of(hash < 0 ? rest : rest.substring(0, hash)));
    if (hash >= 0) {
      grids =
          List.of(sheet(grids, rest.substring(hash + 1).replaceAll("^'(.*)'$", "$1"), reference));
    }
    if (!hasRange) {
      return new Reference(grids, List.of());
    }
    if (grids.size() != 1) {
      throw new InputException(reference, "name the sheet too, as in book.xlsx#Sheet!B4");
    }
    Cell first = cell(grids.get(0), range.group(1), range.group(2));
    return new Reference(
        grids,
        range.group(3) == null
            ? List.of(first)
            : List.of(first, cell(grids.get(0), range.group(3), range.group(4))));
  }

  private static Grid sheet(List<Grid> grids, String name, String reference) {
    List<String> names = grids.stream().map(Grid::sheetName).toList();
    int at = names.stream().map(Text::folded).toList().indexOf(Text.folded(name));
    if (at < 0) {
      String hint = Spellings.suggestion(name, names);
      throw new InputException(
          reference,
          Text.filled("there is no sheet {} among {}{}", Text.quoted(name), names, hint));
    }
    return grids.get(at);
  }

  private static Cell cell(Grid grid, String letters, String row) {
    IntStream digits = letters.chars().map(letter -> Character.toUpperCase(letter) - 'A' + 1);
    return grid.cell(Integer.parseInt(row) - 1, digits.reduce(0, (a, b) -> a * 26 + b) - 1);
  }
}
