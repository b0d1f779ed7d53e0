package org.standort.cli.options;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.standort.api.Formats;
import org.standort.command.Console;
import org.standort.model.Solution;
import picocli.CommandLine.Option;

/** The options that say where a result goes, and in which format. */
public final class ResultOptions {
  private static final String TEXT = "text";

  private final Formats formats;
  private final Console console;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = 1,
      description =
          "The format on standard output: text (default), json, or see \"standort list\".")
  private String format = TEXT;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 2,
      description = "Also write the result here, in the format of the extension. May be repeated.")
  private List<Path> files = new ArrayList<>();

  public ResultOptions(Formats formats, Console console) {
    this.formats = formats;
    this.console = console;
  }

  /** Whether standard output is for people, so that other text may go there too. */
  public boolean isText() {
    return formats.solutionWriter(format).name().equals(TEXT);
  }

  /** Refuses what would fail after the search, or would overwrite one of the inputs. */
  public void check(List<Path> inputs) {
    formats.solutionWriter(format);
    for (Path file : files) {
      OutputChecks.checkFile(file);
      formats.solutionWriter(file);
      OutputChecks.checkNotInput(file, inputs, formats);
    }
  }

  /** Writes the result everywhere; one failure keeps it from nowhere else. False if any failed. */
  public boolean write(Solution solution) throws IOException {
    solution.warnings().forEach(console::warning);
    boolean complete = true;
    for (Path file : files) {
      try {
        formats.writeSolution(solution, file);
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        String reason = Objects.requireNonNullElse(e.getMessage(), e.toString());
        console.error(reason.contains(file.toString()) ? reason : file + ": " + reason);
        complete = false;
      }
    }
    OutputStream out = new BufferedOutputStream(console.out());
    formats.solutionWriter(format).writeSolution(solution, out);
    out.flush();
    console.checkOut();
    return complete;
  }
}
