package org.standort.web.api;

import static org.standort.web.http.HttpError.Status.BAD_REQUEST;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.standort.api.Options;
import org.standort.command.TransportRate;
import org.standort.model.Origin;
import org.standort.model.Problem;
import org.standort.model.text.Shares;
import org.standort.web.http.Query;
import org.standort.web.http.Request;
import org.standort.web.scenario.ScenarioBody;

/** The parameters that change a problem, as the command line's options of those names do. */
final class ProblemQuery {
  /** Those for a problem that is being read. */
  static final List<String> READING = List.of("require", "transportRate", "volumeVariation");

  /** Those for one that is being priced. */
  static final List<String> PRICING = List.of("require", "set.");

  private ProblemQuery() {}

  /**
   * The request's scenario, to price on a kept problem, with the further keys that its body may
   * have.
   */
  static ScenarioBody scenario(Request request, Problem kept, String... further)
      throws IOException {
    return new ScenarioBody(
        withParameters(request.query(), applied(request.query(), kept)), request.json(), further);
  }

  /** The problem with the evaluators' parameters, where no search is there to take them. */
  static Problem withParameters(Query query, Problem problem) {
    Options options = Options.defaults();
    for (Map.Entry<String, String> parameter : query.under("set.").entrySet()) {
      if (!parameter.getKey().contains(".")) {
        throw BAD_REQUEST.because(
            "set.%s: no strategy runs here; name an evaluator's parameter, as set.TERM.NAME"
                .formatted(parameter.getKey()));
      }
      options = options.withParameter(parameter.getKey(), parameter.getValue());
    }
    return options.applyTo(problem);
  }

  static Problem applied(Query query, Problem problem) {
    if (READING.stream().map(query::all).allMatch(List::isEmpty)) {
      return problem;
    }
    Problem.Builder builder = problem.toBuilder();
    for (String term : query.all("require")) {
      if (term.isBlank()) {
        throw BAD_REQUEST.because("require: name a term or a rule");
      }
      builder.require(term);
    }
    query.get("volumeVariation").ifPresent(share -> vary(share, builder));
    query.number("transportRate").ifPresent(rate -> multiply(rate, problem, builder));
    return builder.build();
  }

  private static void vary(String share, Problem.Builder builder) {
    if (Shares.parse(share).isEmpty()) {
      throw BAD_REQUEST.because("volumeVariation: give a share from 0 to 1, such as 0.2");
    }
    builder.attribute(Shares.VOLUME_VARIATION, share);
  }

  private static void multiply(double rate, Problem problem, Problem.Builder builder) {
    List<String> notes = new ArrayList<>(problem.origin().notes());
    new TransportRate(rate).apply("transportRate", problem, builder, notes::add);
    Origin origin = builder.build().origin();
    builder.origin(
        new Origin(
            origin.files(), notes, origin.warnings(), origin.changes(), origin.easedRules()));
  }
}
