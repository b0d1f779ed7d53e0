package org.standort.format.table.write;

import static org.standort.format.table.kind.SettingsTable.BUDGET;
import static org.standort.format.table.kind.SettingsTable.HORIZON;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.api.Source;
import org.standort.format.table.grid.MemoryBudget;
import org.standort.format.table.problem.ProblemAssembly;
import org.standort.model.InputException;
import org.standort.model.Numbers;
import org.standort.model.Problem;

/**
 * Writes a problem so that it reads back the same. The reader tidies names and infers things, which
 * is wrong for a facility called Total or a triangle meant as written. Rather than foresee each
 * such case, the plain form is read back, and replaced by the literal form if anything changed.
 */
public final class ProblemStore {
  /** Stores sheets at a path. */
  @FunctionalInterface
  public interface Medium {
    /** Creates the file or folder. */
    void store(List<Sheet> sheets, Path path) throws IOException;
  }

  private ProblemStore() {}

  /** Writes to a medium that has a sheet or file for each table. */
  public static void write(Problem problem, Path path, Medium medium, Consumer<String> notes)
      throws IOException {
    if (problem.tables().keySet().stream().allMatch(name -> name.matches("\\w[\\w -]{0,29}\\w"))) {
      medium.store(ProblemSheets.of(problem, false), path);
      if (difference(problem, path).isEmpty()) {
        return;
      }
      delete(path);
    }
    medium.store(ProblemSheets.of(problem, true), path);
    difference(problem, path).ifPresent(notes);
  }

  /** Writes to a medium that stacks the tables, and so has no literal form. */
  public static void writeStacked(Problem problem, Path path, Medium medium, Consumer<String> notes)
      throws IOException {
    medium.store(ProblemSheets.of(problem, false), path);
    difference(withLimitsAsAttributes(problem), path)
        .ifPresent(
            lost ->
                notes.accept(lost + "; a folder or an xlsx workbook holds more than one CSV file"));
  }

  /** The plain form adds these attributes, and so loses nothing. */
  private static Problem withLimitsAsAttributes(Problem problem) {
    Problem.Builder read = problem.toBuilder();
    problem.horizon().ifPresent(value -> read.attribute(HORIZON, Numbers.format(value)));
    problem.budget().ifPresent(value -> read.attribute(BUDGET, Numbers.format(value)));
    problem.attributes().forEach(read::attribute);
    return read.build();
  }

  private static Optional<String> difference(Problem problem, Path path) throws IOException {
    try {
      Problem read = ProblemAssembly.read(Source.of(path), MemoryBudget.ofHeap());
      return read.equals(problem.hall().isPresent() ? problem.draw(List.of()) : problem)
          ? Optional.empty()
          : Optional.of(
              "these tables cannot hold the problem's "
                  + differingParts(problem, read)
                  + " exactly");
    } catch (InputException refused) {
      return Optional.of(
          "these tables cannot be read back as they are (" + refused.getMessage() + ")");
    }
  }

  private static String differingParts(Problem problem, Problem read) {
    List<String> parts = new ArrayList<>();
    addIf(
        parts,
        "names",
        !problem.facilities().equals(read.facilities())
            || (problem.hall().isEmpty() && !problem.locations().equals(read.locations())));
    addIf(parts, "flows", !problem.flows().equals(read.flows()));
    addIf(parts, "hall", !problem.hall().equals(read.hall()));
    addIf(
        parts,
        "distances",
        problem.hall().isEmpty() && !problem.distances().equals(read.distances()));
    addIf(
        parts,
        "sizes, needs and offers",
        parts.isEmpty()
            && problem.hall().isEmpty()
            && (IntStream.range(0, problem.facilities().size())
                    .anyMatch(at -> !problem.needs(at).equals(read.needs(at)))
                || IntStream.range(0, problem.locations().size())
                    .anyMatch(at -> !problem.offers(at).equals(read.offers(at)))));
    addIf(parts, "extra tables", !problem.tables().equals(read.tables()));
    addIf(parts, "attributes", !problem.attributes().equals(read.attributes()));
    addIf(
        parts,
        "floor plan",
        problem.hall().isEmpty() && !problem.floorPlan().equals(read.floorPlan()));
    return parts.isEmpty() ? "costs and constraints" : String.join(", ", parts);
  }

  private static void addIf(List<String> parts, String part, boolean differs) {
    if (differs) {
      parts.add(part);
    }
  }

  /** Deletes a file, or a folder with all that is in it. */
  public static void delete(Path written) throws IOException {
    try (Stream<Path> paths = Files.walk(written)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
