package org.standort.format.json;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.standort.model.Space;
import org.standort.model.Space.Measure;

/** Reads what one facility needs or one location offers. */
final class SpaceParser {
  static final String FEATURES = "features";

  private static final List<String> KEYS =
      Stream.concat(Arrays.stream(Measure.values()).map(Measure::label), Stream.of(FEATURES))
          .toList();

  private final JsonInput in;
  private Space space = Space.UNSTATED;

  SpaceParser(JsonInput in) {
    this.in = in;
  }

  Space parse(String what) {
    in.object(what, key -> member(what, key));
    return space;
  }

  private void member(String what, String key) {
    String part = key + " in " + what;
    if (key.equals(FEATURES)) {
      in.list(part, JsonInput.MAX_ENTRIES, at -> space = space.with(in.text(part)));
    } else if (KEYS.contains(key)) {
      space = space.with(Measure.valueOf(key.toUpperCase(Locale.ROOT)), in.number(() -> part));
    } else {
      throw in.unknownKey(what, key, KEYS);
    }
  }
}
