package org.standort.cli.options;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.api.Formats;
import org.standort.api.SolutionWriter;
import org.standort.api.TradeoffWriter;
import org.standort.command.Console;
import org.standort.model.InputException;
import org.standort.model.Solution;
import picocli.CommandLine.Option;

/** The options that say where a result goes, and in which format. */
public final class ResultOptions {
  private static final String TEXT = "text";

  /** The report and the workbook, which are read as a proposal. */
  private static final Set<String> PROPOSALS = Set.of("html", "xlsx");

  private final Formats formats;
  private final Console console;
  private final boolean tradeoffOnly;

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

  /** The outputs of a command that shows whole results, or their trade-off alone. */
  public ResultOptions(Formats formats, Console console, boolean tradeoffOnly) {
    this.tradeoffOnly = tradeoffOnly;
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
    for (SolutionWriter writer : writers()) {
      if (tradeoffOnly && !(writer instanceof TradeoffWriter)) {
        throw new InputException(
            "the %s format cannot hold a trade-off; use one of %s"
                .formatted(
                    writer.name(),
                    formats.list(SolutionWriter.class).stream()
                        .filter(TradeoffWriter.class::isInstance)
                        .map(SolutionWriter::name)
                        .collect(Collectors.joining(", "))));
      }
    }
  }

  private List<SolutionWriter> writers() {
    return Stream.concat(
            Stream.of(formats.solutionWriter(format)), files.stream().map(formats::solutionWriter))
        .toList();
  }

  /** Whether any output is one that a manager reads. */
  public boolean hasProposal() {
    return writers().stream().map(SolutionWriter::name).anyMatch(PROPOSALS::contains);
  }

  /** Refuses a format that cannot hold a result like this one, with which a search starts. */
  public void checkCanHold(Solution start) {
    writers().forEach(writer -> writer.check(start));
  }

  /** Writes the result everywhere; one failure keeps it from nowhere else. False if any failed. */
  public boolean write(Solution solution) throws IOException {
    solution.warnings().forEach(console::warning);
    boolean complete = true;
    for (Path file : files) {
      try {
        write(solution, file);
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
    SolutionWriter writer = formats.solutionWriter(format);
    if (tradeoffOnly && writer instanceof TradeoffWriter curves) {
      curves.writeTradeoff(solution, out);
    } else {
      writer.writeSolution(solution, out);
    }
    console.print(out.toByteArray());
    console.checkOut();
    return complete;
  }

  private void write(Solution solution, Path file) throws IOException {
    if (tradeoffOnly) {
      formats.writeTradeoff(solution, file);
    } else {
      formats.writeSolution(solution, file);
    }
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
      write(solution, free);
      console.note("The result is in " + free + " instead.");
    } catch (IOException | InputException sameCause) {
      // The first error has said why, and standard output still gets the result.
    }
  }
}
