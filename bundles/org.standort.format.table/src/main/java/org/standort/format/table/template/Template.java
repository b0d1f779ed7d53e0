package org.standort.format.table.template;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.standort.api.Formats;
import org.standort.api.Source;
import org.standort.format.table.grid.Decoder;
import org.standort.format.table.write.CsvSheets;
import org.standort.format.table.write.Guide;
import org.standort.format.table.write.ProblemStore;
import org.standort.format.table.write.Sheet;
import org.standort.format.table.write.XlsxSheets;

/** A filled-in problem that solves as it is, with a sheet of notes on how to overwrite it. */
public enum Template {
  /** The default. */
  SHOP("Machines, routings and today's floor"),
  /** For those who have counted their transports. */
  CHART("A from-to chart and the distances between locations"),
  /** For slotting. */
  WAREHOUSE("Order lines and storage slots"),
  /** For an open floor without given locations. */
  HALL("A hall, and the sizes of departments and machines");

  private final String description;

  Template(String description) {
    this.description = description;
  }

  /** The template with this {@link #id}. */
  public static Optional<Template> named(String id) {
    return Arrays.stream(values()).filter(each -> each.id().equalsIgnoreCase(id)).findFirst();
  }

  /** The word by which users choose it, such as {@code shop}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What a planner needs to have in order to fill it in. */
  public String description() {
    return description;
  }

  /** Writes it as an xlsx workbook, and leaves the stream open. */
  public void writeWorkbook(OutputStream out) throws IOException {
    XlsxSheets.write(sheets(), out);
  }

  /**
   * Creates a workbook or, for a name without an extension, a folder of CSV files. Any other format
   * gets the problem that these tables state.
   */
  public void write(Path path, Formats formats, Consumer<String> notes) throws IOException {
    String extension = Decoder.extensionOf(path);
    if (extension.equals("xlsx")) {
      XlsxSheets.store(sheets(), path);
    } else if (extension.isEmpty()) {
      CsvSheets.storeInFolder(sheets(), path);
    } else {
      Path temporary = Files.createTempDirectory("standort-");
      try {
        Path tables = temporary.resolve(id());
        CsvSheets.storeInFolder(sheets(), tables);
        formats.writeProblem(formats.readProblem(Source.of(tables)), path, notes);
      } finally {
        ProblemStore.delete(temporary);
      }
    }
  }

  private List<Sheet> sheets() {
    return Guide.before(
        switch (this) {
          case SHOP -> TemplateSheets.shop();
          case CHART -> TemplateSheets.chart();
          case WAREHOUSE -> TemplateSheets.warehouse();
          case HALL -> TemplateSheets.hall();
        },
        this == HALL);
  }
}
