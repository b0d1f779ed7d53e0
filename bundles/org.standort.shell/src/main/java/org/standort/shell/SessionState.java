package org.standort.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.format.common.GivenLayout;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** What one session works on. It holds no plug-in, so those may come and go between commands. */
final class SessionState {
  private static final String VARIABLE = ".standort";

  /** The jobs that the session submitted or has seen, which it can still watch once they end. */
  final Map<Long, Job> jobs = new TreeMap<>();

  private @Nullable Problem problem;
  private @Nullable Path input;
  private @Nullable Solution shown;

  static SessionState of(CommandSession session) {
    if (session.get(VARIABLE) instanceof SessionState state) {
      return state;
    }
    SessionState state = new SessionState();
    session.put(VARIABLE, state);
    return state;
  }

  void load(Problem loaded, Path from) {
    problem = loaded;
    input = from;
    shown = null;
  }

  void checkIsNoInput(Path output) throws IOException {
    if (input != null
        && Files.exists(input)
        && Files.exists(output)
        && Files.isSameFile(input, output)) {
      throw new InputException(
          output.toString(), "the problem was read from it; name another file");
    }
  }

  /** Keeps the evaluators' parameters that a job has accepted, so that all commands price alike. */
  void keepParameters(Options options, Job job) {
    Problem changed = options.applyTo(problem());
    if (!changed.attributes().equals(problem().attributes())) {
      problem = changed;
      shown = shown == null ? null : job.best();
    }
  }

  /** Makes this the present layout, unless it belongs to another problem. */
  void adopt(Solution solution) {
    Problem solved = solution.problem();
    if ((solved.hall().isPresent() ? solved.draw(List.of()) : solved).equals(problem)) {
      shown = solution;
    }
  }

  Problem problem() {
    if (problem == null) {
      throw new InputException("no problem is loaded; begin with: load FILE");
    }
    return problem;
  }

  /** The result that was shown last for this problem. */
  Optional<Solution> shown() {
    return Optional.ofNullable(shown);
  }

  /**
   * The present layout: the one shown last, else the current one, else facility i on location i.
   */
  GivenLayout layout() {
    return shown()
        .map(GivenLayout::of)
        .orElseGet(() -> new GivenLayout(problem(), problem().current().orElseGet(this::inOrder)));
  }

  private Layout inOrder() {
    if (problem().hall().isPresent()) {
      throw new InputException("the hall has no layout yet; begin with: solve, or evaluate LAYOUT");
    }
    int facilities = problem().facilities().size();
    int locations = problem().locations().size();
    if (facilities > locations) {
      throw new InputException("there is no layout for " + problem() + "; add locations");
    }
    return Layout.of(locations, IntStream.range(0, facilities).toArray());
  }
}
