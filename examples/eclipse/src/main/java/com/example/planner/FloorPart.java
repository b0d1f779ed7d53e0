package com.example.planner;

import jakarta.inject.Inject;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.ui.di.UIEventTopic;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.standort.model.Rectangle;
import org.standort.model.Solution;

/** Draws the {@link Floor}, as large as fits. */
public final class FloorPart {
  private static final int MARGIN = 12;

  private final Canvas canvas;
  private final TextLayout label;
  private List<Floor.Box> boxes = List.of();

  /** Called by e4. */
  @Inject
  public FloorPart(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setBackground(new Color(255, 255, 255));
    FontDescriptor small = FontDescriptor.createFrom(canvas.getFont()).increaseHeight(-2);
    label = new TextLayout(canvas.getDisplay());
    label.setFont(JFaceResources.managerFor(canvas).create(small));
    canvas.addDisposeListener(event -> label.dispose());
    canvas.addPaintListener(event -> paint(event.gc));
  }

  @Inject
  @Optional
  void show(@UIEventTopic(Topics.SOLUTION) Solution solution) {
    boxes = Floor.boxes(solution);
    canvas.redraw();
  }

  @Inject
  @Optional
  void clear(@UIEventTopic(Topics.CLOSED) String unused) {
    boxes = List.of();
    canvas.redraw();
  }

  private void paint(GC gc) {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (Floor.Box box : boxes) {
      xs.accept(box.area().x());
      xs.accept(box.area().x() + box.area().width());
      ys.accept(box.area().y());
      ys.accept(box.area().y() + box.area().depth());
    }
    Point size = canvas.getSize();
    double scale =
        Math.min(
            (size.x - 2 * MARGIN) / (xs.getMax() - xs.getMin()),
            (size.y - 2 * MARGIN) / (ys.getMax() - ys.getMin()));
    gc.setForeground(new Color(40, 40, 40));
    for (Floor.Box box : boxes) {
      Rectangle area = box.area();
      int left = MARGIN + (int) Math.round(scale * (area.x() - xs.getMin()));
      int top = MARGIN + (int) Math.round(scale * (ys.getMax() - area.y() - area.depth()));
      int width = (int) Math.round(scale * area.width());
      int height = (int) Math.round(scale * area.depth());
      gc.setClipping(left, top, width + 1, height + 1);
      gc.setBackground(colour(box.kind()));
      gc.fillRectangle(left, top, width, height);
      gc.drawRectangle(left, top, width, height);
      label.setText(box.text());
      label.setWidth(Math.max(1, width - 4));
      label.draw(gc, left + 3, top + 2);
    }
  }

  private static Color colour(Floor.Kind kind) {
    return switch (kind) {
      case EMPTY -> new Color(250, 250, 250);
      case OBSTACLE -> new Color(190, 190, 190);
      case STAYS -> new Color(205, 225, 245);
      case MOVES -> new Color(255, 210, 150);
    };
  }
}
