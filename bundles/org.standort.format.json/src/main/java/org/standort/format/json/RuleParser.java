package org.standort.format.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.standort.model.DistanceRule;

/** Reads one rule about the distance between two facilities. */
final class RuleParser {
  private final JsonInput in;
  private final List<String> facilities;
  private final String what;
  private final List<String> between = new ArrayList<>();
  private double atLeast;
  private double atMost = Double.POSITIVE_INFINITY;

  private RuleParser(JsonInput in, List<String> facilities, int index) {
    this.in = in;
    this.facilities = facilities;
    what = "rule " + (index + 1);
  }

  static List<DistanceRule> parseAll(JsonInput in, List<String> facilities) {
    List<DistanceRule> rules = new ArrayList<>();
    in.list(
        "rules",
        JsonInput.MAX_ENTRIES,
        at -> rules.add(new RuleParser(in, facilities, at).parse()));
    return rules;
  }

  private DistanceRule parse() {
    Set<String> keys = in.object(what, this::member);
    if (between.size() != 2) {
      throw in.fault(what + " needs two facilities, such as \"between\": [\"Paint\", \"Welding\"]");
    }
    if (keys.size() == 1) {
      throw in.fault(what + " has no limit; add \"atLeast\" or \"atMost\"");
    }
    return new DistanceRule(between.get(0), between.get(1), atLeast, atMost);
  }

  private void member(String key) {
    switch (key) {
      case "between" ->
          in.list("between in " + what, JsonInput.MAX_ENTRIES, at -> between.add(facility()));
      case "atLeast" -> atLeast = in.number(() -> "atLeast in " + what);
      case "atMost" -> atMost = in.number(() -> "atMost in " + what);
      default -> throw in.unknownKey(what, key, List.of("between", "atLeast", "atMost"));
    }
  }

  private String facility() {
    return in.facility(what, in.text("between in " + what), facilities);
  }
}
