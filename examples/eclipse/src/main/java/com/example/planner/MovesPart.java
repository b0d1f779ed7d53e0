package com.example.planner;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.ui.di.UIEventTopic;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.standort.model.Layout;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Solution;
import org.standort.model.StopReason;

/** The cost, the warnings, and who goes where. */
public final class MovesPart {
  private record Move(String facility, String from, String to) {}

  private final Label summary;
  private final TableViewer table;

  /** Called by e4. */
  @Inject
  public MovesPart(Composite parent) {
    GridLayoutFactory.swtDefaults().applyTo(parent);
    summary = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(summary);
    table = new TableViewer(parent, SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table.getTable());
    table.getTable().setHeaderVisible(true);
    table.setContentProvider(ArrayContentProvider.getInstance());
    addColumn("Facility", 190, Move::facility);
    addColumn("From", 110, Move::from);
    addColumn("To", 110, Move::to);
  }

  private void addColumn(String heading, int width, Function<Move, String> text) {
    TableViewerColumn column = new TableViewerColumn(table, SWT.NONE);
    column.getColumn().setText(heading);
    column.getColumn().setWidth(width);
    column.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> text.apply((Move) row)));
  }

  @Inject
  @Optional
  void show(@UIEventTopic(Topics.SOLUTION) Solution solution) {
    Problem problem = solution.problem();
    List<Move> moves = new ArrayList<>();
    for (int facility = 0; facility < problem.facilities().size(); facility++) {
      int from = problem.currentLocation(facility);
      int to = solution.layout().locationOf(facility);
      if (from == Layout.NONE || problem.isMove(facility, to)) {
        String name = problem.facilities().get(facility);
        moves.add(new Move(name, place(problem, from), place(problem, to)));
      }
    }
    table.setInput(moves);
    summary.setText(summary(solution));
    summary.requestLayout();
  }

  @Inject
  @Optional
  void clear(@UIEventTopic(Topics.CLOSED) String unused) {
    table.setInput(List.of());
    summary.setText("");
  }

  private static String place(Problem problem, int location) {
    if (location == Layout.NONE) {
      return "new";
    }
    if (problem.hall().isEmpty()) {
      return problem.locations().get(location);
    }
    Rectangle block = problem.footprint(location).block();
    return String.format(Locale.ROOT, "%.1f, %.1f", block.x(), block.y());
  }

  private static String rounded(double cost) {
    return Numbers.format(Math.abs(cost) < 1 ? cost : Math.rint(100 * cost) / 100);
  }

  private static String summary(Solution solution) {
    StringBuilder text = new StringBuilder("Cost " + rounded(solution.cost()));
    solution.currentCosts().ifPresent(now -> text.append(", today " + rounded(now.total())));
    if (solution.stopReason() != StopReason.NONE) {
      String reason = solution.stopReason().name().toLowerCase(Locale.ROOT).replace('_', ' ');
      text.append(" (" + solution.strategy() + ": " + reason + ")");
    }
    solution.warnings().forEach(warning -> text.append("\nWarning: " + warning));
    return text.toString();
  }
}
