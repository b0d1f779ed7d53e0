package org.standort.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Solution;
import org.standort.model.Table;

/**
 * The service that picks among the running readers and writers, by name or by file. Its methods
 * throw {@link InputException} for bad input, a file that is missing or unreadable, and a format
 * that is not running, and {@link SolverException}, which names it, for a format that throws
 * anything else. Files are written atomically: a failure leaves what was there.
 */
@ProviderType
public interface Formats {
  /**
   * Reads a problem, and records its {@link Problem#origin}. A parameter that the chosen reader
   * does not declare is an error.
   */
  Problem readProblem(Source source);

  /**
   * Reads a layout for the problem. The reader gets only the parameters that it declares, so those
   * of the problem's source may be passed on.
   */
  Layout readLayout(Source source, Problem problem);

  /**
   * Reads a layout for a hall, as {@link #readLayout} does for given locations: a rectangle for
   * each facility, in their order.
   */
  List<Rectangle> readBlocks(Source source, Problem problem);

  /** Writes a problem, telling {@code notes} of whatever the format cannot hold. */
  void writeProblem(Problem problem, Path path, Consumer<String> notes) throws IOException;

  /** Writes a result. */
  void writeSolution(Solution solution, Path path) throws IOException;

  /** Writes a result's {@link Solution#tradeoff} alone, with a {@link TradeoffWriter}. */
  void writeTradeoff(Solution solution, Path path) throws IOException;

  /** Writes one table, such as a comparison of results. */
  void writeTable(Table table, Path path) throws IOException;

  /** The writer of results with this name or extension. */
  SolutionWriter solutionWriter(String name);

  /** The writer of results for this file; ask before a long search, to fail early. */
  SolutionWriter solutionWriter(Path path);

  /** The running formats of one kind, such as {@code ProblemReader.class}, by name. */
  <T extends Format> List<T> list(Class<T> kind);
}
