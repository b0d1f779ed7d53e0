package org.standort.packaging.driver;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Works the example application from within, prints what it sees, and closes the window. */
@Component
public final class PlannerUser {
  private static final RGB MOVES = new RGB(255, 210, 150);
  private static final RGB STAYS = new RGB(205, 225, 245);

  @Activate
  public PlannerUser(BundleContext context) {
    new Thread(
            () -> {
              try {
                work(context, new PlannerWindow());
              } catch (Exception | AssertionError failure) {
                failure.printStackTrace();
                Runtime.getRuntime().halt(1);
              }
            })
        .start();
  }

  private static void work(BundleContext context, PlannerWindow window) throws Exception {
    window.open("pack-production.json");
    window.awaitText("Cost");
    window.click("Solve");
    see("paper", window.awaitText("(auto: "));

    window.open("plug-in/workshop.json");
    see("refusal", window.awaitText("no evaluator"));
    see("solve after the refusal", window.get(() -> window.button("Solve").isEnabled()));
    window.await("no moves", () -> moves(window).isEmpty());
    window.await("an empty floor", () -> window.boxes(MOVES) == 0);

    see("strategies before", window.get(() -> strategies(window)));
    Path jar = Path.of(System.getenv("PLUG_IN"));
    Path built = Files.move(jar, jar.resolveSibling("built"));
    new JarOutputStream(Files.newOutputStream(jar), new Manifest()).close();
    see("plain jar", install(context, jar));
    Files.copy(built, jar, StandardCopyOption.REPLACE_EXISTING);
    see("plug-in", install(context, jar));
    Bundle first = context.getBundle(jar.toUri().toString());
    see("plug-in again", install(context, jar));
    see("first one is gone", first.getState() == Bundle.UNINSTALLED);
    window.await("the new strategy", () -> strategies(window).contains("kick"));

    window.open("plug-in/workshop.json");
    window.awaitText("Cost 2880");
    solveAndCancel(window, "workshop.json", "kick", "Cost 2070");

    window.open("plug-in/power.json");
    window.awaitText("today");
    solveAndCancel(window, "power.json", "kick", "Cost 440");

    window.open("plug-in/hall.json");
    window.await("the strategies for halls", () -> strategies(window).contains("nudge"));
    see("strategies for halls", window.get(() -> strategies(window)));
    solveAndCancel(window, "hall.json", "nudge", "Cost");

    context.getBundle(jar.toUri().toString()).uninstall();
    window.await("the strategy to go", () -> !strategies(window).contains("nudge"));
    window.run(() -> window.first(Canvas.class).getShell().close());
  }

  /** Does what the button does after its dialog, which is the desktop's and has no widgets. */
  private static Object install(BundleContext context, Path jar) throws Exception {
    return Stream.of(context.getBundles())
        .filter(bundle -> "com.example.planner".equals(bundle.getSymbolicName()))
        .findAny()
        .orElseThrow()
        .loadClass("com.example.planner.PlugIns")
        .getMethod("install", Path.class)
        .invoke(null, jar);
  }

  /** Starts a search of an hour, and cancels it once it shows progress and the text. */
  private static void solveAndCancel(
      PlannerWindow window, String file, String strategy, String text) throws Exception {
    window.run(
        () -> {
          window.first(Combo.class).setText(strategy);
          window.first(Spinner.class).setSelection(3600);
        });
    window.click("Solve");
    window.await("progress", () -> window.first(ProgressBar.class).getSelection() > 1);
    window.awaitText(text);
    window.click("Cancel");
    see(file, window.awaitText("(" + strategy + ": "));
    window.await("the job's end", () -> window.button("Solve").isEnabled());
    see(file + " moves", window.get(() -> moves(window)));
    see(file + " moving boxes", window.get(() -> window.boxes(MOVES)));
    see(file + " staying boxes", window.get(() -> window.boxes(STAYS)));
  }

  private static List<String> strategies(PlannerWindow window) {
    return List.of(window.first(Combo.class).getItems());
  }

  private static String moves(PlannerWindow window) {
    return Stream.of(window.first(Table.class).getItems())
        .map(row -> row.getText(0) + ": " + row.getText(1) + " > " + row.getText(2))
        .collect(joining("; "));
  }

  private static void see(String what, Object value) {
    System.out.println("seen " + what + " = " + value.toString().strip().replace('\n', ' '));
  }
}
