package org.standort.format.json;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/**
 * Reads the {@code assignment} or the {@code blocks} of any object, and passes over its other keys.
 */
final class LayoutParser {
  private static final String ASSIGNMENT = "assignment";
  private static final String BLOCKS = "blocks";

  private LayoutParser() {}

  static Layout parse(JsonInput in, Problem problem) {
    Map<String, String> assignment = new HashMap<>();
    String example =
        "\"%s\": \"%s\"".formatted(problem.facilities().get(0), problem.locations().get(0));
    only(in, ASSIGNMENT, example, () -> assignment(in, problem, assignment));
    return in.checked(() -> problem.layout(assignment));
  }

  static List<Rectangle> parseBlocks(JsonInput in, Problem problem) {
    List<Rectangle> blocks = new ArrayList<>();
    String example =
        "\"%s\": {\"x\": 0, \"y\": 0, \"width\": 6, \"depth\": 2}"
            .formatted(problem.facilities().get(0));
    only(in, BLOCKS, example, () -> blocks(in, problem, blocks));
    return blocks;
  }

  /** The parameters in a result's {@code termOrigins}, by {@code TERM.NAME}. */
  static Map<String, String> termParameters(JsonInput in) {
    Map<String, String> all = new LinkedHashMap<>();
    in.object(
        "the layout",
        key -> {
          if (key.equals("termOrigins")) {
            in.list(key, JsonInput.MAX_ENTRIES, index -> addParameters(in, all));
          } else {
            in.skip();
          }
        });
    return all;
  }

  private static void addParameters(JsonInput in, Map<String, String> all) {
    StringBuilder term = new StringBuilder();
    Map<String, String> own = new LinkedHashMap<>();
    in.object(
        "a term's origin",
        key -> {
          switch (key) {
            case "term" -> term.append(in.text(key));
            case "parameters" -> in.object(key, name -> own.put(name, in.text(name)));
            default -> in.skip();
          }
        });
    own.forEach((name, value) -> all.put(term + "." + name, value));
  }

  private static void only(JsonInput in, String wanted, String example, Runnable reader) {
    Set<String> keys =
        in.object(
            "the layout",
            key -> {
              if (key.equals(wanted)) {
                in.apply(key, reader);
              } else if (key.equals("format") && in.is(JsonToken.VALUE_STRING)) {
                Header.checkVersion(in, in.text(key), JsonFormat.RESULT);
              } else {
                in.skip();
              }
            });
    if (!keys.contains(wanted)) {
      throw in.fault(
          "the layout has no \"%s\"; add one such as \"%s\": {%s}"
              .formatted(wanted, wanted, example));
    }
    in.end();
  }

  private static void blocks(JsonInput in, Problem problem, List<Rectangle> blocks) {
    List<String> facilities = problem.facilities().asList();
    Map<String, Size> sizes = problem.hall().orElseThrow().sizes();
    Map<String, BlockParser> given = new HashMap<>();
    in.object(
        BLOCKS,
        name ->
            given.put(
                name,
                BlockParser.block(in, "the block of " + in.facility(BLOCKS, name, facilities))));
    for (String facility : facilities) {
      BlockParser block = given.get(facility);
      if (block == null) {
        throw in.fault("the layout leaves out \"" + facility + "\"; give it a block");
      }
      blocks.add(block.of(Objects.requireNonNull(sizes.get(facility))));
    }
  }

  private static void assignment(JsonInput in, Problem problem, Map<String, String> assignment) {
    Map<String, String> standing = new HashMap<>();
    in.object(
        ASSIGNMENT,
        facility -> {
          String location = in.text("the location of " + facility);
          // Both throw for an unknown name, while the cursor is still on its line.
          problem.facilities().indexOf(facility);
          problem.locations().indexOf(location);
          occupy(in, standing, facility, location);
          assignment.put(facility, location);
        });
  }

  /** Notes the facility as standing on the location, which must be free. */
  static void occupy(JsonInput in, Map<String, String> standing, String facility, String location) {
    String other = standing.put(location, facility);
    if (other != null) {
      throw in.fault(
          "both %s and %s stand on %s; a location holds one facility"
              .formatted(other, facility, location));
    }
  }
}
