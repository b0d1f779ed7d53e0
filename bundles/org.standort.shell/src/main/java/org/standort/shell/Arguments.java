package org.standort.shell;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.standort.api.Options;
import org.standort.model.InputException;
import org.standort.model.Numbers;
import org.standort.model.text.Spellings;
import org.standort.model.time.Durations;

/** Reads a command's arguments. Gogo's own parsing would answer a typo with Java signatures. */
final class Arguments {
  static final String SEARCH_OPTIONS =
      "--strategy NAME, --set PARAMETER=VALUE, --time-limit DURATION, --stall DURATION,"
          + " --max-steps N, --target COST, --seed N, --threads N, --verify";

  private Arguments() {}

  static void expect(String[] words, int least, int most, String usage) {
    if (words.length < least || words.length > most) {
      throw new InputException("write: " + usage + " (with quotes around a name that has blanks)");
    }
  }

  static Map.Entry<String, String> setting(String word) {
    String[] parts = word.split("=", 2);
    if (parts.length < 2) {
      throw new InputException("\"" + word + "\" is no setting; write NAME=VALUE");
    }
    return Map.entry(parts[0], parts[1]);
  }

  static long whole(String word) {
    try {
      return Long.parseLong(word);
    } catch (NumberFormatException e) {
      throw new InputException("\"" + word + "\" is not a whole number");
    }
  }

  /** The options of {@code standort solve} that say how to search. */
  static Options searchOptions(String[] words) {
    Deque<String> rest = new ArrayDeque<>(List.of(words));
    Options options = Options.defaults();
    while (!rest.isEmpty()) {
      String[] parts = rest.remove().split("=", 2);
      if (parts.length == 2) {
        rest.addFirst(parts[1]);
      }
      try {
        options = with(options, parts[0], rest);
      } catch (InputException e) {
        throw new InputException(parts[0], String.valueOf(e.getMessage()));
      }
    }
    return options;
  }

  private static Options with(Options options, String name, Deque<String> rest) {
    return switch (name) {
      case "--strategy" -> options.withStrategy(value(rest));
      case "--set" -> {
        Map.Entry<String, String> setting = setting(value(rest));
        yield options.withParameter(setting.getKey(), setting.getValue());
      }
      case "--time-limit" -> options.withTimeLimit(Durations.parse(value(rest)));
      case "--stall" -> options.withStallLimit(Durations.parse(value(rest)));
      case "--max-steps" -> options.withMaxSteps(whole(value(rest)));
      case "--target" -> options.withTarget(number(value(rest)));
      case "--seed" -> options.withSeed(whole(value(rest)));
      case "--threads" -> options.withThreads(count(value(rest)));
      case "--verify" -> options.withVerify(true);
      default -> {
        String hint = Spellings.suggestion(name, List.of(SEARCH_OPTIONS.split("[ ,]+", -1)));
        throw new InputException(
            "there is no such option" + (hint.isEmpty() ? "; use " + SEARCH_OPTIONS : hint));
      }
    };
  }

  private static String value(Deque<String> rest) {
    if (rest.isEmpty()) {
      throw new InputException("its value is missing");
    }
    return rest.remove();
  }

  static double number(String word) {
    return Numbers.parse(word)
        .orElseThrow(() -> new InputException("\"" + word + "\" is not a number"));
  }

  static int count(String word) {
    long count = whole(word);
    if (count != (int) count) {
      throw new InputException(word + " is out of range");
    }
    return (int) count;
  }
}
