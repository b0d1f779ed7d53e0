package org.standort.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.format.output.Destination;
import org.standort.model.InputException;
import org.standort.model.Numbers;
import org.standort.model.Solution;
import org.standort.model.StopReason;

/**
 * The record that a scenario is finished: digests of what was asked and of each file, and those
 * facts of the result that pricing its layout again does not give.
 */
final class CompletionRecord {
  private static final String FORMAT = "standort-batch/1";
  private static final String FILE = "file-";
  private static final String OUTDATED = "outdated-";

  /** A key that records of release 1.0.0 lack. */
  private static final String WHOLE_PROBLEM = "wholeProblem";

  private final Properties keys = new Properties();

  private CompletionRecord() {}

  /** One for a result whose files are yet to be written. */
  CompletionRecord(String question, Solution solution) {
    keys.setProperty("format", FORMAT);
    keys.setProperty("question", question);
    keys.setProperty(WHOLE_PROBLEM, "true");
    keys.setProperty("terms", terms(solution));
    keys.setProperty("strategy", solution.strategy());
    keys.setProperty("seed", Long.toString(solution.seed()));
    keys.setProperty("threads", Integer.toString(solution.threads()));
    keys.setProperty("steps", Long.toString(solution.steps()));
    keys.setProperty("seconds", Numbers.format(solution.seconds()));
    keys.setProperty("kernel", solution.kernel());
    keys.setProperty("stopReason", solution.stopReason().name());
    solution.lowerBound().ifPresent(bound -> keys.setProperty("lowerBound", Numbers.format(bound)));
    putList("worker", solution.workers().stream());
    putList("warning", solution.warnings().stream());
    putList("history", solution.history().stream().map(at -> at.seconds() + " " + at.cost()));
  }

  /** Reads one. A missing or damaged one says that the scenario is unfinished. */
  static CompletionRecord read(Path file) throws IOException {
    CompletionRecord record = new CompletionRecord();
    try (InputStream in = Files.newInputStream(file)) {
      record.keys.load(in);
    } catch (NoSuchFileException | IllegalArgumentException missingOrDamaged) {
      return new CompletionRecord();
    }
    String format = record.text("format");
    if (!format.equals(FORMAT) && format.matches("standort-batch/\\d+")) {
      throw new InputException(
          file.toString(), "a later release of Standort wrote this; use that, or another --output");
    }
    return record;
  }

  void write(Path file) throws IOException {
    new Destination(file).write(out -> keys.store(out, null));
  }

  /** The extensions of the scenario's files. */
  List<String> extensions() {
    return keys.stringPropertyNames().stream()
        .filter(key -> key.matches("(" + FILE + "|" + OUTDATED + ")\\w+"))
        .map(key -> key.substring(key.indexOf('-') + 1))
        .distinct()
        .sorted()
        .toList();
  }

  /** Notes the digest of a file that is about to be put in its place. */
  void expect(String extension, String digest) {
    keys.setProperty(FILE + extension, digest);
  }

  /** Notes a file of an earlier result, which stays the batch's own until it is replaced. */
  void markOutdated(String extension, Path file) throws IOException {
    keys.setProperty(OUTDATED + extension, Digests.of(file, ""));
  }

  /** Whether the file is there, and as it was written for this result. */
  boolean hasWritten(String extension, Path file) throws IOException {
    return matches(FILE + extension, file);
  }

  /** Whether the file is there, and as it was written for an earlier result. */
  boolean isOutdated(String extension, Path file) throws IOException {
    return matches(OUTDATED + extension, file);
  }

  private boolean matches(String key, Path file) throws IOException {
    return keys.containsKey(key)
        && Files.isRegularFile(file)
        && text(key).equals(Digests.of(file, ""));
  }

  boolean isOfFirstRelease() {
    return keys.containsKey("question") && !keys.containsKey(WHOLE_PROBLEM);
  }

  /** Whether the scenario was finished for the problem and options with this digest. */
  boolean answers(String question) {
    return text("question").equals(question);
  }

  /** The solution of that time, if the stored layout, priced today, costs what it did. */
  Optional<Solution> restore(Solution priced) {
    if (!text("terms").equals(terms(priced))) {
      return Optional.empty();
    }
    try {
      Solution.Builder solution =
          priced.toBuilder()
              .strategy(text("strategy"))
              .seed(Long.parseLong(text("seed")))
              .threads(Integer.parseInt(text("threads")))
              .steps(Long.parseLong(text("steps")))
              .seconds(Double.parseDouble(text("seconds")))
              .kernel(text("kernel"))
              .stopReason(StopReason.valueOf(text("stopReason")))
              .workers(list("worker"))
              .warnings(list("warning"))
              .history(list("history").stream().map(CompletionRecord::improvement).toList());
      Numbers.parse(text("lowerBound")).ifPresent(solution::lowerBound);
      return Optional.of(solution.build());
    } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
      return Optional.empty();
    }
  }

  private static Solution.Improvement improvement(String text) {
    String[] parts = text.split(" ", -1);
    return new Solution.Improvement(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
  }

  private static String terms(Solution solution) {
    return solution.costs().terms().entrySet().stream()
        .map(term -> term.getKey() + " " + Numbers.format(term.getValue()))
        .collect(Collectors.joining(", "));
  }

  private String text(String key) {
    return keys.getProperty(key, "");
  }

  private void putList(String key, Stream<String> values) {
    List<String> all = values.toList();
    for (int i = 0; i < all.size(); i++) {
      keys.setProperty(key + "." + i, all.get(i));
    }
  }

  private List<String> list(String key) {
    return IntStream.iterate(0, i -> keys.containsKey(key + "." + i), i -> i + 1)
        .mapToObj(i -> text(key + "." + i))
        .toList();
  }
}
