package org.standort.web.api;

import static org.standort.web.http.HttpError.Status.BAD_REQUEST;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.command.FileParameters;
import org.standort.model.InputException;
import org.standort.model.Numbers;
import org.standort.model.time.Durations;
import org.standort.web.http.Query;
import org.standort.web.store.Json;

/** The parameters that say how to search. */
final class SearchQuery {
  static final List<String> PARAMETERS =
      List.of(
          "strategy",
          "timeLimit",
          "stall",
          "maxSteps",
          "target",
          "seed",
          "threads",
          "tradeoff",
          "kernel",
          "verify",
          "set.");

  /** Each thread has tables of its own, so a client may not ask for any number of them. */
  private static final int MAX_THREADS = Math.max(16, Runtime.getRuntime().availableProcessors());

  private final Map<String, String> given = new LinkedHashMap<>();
  private Options options = Options.defaults();

  SearchQuery(Query query, Solver solver) {
    for (String name : PARAMETERS) {
      query.get(name).ifPresent(value -> set(name, value));
    }
    query
        .under("set.")
        .forEach(
            (name, value) -> {
              checkNamesNoFile(name, solver);
              given.put("set." + name, value);
              options = options.withParameter(name, value);
            });
  }

  private void set(String name, String value) {
    given.put(name, value);
    try {
      options =
          switch (name) {
            case "strategy" -> options.withStrategy(value);
            case "timeLimit" -> options.withTimeLimit(Durations.parse(value));
            case "stall" -> options.withStallLimit(Durations.parse(value));
            case "maxSteps" -> options.withMaxSteps(Long.parseLong(value));
            case "seed" -> options.withSeed(Long.parseLong(value));
            case "threads" -> options.withThreads(threads(value));
            case "target" -> options.withTarget(number(value));
            case "tradeoff" -> options.withTradeoff(flag(value));
            case "kernel" -> options.withKernel(kernel(value));
            case "verify" -> options.withVerify(flag(value));
            default -> throw new InputException("name one of the strategy's parameters");
          };
    } catch (InputException bad) {
      throw BAD_REQUEST.because(name + ": " + bad.getMessage());
    } catch (NumberFormatException bad) {
      throw BAD_REQUEST.because(name + ": \"" + value + "\" is not a whole number");
    }
  }

  private static int threads(String value) {
    int threads = Integer.parseInt(value);
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException("give a number from 1 to " + MAX_THREADS);
    }
    return threads;
  }

  private static Options.KernelChoice kernel(String value) {
    if (!List.of("auto", "plain", "vector").contains(value)) {
      throw new InputException("give auto, plain or vector");
    }
    return Options.KernelChoice.valueOf(value.toUpperCase(Locale.ROOT));
  }

  private static boolean flag(String value) {
    if (!List.of("true", "false").contains(value)) {
      throw new InputException("give true or false");
    }
    return value.equals("true");
  }

  private static double number(String value) {
    return Numbers.parse(value)
        .orElseThrow(() -> new InputException("\"" + value + "\" is not a number"));
  }

  private static void checkNamesNoFile(String name, Solver solver) {
    if (FileParameters.include(name, solver)) {
      throw BAD_REQUEST.because("\"" + name + "\" names a file and cannot be set over HTTP");
    }
  }

  Options options() {
    return options;
  }

  /** The parameters as the client wrote them. */
  JsonNode given() {
    return Json.tree(given);
  }
}
