package org.standort.format.json;

import java.io.IOException;
import java.util.Locale;
import org.standort.format.proposal.BusinessCase;
import org.standort.format.result.Figures;
import org.standort.format.result.Placements;
import org.standort.model.Costs;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.StopReason;

/** Writes a result. */
final class ResultPrinter {
  private ResultPrinter() {}

  static void print(JsonOutput json, Solution solution) throws IOException {
    json.key("format").text(JsonFormat.RESULT);
    json.key("cost").number(solution.cost());
    json.key("terms").inline().object(solution.costs().terms(), json::number);
    json.key("assignment").object(solution.assignment(), json::text);
    new HallPrinter(json, solution.problem()).blocks(solution.layout());
    new HallPrinter(json, solution.problem()).floorUse(solution.layout());
    comparison(json, solution);
    new BusinessCasePrinter(json, BusinessCase.of(solution)).print();
    origins(json, solution);
    json.key("optimal").flag(solution.isOptimal());
    double bound = solution.lowerBound().orElse(Double.NEGATIVE_INFINITY);
    if (Double.isFinite(bound)) {
      json.key("lowerBound").number(bound);
    } else {
      json.key("lowerBound").nothing();
    }
    json.key("strategy").text(solution.strategy());
    json.key("seed").whole(solution.seed());
    json.key("threads").whole(solution.threads());
    if (!solution.workers().isEmpty()) {
      json.key("workers").list(solution.workers(), json::text);
    }
    json.key("steps").whole(solution.steps());
    json.key("seconds").number(solution.seconds());
    json.key("kernel").text(solution.kernel());
    if (solution.stopReason() == StopReason.NONE) {
      json.key("stopReason").nothing();
    } else {
      String reason = solution.stopReason().name();
      json.key("stopReason").text(reason.toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    json.key("warnings").list(solution.warnings(), json::text);
  }

  private static void origins(JsonOutput json, Solution solution) throws IOException {
    if (solution.termOrigins().isEmpty()) {
      return;
    }
    json.key("termOrigins")
        .list(
            solution.termOrigins(),
            origin ->
                json.inline()
                    .object(
                        () -> {
                          json.key("term").text(origin.term());
                          json.key("evaluator").text(origin.evaluator());
                          json.key("version").text(origin.version());
                          json.key("parameters").inline().object(origin.parameters(), json::text);
                        }));
  }

  static void printTradeoff(JsonOutput json, Solution solution) throws IOException {
    Problem problem = solution.problem();
    json.key("format").text(JsonFormat.TRADEOFF);
    json.key("points")
        .list(
            solution.tradeoff(),
            point ->
                json.inline()
                    .object(
                        () -> {
                          json.key("moves").whole(problem.moves(point.layout()));
                          json.key("cost").number(point.costs().total());
                          json.key("assignment")
                              .object(problem.assignment(point.layout()), json::text);
                          new HallPrinter(json, problem).blocks(point.layout());
                        }));
  }

  private static void comparison(JsonOutput json, Solution solution) throws IOException {
    if (solution.currentCosts().isPresent()) {
      Costs current = solution.currentCosts().get();
      json.key("currentCost").number(current.total());
      json.key("currentTerms").inline().object(current.terms(), json::number);
      json.key("saving").number(Figures.difference(current.total(), solution.cost()));
    }
    Problem problem = solution.problem();
    if (Placements.knowsCurrent(problem)) {
      Placements placements = new Placements(solution);
      json.key("moves")
          .list(
              placements.moved(),
              facility ->
                  json.inline()
                      .object(
                          () -> {
                            json.key("facility").text(problem.facilities().get(facility));
                            json.key("from").text(placements.currentLocation(facility));
                            json.key("to").text(placements.location(facility));
                            String shape = placements.reshaping(facility).word();
                            if (!shape.isEmpty()) {
                              json.key("shape").text(shape);
                            }
                          }));
    }
  }
}
