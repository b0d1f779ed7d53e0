package com.example.planner;

import static org.eclipse.jface.widgets.WidgetFactory.button;
import static org.eclipse.jface.widgets.WidgetFactory.label;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.di.UIEventTopic;
import org.eclipse.e4.ui.di.UISynchronize;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.standort.api.BlockStrategy;
import org.standort.api.Formats;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.api.Strategy;
import org.standort.model.Problem;

/** Opens a problem, offers the strategies that are running, and starts a search. */
public final class ControlsPart {
  private final Solver solver;
  private final Formats formats;
  private final IEventBroker events;
  private final UISynchronize ui;
  private final Text path;
  private final Combo strategy;
  private final Spinner seconds;
  private final Button solve;
  private final Text messages;
  private @Nullable Problem problem;
  private boolean busy;

  /** Standort's two services are injected like any of Eclipse's. */
  @Inject
  public ControlsPart(
      Composite parent, Solver solver, Formats formats, IEventBroker events, UISynchronize ui) {
    this.solver = solver;
    this.formats = formats;
    this.events = events;
    this.ui = ui;
    GridLayoutFactory.swtDefaults().numColumns(4).applyTo(parent);
    GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false);
    GridDataFactory filled = GridDataFactory.fillDefaults();

    label(SWT.NONE).text("Problem").create(parent);
    path = new Text(parent, SWT.BORDER);
    path.setMessage("machine-shop, then Enter");
    path.addListener(SWT.DefaultSelection, event -> open(path.getText()));
    wide.applyTo(path);
    button(SWT.PUSH)
        .text("File…")
        .onSelect(event -> open(chooseFile("*")))
        .layoutData(filled.create())
        .create(parent);
    button(SWT.PUSH).text("Folder…").onSelect(event -> open(chooseFolder())).create(parent);

    label(SWT.NONE).text("Strategy").create(parent);
    strategy = new Combo(parent, SWT.READ_ONLY);
    wide.applyTo(strategy);
    button(SWT.PUSH)
        .text("Install plug-in…")
        .onSelect(event -> install(chooseFile("*.jar")))
        .layoutData(filled.copy().span(2, 1).create())
        .create(parent);

    label(SWT.NONE).text("Seconds").create(parent);
    seconds = new Spinner(parent, SWT.BORDER);
    seconds.setValues(10, 1, 3600, 0, 1, 10);
    solve =
        button(SWT.PUSH)
            .text("Solve")
            .enabled(false)
            .onSelect(event -> solve())
            .layoutData(filled.copy().span(2, 1).create())
            .create(parent);

    messages = new Text(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    filled.copy().span(4, 1).grab(true, true).applyTo(messages);

    Runnable stopWatching = PlugIns.watchStrategies(() -> ui.asyncExec(this::update));
    parent.addDisposeListener(event -> stopWatching.run());
    update();
  }

  @Inject
  @Optional
  void opened(@UIEventTopic(Topics.PROBLEM) Problem opened) {
    problem = opened;
    update();
  }

  @Inject
  @Optional
  void say(@UIEventTopic(Topics.MESSAGE) String line) {
    messages.append(line + Text.DELIMITER);
  }

  private void update() {
    if (strategy.isDisposed()) {
      return;
    }
    List<String> names =
        problem != null && problem.hall().isPresent()
            ? PlugIns.names(BlockStrategy.class, BlockStrategy::name)
            : PlugIns.names(Strategy.class, Strategy::name);
    String chosen = names.contains(strategy.getText()) ? strategy.getText() : "auto";
    strategy.setItems(names.toArray(String[]::new));
    strategy.setText(chosen);
    for (Control control : solve.getParent().getChildren()) {
      control.setEnabled(!busy);
    }
    solve.setEnabled(problem != null && !busy);
  }

  private @Nullable String chooseFile(String pattern) {
    FileDialog dialog = new FileDialog(path.getShell());
    dialog.setFilterPath(System.getProperty("user.dir"));
    dialog.setFilterExtensions(new String[] {pattern});
    return dialog.open();
  }

  private @Nullable String chooseFolder() {
    DirectoryDialog dialog = new DirectoryDialog(path.getShell());
    dialog.setFilterPath(System.getProperty("user.dir"));
    return dialog.open();
  }

  private void open(@Nullable String file) {
    if (file != null) {
      path.setText(file);
      problem = null;
      events.post(Topics.CLOSED, file);
      messages.setText("");
      run(new OpenJob(formats, solver, Path.of(file), events));
    }
  }

  private void solve() {
    if (problem != null) {
      Options options =
          Options.defaults()
              .withStrategy(strategy.getText())
              .withTimeLimit(Duration.ofSeconds(seconds.getSelection()));
      run(new SolveJob(solver, problem, options, best -> events.post(Topics.SOLUTION, best)));
    }
  }

  private void install(@Nullable String jar) {
    if (jar != null) {
      say(PlugIns.install(Path.of(jar)));
    }
  }

  /** Runs one job at a time, and says why it failed. */
  private void run(Job job) {
    setBusy(true);
    job.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              if (event.getResult().matches(IStatus.ERROR)) {
                events.post(Topics.MESSAGE, event.getResult().getMessage());
              }
              ui.asyncExec(() -> setBusy(false));
            }));
    job.setUser(true);
    job.schedule();
  }

  private void setBusy(boolean now) {
    busy = now;
    update();
  }
}
