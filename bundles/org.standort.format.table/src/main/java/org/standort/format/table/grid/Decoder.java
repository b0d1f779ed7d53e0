package org.standort.format.table.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.standort.model.InputException;

/**
 * Decodes files to grids, by their content rather than their extension.
 *
 * @param encoding the code page of text that is not Unicode; empty to find it out
 * @param separator what parts the cells of text; {@link Grid#NO_SEPARATOR} to find it out
 * @param budget shared by all files of the input
 */
public record Decoder(String encoding, char separator, MemoryBudget budget) {
  /** The extensions of files that can be decoded. */
  public static final List<String> EXTENSIONS =
      List.of("xlsx", "csv", "xlsm", "xltx", "tsv", "tab", "txt", "prn");

  /** The extensions of spreadsheets that must be saved in another form first. */
  public static final List<String> FOREIGN_EXTENSIONS = List.of("xls", "xlsb", "ods", "numbers");

  /** A grid for each sheet of a workbook, or one for a text file. */
  public List<Grid> decode(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file.toString(), "there is no such file");
    }
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(4);
    }
    boolean zipped = Encodings.startsWith(start, 'P', 'K', 3, 4);
    if (Encodings.startsWith(start, 0xD0, 0xCF, 0x11, 0xE0)
        || (zipped && FOREIGN_EXTENSIONS.contains(extensionOf(file)))) {
      throw new InputException(
          nameOf(file),
          "this kind of workbook, or one with a password, cannot be read; save it as plain xlsx");
    }
    if (!zipped && extensionOf(file).equals("xlsx")) {
      throw new InputException(
          nameOf(file),
          "it is not an xlsx workbook; save it as one, or name it .csv if it is text");
    }
    return zipped ? XlsxGrids.read(file, budget) : List.of(CsvGrid.read(file, this));
  }

  /** The file's name, as places start with it. */
  public static String nameOf(Path file) {
    return String.valueOf(file.toAbsolutePath().normalize().getFileName());
  }

  /** The file's name without its extension. */
  public static String stemOf(Path file) {
    String name = nameOf(file);
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** The file's extension in lower case; empty if it has none. */
  public static String extensionOf(Path file) {
    return nameOf(file).substring(stemOf(file).length()).replace(".", "").toLowerCase(Locale.ROOT);
  }
}
