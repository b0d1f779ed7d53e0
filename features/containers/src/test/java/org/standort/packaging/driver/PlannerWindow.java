package org.standort.packaging.driver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The example application's widgets, for a thread beside the user interface's. */
final class PlannerWindow {
  /** A minute of them, which only ends a test that hangs. */
  private static final int POLLS = 1200;

  /** More pixels than a letter encloses. */
  private static final int LEAST_BOX = 150;

  private final Display display;

  PlannerWindow() throws Exception {
    poll("a display", () -> displays().findAny().isPresent());
    display = displays().findAny().orElseThrow();
    await("the window", () -> all(Canvas.class).findAny().isPresent());
  }

  private static Stream<Display> displays() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Display::findDisplay)
        .filter(Objects::nonNull);
  }

  private static void poll(String what, Callable<Boolean> reached) throws Exception {
    for (int poll = 0; !reached.call(); poll++) {
      if (poll == POLLS) {
        throw new AssertionError("waited in vain for " + what);
      }
      Thread.sleep(50);
    }
  }

  void await(String what, Callable<Boolean> reached) throws Exception {
    poll(what, () -> get(reached));
  }

  <T> T get(Callable<T> question) throws Exception {
    return display.syncCall(question::call);
  }

  void run(Runnable action) {
    display.syncExec(action);
  }

  void open(String path) throws Exception {
    await("the field for the path", () -> first(Text.class).isEnabled());
    run(
        () -> {
          first(Text.class).setText(path);
          first(Text.class).notifyListeners(SWT.DefaultSelection, null);
        });
    await("the end of opening", () -> first(Text.class).isEnabled());
  }

  void click(String text) throws Exception {
    await("the button " + text, () -> button(text).isEnabled());
    run(() -> button(text).notifyListeners(SWT.Selection, null));
  }

  /** Waits for a label or field that holds the text, and returns all of that. */
  String awaitText(String part) throws Exception {
    Callable<Stream<String>> found =
        () ->
            Stream.concat(all(Label.class).map(Label::getText), all(Text.class).map(Text::getText))
                .filter(text -> text.contains(part));
    await(part, () -> found.call().findAny().isPresent());
    return get(() -> found.call().findAny().orElseThrow());
  }

  /** The number of separate areas of a colour that the floor shows. */
  int boxes(RGB colour) {
    Canvas floor = first(Canvas.class);
    Image image = new Image(display, floor.getSize().x, floor.getSize().y);
    GC gc = new GC(image);
    floor.print(gc);
    gc.dispose();
    ImageData pixels = image.getImageData();
    image.dispose();
    boolean[] seen = new boolean[pixels.width * pixels.height];
    int boxes = 0;
    for (int start = 0; start < seen.length; start++) {
      int area = 0;
      Deque<Integer> open = new ArrayDeque<>(List.of(start));
      while (!open.isEmpty()) {
        int at = open.pop();
        if (at >= 0 && at < seen.length && !seen[at]) {
          seen[at] = true;
          int pixel = pixels.getPixel(at % pixels.width, at / pixels.width);
          if (pixels.palette.getRGB(pixel).equals(colour)) {
            area++;
            open.addAll(List.of(at - 1, at + 1, at - pixels.width, at + pixels.width));
          }
        }
      }
      boxes += area >= LEAST_BOX ? 1 : 0;
    }
    return boxes;
  }

  <T extends Control> T first(Class<T> kind) {
    return all(kind).findFirst().orElseThrow();
  }

  Button button(String text) {
    return all(Button.class).filter(it -> it.getText().equals(text)).findFirst().orElseThrow();
  }

  private <T extends Control> Stream<T> all(Class<T> kind) {
    List<Control> controls = new ArrayList<>(List.of(display.getShells()));
    for (int i = 0; i < controls.size(); i++) {
      if (controls.get(i) instanceof Composite parent) {
        controls.addAll(List.of(parent.getChildren()));
      }
    }
    return controls.stream().filter(it -> it.getClass() == kind && it.isVisible()).map(kind::cast);
  }
}
