package org.standort.model.time;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.standort.model.InputException;

/** Durations as users write them. */
public final class Durations {
  private static final Pattern DURATION =
      Pattern.compile("(\\d{1,12}(?:\\.\\d{1,9})?|\\.\\d{1,9}) ?(ms|s|m|min|h|)");

  private Durations() {}

  /**
   * Reads {@code 500ms}, {@code 10s}, {@code 1.5m}, {@code 2h}, or a bare number of seconds.
   *
   * @throws InputException for any other text
   */
  public static Duration parse(String text) {
    Matcher parts = DURATION.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new InputException("\"" + text + "\" is not a duration; write 500ms, 10s, 5m or 2h");
    }
    double unit =
        switch (parts.group(2)) {
          case "ms" -> 1e6;
          case "m", "min" -> 60e9;
          case "h" -> 3600e9;
          default -> 1e9;
        };
    return Duration.ofNanos(Math.round(Double.parseDouble(parts.group(1)) * unit));
  }
}
