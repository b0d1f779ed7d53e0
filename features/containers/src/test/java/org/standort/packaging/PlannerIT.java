package org.standort.packaging;

import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.standort.api.Source;
import org.standort.format.PlainFormats;

/** Starts examples/eclipse by its documented command under Xvfb, with a bundle that works it. */
class PlannerIT {
  @TempDir Path folder;

  @Test
  void aUserOpensSolvesCancelsAndInstallsAPlugIn() throws Exception {
    assumeDesktop();
    ExampleProjects examples = new ExampleProjects(folder);
    Path bundles = Files.createDirectory(folder.resolve("bundles"));
    Trial.bundleOf("org.standort.packaging.driver", bundles);
    String start = Listings.of("eclipse.md", "-Dstart").strip();
    ProcessBuilder command =
        examples.shell(
            "xvfb-run -a -s '-screen 0 1280x800x24' "
                + start
                + " -B -ntp -Dmaven.compiler.failOnWarning -Dplugins=../bundles");
    command.environment().put("PLUG_IN", examples.plugIn().toString());
    command.environment().put("GDK_BACKEND", "x11");

    String output = Program.run(command);

    Map<String, String> seen =
        Pattern.compile("seen (.*?) = (.*)")
            .matcher(output)
            .results()
            .collect(toMap(line -> line.group(1), line -> line.group(2)));
    assertTrue(seen.get("refusal").contains("needs the term \"noise\""), output);
    assertEquals("false", seen.get("solve after the refusal"));
    assertTrue(seen.get("plain jar").startsWith("workshop.jar: this is no plug-in"), output);
    assertEquals("workshop.jar: the plug-in is running", seen.get("plug-in"));
    assertEquals("workshop.jar: the plug-in is running", seen.get("plug-in again"));
    assertEquals("true", seen.get("first one is gone"));
    assertEquals("Cost 1264 (auto: optimal)", seen.get("paper"));
    assertTrue(seen.get("strategies before").contains("tabu"), output);
    assertFalse(seen.get("strategies before").contains("kick"), output);
    assertEquals("Cost 2070 (kick: cancelled)", seen.get("workshop.json"));
    assertTrue(seen.get("power.json").startsWith("Cost 440, today "), output);
    assertFalse(seen.get("strategies for halls").contains("kick"), output);
    assertTrue(seen.get("hall.json").contains("(nudge: cancelled)"), output);
    floorAndMovesAgree(seen, "workshop.json", ".+: new > [AB]\\d");
    floorAndMovesAgree(seen, "power.json", ".+: (.+) > (?!\\1$).+");
    floorAndMovesAgree(seen, "hall.json", ".+ > [\\d.]+, [\\d.]+");
    List<String> logged = output.lines().filter(line -> line.contains("!MESSAGE")).toList();
    assertEquals(1, logged.size(), "Eclipse's log should hold only the refusal:\n" + output);
  }

  private static void floorAndMovesAgree(
      Map<String, String> seen, String file, String formOfAMove) {
    Source source = Source.of(Build.PRODUCT.resolve("examples/plug-in").resolve(file));
    int facilities = PlainFormats.fromClassPath().readProblem(source).facilities().size();
    List<String> moves = List.of(seen.get(file + " moves").split("; ", -1));
    assertTrue(moves.stream().allMatch(move -> move.matches(formOfAMove)), moves::toString);
    assertEquals("" + moves.size(), seen.get(file + " moving boxes"), file);
    assertEquals("" + (facilities - moves.size()), seen.get(file + " staying boxes"), file);
  }

  private static void assumeDesktop() throws Exception {
    String check = "command -v xvfb-run && /sbin/ldconfig -p | grep libgtk-3.so; echo $?";
    boolean installed =
        System.getProperty("os.name").equals("Linux")
            && Program.run(new ProcessBuilder("sh", "-c", check)).endsWith("\n0\n");
    String missing = "xvfb-run and GTK 3 are not installed";
    assertTrue(installed || !"required".equals(System.getProperty("standort.desktop")), missing);
    assumeTrue(installed, missing);
  }
}
