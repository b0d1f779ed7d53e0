package org.standort.batch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.standort.api.Formats;
import org.standort.api.Solver;
import org.standort.api.TableWriter;
import org.standort.format.common.FileErrors;
import org.standort.model.InputException;
import org.standort.model.Table;

/** The folder of a batch, which one batch at a time may use. */
public final class ResultFolder implements AutoCloseable {
  /** The name of the summary's files. */
  static final String SUMMARY = "summary";

  static final String JSON = "json";
  private static final String RECORDS = ".batch";
  private static final String UNFINISHED = "unfinished";
  private static final String REPLACED = "replaced";

  final Formats formats;
  final Solver solver;

  /** Those in which results are wanted. */
  final Set<String> extensions = new LinkedHashSet<>(List.of(JSON));

  private final Path folder;
  private final Path records;
  private final FileChannel lock;

  /**
   * Makes the folder if need be, and takes it.
   *
   * @param wanted the formats in which results are written besides JSON
   * @throws InputException if it cannot be used, or holds one of the inputs
   */
  public ResultFolder(
      Path folder, List<String> wanted, List<Path> inputs, Formats formats, Solver solver)
      throws IOException {
    this.folder = folder;
    this.formats = formats;
    this.solver = solver;
    records = folder.resolve(RECORDS);
    for (String name : wanted) {
      extensions.add(
          formats.solutionWriter(name).extensions().stream()
              .findFirst()
              .orElseThrow(() -> new InputException("the format " + name + " writes no files")));
    }
    checkApartFrom(inputs);
    for (Path file : summaryFiles()) {
      checkOwn(file, records);
    }
    try {
      Files.createDirectories(records);
      lock =
          FileChannel.open(
              records.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (FileSystemException unusable) {
      throw new InputException(
          folder.toString(),
          "this is no folder that you can write in (%s); choose another --output"
              .formatted(FileErrors.reason(unusable)));
    }
    if (lock.tryLock() == null) {
      lock.close();
      throw new InputException(
          folder.toString(),
          "another batch is writing here; wait for it, or choose another --output");
    }
  }

  private void checkApartFrom(List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(folder) && Files.exists(input)) {
        Path real = input.toRealPath();
        Path home = Files.isDirectory(real) ? real : real.getParent();
        Path own = folder.toRealPath();
        if (own.equals(home) || own.resolve(UNFINISHED).equals(home)) {
          throw new InputException(
              folder.toString(),
              "results here could overwrite the input " + input + "; choose another --output");
        }
      }
    }
  }

  /** Refuses a file that is there although a batch's record of it is not. */
  static void checkOwn(Path file, Path record) {
    if (Files.exists(file) && !Files.exists(record)) {
      throw new InputException(
          file.toString(),
          "no batch wrote this, and it would be lost; move it, or choose another --output");
    }
  }

  /** The scenario's result from any earlier batch, if there is one. */
  Optional<Path> earlierResult(Scenario scenario) {
    return Optional.of(result(scenario, JSON))
        .filter(file -> Files.exists(file) && Files.exists(record(scenario)));
  }

  /** Writes the summary, and says where. */
  public List<Path> storeSummary(Table summary) throws IOException {
    List<Path> files = summaryFiles();
    for (Path file : files) {
      formats.writeTable(summary, file);
    }
    return files;
  }

  /** CSV, and each other format for tables that is wanted or that an earlier summary has. */
  private List<Path> summaryFiles() {
    List<Path> files = new ArrayList<>();
    for (TableWriter writer : formats.list(TableWriter.class)) {
      for (String extension : writer.extensions()) {
        Path file = folder.resolve(SUMMARY + "." + extension);
        if (extension.equals("csv") || extensions.contains(extension) || Files.exists(file)) {
          files.add(file);
        }
      }
    }
    return files;
  }

  Path result(Scenario scenario, String extension) {
    return folder.resolve(scenario.name() + "." + extension);
  }

  Path unfinished(Scenario scenario) {
    return folder.resolve(UNFINISHED).resolve(scenario.name() + "." + JSON);
  }

  Path record(Scenario scenario) {
    return records.resolve(scenario.name() + ".properties");
  }

  Path scratch() {
    return records.resolve("problem." + JSON);
  }

  /** Where a result can be kept that a new one replaces. */
  Path freePlaceAside(Scenario scenario, String extension) throws IOException {
    Path replaced = Files.createDirectories(folder.resolve(REPLACED));
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> replaced.resolve(scenario.name() + "." + number + "." + extension))
        .filter(place -> !Files.exists(place))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
