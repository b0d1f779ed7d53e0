package org.standort.format.json;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.standort.format.common.Literals;
import org.standort.model.Problem;
import org.standort.model.text.Spellings;

/**
 * The names of a problem, from a first pass that checks the version and keeps nothing else. So the
 * limits are known, and faults can be named, whatever the order of the keys.
 *
 * @param locations none for a hall
 */
record Header(List<String> facilities, List<String> locations) {
  static final List<String> KEYS = List.of("format", "facilities", "locations");

  boolean isHall() {
    return locations.isEmpty();
  }

  /** Reads no further than it must: in the usual order, three keys. */
  static Header parse(JsonInput in) {
    Set<String> seen = new HashSet<>();
    List<String> facilities = List.of();
    List<String> locations = List.of();
    Optional<String> stranger = Optional.empty();
    boolean hasHall = false;
    while (!seen.containsAll(required(hasHall))) {
      Optional<String> next = in.nextKey();
      if (next.isEmpty()) {
        throw missing(in, required(hasHall), seen, stranger);
      }
      String key = next.get();
      if (KEYS.contains(key) && !seen.add(key)) {
        throw in.repeated("the problem", key);
      }
      switch (key) {
        case "format" -> checkFormat(in);
        case "facilities" -> facilities = names(in, key);
        case "locations" -> locations = names(in, key);
        case "hall" -> {
          hasHall = true;
          in.skip();
        }
        default -> {
          if (stranger.isEmpty() && !ProblemParser.KEYS.contains(key)) {
            stranger = next;
          }
          in.skip();
        }
      }
    }
    return new Header(facilities, hasHall ? List.of() : locations);
  }

  private static List<String> required(boolean hasHall) {
    return hasHall ? List.of("format", "facilities") : KEYS;
  }

  private static RuntimeException missing(
      JsonInput in, List<String> required, Set<String> seen, Optional<String> stranger) {
    String key = required.stream().filter(each -> !seen.contains(each)).findFirst().orElseThrow();
    boolean orHall = key.equals("locations");
    List<String> meant = orHall ? List.of(key, "hall") : List.of(key);
    String example = key.equals("format") ? '"' + JsonFormat.PROBLEM + '"' : "[\"A\", \"B\"]";
    return in.fault(
        "the problem has no \"%s\"; %s"
            .formatted(
                key,
                stranger
                    .filter(other -> !Spellings.suggestion(other, meant).isEmpty())
                    .map(other -> "correct the key " + Literals.quote(other))
                    .orElse(
                        "add a line such as \""
                            + key
                            + "\": "
                            + example
                            + (orHall ? ", or a \"hall\"" : ""))));
  }

  private static void checkFormat(JsonInput in) {
    String format = in.text("format");
    if (format.startsWith("standort-result/")) {
      throw in.fault("this is a result, not a problem; name the problem's file");
    }
    checkVersion(in, format, JsonFormat.PROBLEM);
    if (!format.equals(JsonFormat.PROBLEM)) {
      throw in.unexpected("format", '"' + JsonFormat.PROBLEM + '"');
    }
  }

  /** Refuses a later version of the known format. */
  static void checkVersion(JsonInput in, String format, String known) {
    String family = known.substring(0, known.indexOf('/') + 1);
    if (!format.equals(known) && format.matches(family + "[1-9][0-9.]*")) {
      throw in.fault(
          "the format %s is newer than \"%s\", which this version reads; update Standort"
              .formatted(Literals.quote(format), known));
    }
  }

  private static List<String> names(JsonInput in, String what) {
    Set<String> names = new LinkedHashSet<>();
    in.list(
        what,
        Problem.MAX_LOCATIONS,
        index -> {
          String name = in.text(what);
          if (name.isBlank()) {
            throw in.fault(what + ": entry " + (index + 1) + " is blank; give it a name");
          }
          if (!names.add(name)) {
            throw in.fault(
                what + ": " + Literals.quote(name) + " is listed twice; give each its own name");
          }
        });
    if (names.isEmpty()) {
      throw in.fault(what + ": the list is empty; name at least one");
    }
    return List.copyOf(names);
  }
}
