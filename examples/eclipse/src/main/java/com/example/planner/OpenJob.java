package com.example.planner;

import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.standort.api.Formats;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.api.SolverException;
import org.standort.api.Source;
import org.standort.model.InfeasibleException;
import org.standort.model.InputException;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** Reads a problem from a file or folder, and shows the layout on which a search would start. */
final class OpenJob extends Job {
  private final Formats formats;
  private final Solver solver;
  private final Path path;
  private final IEventBroker events;

  OpenJob(Formats formats, Solver solver, Path path, IEventBroker events) {
    super("Opening");
    this.formats = formats;
    this.solver = solver;
    this.path = path;
    this.events = events;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), 1);
    try {
      Source source = Source.of(path).withNotes(note -> events.post(Topics.MESSAGE, note));
      Problem problem = formats.readProblem(source);
      Solution start = solver.check(problem, Options.defaults());
      if (monitor.isCanceled()) {
        return Status.CANCEL_STATUS;
      }
      events.post(Topics.PROBLEM, problem);
      events.post(Topics.SOLUTION, start);
      return Status.OK_STATUS;
    } catch (InputException | InfeasibleException | SolverException e) {
      return Status.error(e.getMessage());
    }
  }
}
