package org.standort.cli.options;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.standort.api.Formats;
import org.standort.command.Console;
import org.standort.model.InputException;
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

  /** Refuses a format that cannot hold a result like this one, with which a search starts. */
  public void checkCanHold(Solution start) {
    formats.solutionWriter(format).check(start);
    files.forEach(file -> formats.solutionWriter(file).check(start));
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
        if (e instanceof IOException) {
          writeBeside(file, solution);
        }
      }
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    formats.solutionWriter(format).writeSolution(solution, out);
    console.print(out.toByteArray());
    console.checkOut();
    return complete;
  }

  /** Saves the result under a free name, for a file that may be locked. */
  private void writeBeside(Path file, Solution solution) {
    if (!Files.isRegularFile(file)) {
      return;
    }
    String name = String.valueOf(file.getFileName());
    Path free =
        IntStream.iterate(2, number -> number + 1)
            .mapToObj(
                number ->
                    file.resolveSibling(name.replaceFirst("(\\.[^.]*)?$", "-" + number + "$1")))
            .filter(place -> !Files.exists(place, LinkOption.NOFOLLOW_LINKS))
            .findFirst()
            .orElseThrow();
    try {
      formats.writeSolution(solution, free);
      console.note("The result is in " + free + " instead.");
    } catch (IOException | InputException sameCause) {
      // The first error has said why, and standard output still gets the result.
    }
  }
}
