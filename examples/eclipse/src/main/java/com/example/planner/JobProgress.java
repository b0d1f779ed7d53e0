package com.example.planner;

import static org.eclipse.jface.widgets.WidgetFactory.button;
import static org.eclipse.jface.widgets.WidgetFactory.composite;

import jakarta.inject.Inject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.ProgressProvider;
import org.eclipse.e4.ui.di.UISynchronize;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.jspecify.annotations.Nullable;

/** Shows and cancels the user's job. An application with the Progress view needs no such class. */
public final class JobProgress extends ProgressProvider {
  private final UISynchronize ui;
  private final ProgressBar bar;
  private final Button cancel;
  private volatile IProgressMonitor current = new NullProgressMonitor();

  /** Called by e4. */
  @Inject
  public JobProgress(Composite parent, UISynchronize ui) {
    this.ui = ui;
    Composite line =
        composite(SWT.NONE)
            .layout(GridLayoutFactory.swtDefaults().numColumns(2).create())
            .create(parent);
    bar = new ProgressBar(line, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(bar);
    cancel =
        button(SWT.PUSH)
            .text("Cancel")
            .enabled(false)
            .onSelect(event -> current.setCanceled(true))
            .create(line);
    Job.getJobManager().setProgressProvider(this);
  }

  @Override
  public @Nullable IProgressMonitor createMonitor(Job job) {
    if (!job.isUser()) {
      return null;
    }
    job.addJobChangeListener(IJobChangeListener.onDone(event -> later(() -> reset(false))));
    current =
        new NullProgressMonitor() {
          @Override
          public void beginTask(String name, int total) {
            later(
                () -> {
                  bar.setMaximum(total);
                  reset(true);
                });
          }

          @Override
          public void worked(int work) {
            later(() -> bar.setSelection(bar.getSelection() + work));
          }
        };
    return current;
  }

  private void reset(boolean running) {
    bar.setSelection(0);
    cancel.setEnabled(running);
  }

  private void later(Runnable change) {
    ui.asyncExec(
        () -> {
          if (!bar.isDisposed()) {
            change.run();
          }
        });
  }
}
