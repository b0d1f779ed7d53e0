package org.standort.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.standort.api.Options;
import org.standort.api.SolutionWriter;
import org.standort.api.Source;
import org.standort.format.common.GivenLayout;
import org.standort.format.output.Destination;
import org.standort.format.output.FormatGuard;
import org.standort.model.InputException;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Solution;

/**
 * One scenario's files in the folder, for the problem and options that it has now. It replaces only
 * files that are as a batch wrote them, and no layout by a costlier one.
 */
final class ScenarioFiles {
  private static final String JSON = ResultFolder.JSON;

  private final ResultFolder folder;
  private final Scenario scenario;
  private final Problem problem;
  private final Options options;
  private final String question;
  private final Consumer<String> warnings;

  /**
   * Looks at what is there.
   *
   * @throws InputException if a file is in the way, and no batch has had this scenario before
   */
  ScenarioFiles(
      ResultFolder folder,
      Scenario scenario,
      Problem problem,
      Options options,
      Consumer<String> warnings)
      throws IOException {
    this.folder = folder;
    this.scenario = scenario;
    this.problem = problem;
    this.options = options;
    this.warnings = warnings;
    for (String extension : folder.extensions) {
      ResultFolder.checkOwn(file(extension), folder.record(scenario));
    }
    question = question(problem);
  }

  private String question(Problem about) throws IOException {
    return Digests.ofQuestion(about, options, folder.formats, folder.scratch());
  }

  private boolean isAnsweredBy(CompletionRecord record) throws IOException {
    if (record.answers(question) || !record.isOfFirstRelease()) {
      return record.answers(question);
    }
    Optional<Problem> then = FirstReleaseProblem.of(problem);
    return then.isPresent() && record.answers(question(then.get()));
  }

  /** Refuses a wanted format that cannot hold a result like the one with which a search starts. */
  void checkCanHold(Solution start) {
    folder.extensions.forEach(each -> folder.formats.solutionWriter(file(each)).check(start));
  }

  /**
   * The result of an earlier batch for the same question, if today's evaluators agree with it. It
   * is written in those of the wanted formats that are missing, and in any that are outdated.
   */
  Optional<Solution> finished() throws IOException {
    CompletionRecord record = CompletionRecord.read(folder.record(scenario));
    if (!isAnsweredBy(record) || !record.hasWritten(JSON, file(JSON))) {
      return Optional.empty();
    }
    Optional<Solution> result =
        priced(file(JSON)).flatMap(record::restore).map(folder.solver::withStages);
    if (result.isPresent()) {
      for (String extension : extensions(record)) {
        Path file = file(extension);
        if (record.hasWritten(extension, file)) {
          continue;
        }
        if (!Files.exists(file) || record.isOutdated(extension, file)) {
          write(result.get(), extension, record);
        } else if (folder.extensions.contains(extension)) {
          warnings.accept(file + " is not as a batch wrote it; delete it to have it written again");
        }
      }
    }
    return result;
  }

  /** Stores a new result, also in the formats of an earlier one, so that none is left outdated. */
  void store(Solution solution) throws IOException {
    CompletionRecord earlier = CompletionRecord.read(folder.record(scenario));
    CompletionRecord record = new CompletionRecord(question, solution);
    Set<String> extensions = extensions(earlier);
    for (String extension : extensions) {
      Path file = file(extension);
      if (earlier.hasWritten(extension, file) || earlier.isOutdated(extension, file)) {
        record.markOutdated(extension, file);
      } else if (Files.exists(file)) {
        setAside(extension, "is not as a batch wrote it");
      }
    }
    if (cheaper(file(JSON), solution).isPresent()) {
      setAside(JSON, "had a layout that costs less than the new one");
    }
    // It counts as finished once the JSON is written, so a format that fails costs no new search.
    for (String extension : extensions) {
      write(solution, extension, record);
    }
    Path unfinished = folder.unfinished(scenario);
    if (cheaper(unfinished, solution).isPresent()) {
      warnings.accept(unfinished + " stays, as its layout costs less than the new one");
    } else if (Files.deleteIfExists(unfinished)) {
      unfinished.resolveSibling("").toFile().delete(); // Only if it is empty.
    }
  }

  /** Keeps the best layout of all searches that were cut short, and says in words where. */
  String storeUnfinished(Solution solution) throws IOException {
    Path file = folder.unfinished(scenario);
    Optional<Solution> earlier = cheaper(file, solution);
    if (earlier.isEmpty()) {
      Files.createDirectories(file.resolveSibling(""));
      folder.formats.writeSolution(solution, file);
    }
    return "the best layout so far, at "
        + Numbers.format(earlier.orElse(solution).cost())
        + ", is in "
        + file;
  }

  /** The wanted formats, and those that the scenario has files in. */
  private Set<String> extensions(CompletionRecord record) {
    Set<String> extensions = new LinkedHashSet<>(folder.extensions);
    record.extensions().stream().filter(each -> Files.exists(file(each))).forEach(extensions::add);
    return extensions;
  }

  /** The record comes first, so that no failure leaves a file that it does not know. */
  private void write(Solution solution, String extension, CompletionRecord record)
      throws IOException {
    Path file = file(extension);
    SolutionWriter writer = folder.formats.solutionWriter(file);
    Destination.Content<OutputStream> content =
        FormatGuard.writing(writer, file, out -> writer.writeSolution(solution, out));
    new Destination(file)
        .write(
            out -> {
              record.expect(extension, Digests.of(content, out));
              record.write(folder.record(scenario));
            });
  }

  private void setAside(String extension, String why) throws IOException {
    Path place = folder.freePlaceAside(scenario, extension);
    Files.move(file(extension), place);
    warnings.accept(file(extension) + " " + why + ", and is kept as " + place);
  }

  private Optional<Solution> cheaper(Path file, Solution than) {
    return priced(file).filter(stored -> stored.cost() < than.cost());
  }

  /** The file's layout at today's costs, if it has a feasible one for this problem. */
  private Optional<Solution> priced(Path file) {
    try {
      GivenLayout stored = GivenLayout.read(folder.formats, Source.of(file), problem);
      return stored.problem().violation(stored.layout()).isPresent()
          ? Optional.empty()
          : Optional.of(folder.solver.evaluate(stored.problem(), stored.layout()));
    } catch (InputException missingOrUnfit) {
      return Optional.empty();
    }
  }

  private Path file(String extension) {
    return folder.result(scenario, extension);
  }
}
