package org.standort.format.json;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.standort.format.proposal.BusinessCase;
import org.standort.format.proposal.Curve;
import org.standort.format.proposal.Proposal;
import org.standort.format.proposal.Ratings;
import org.standort.format.proposal.Return;
import org.standort.format.proposal.Rules;
import org.standort.format.proposal.SavingRange;
import org.standort.format.proposal.Stage;
import org.standort.format.result.Figures;
import org.standort.format.result.MoveOrder.Step;
import org.standort.format.result.Percent;
import org.standort.format.result.Placements;
import org.standort.format.result.SearchOutcome;
import org.standort.format.result.Units;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** Writes the keys of a result that hold its business case; each only where it has a value. */
final class BusinessCasePrinter {
  private final JsonOutput json;
  private final BusinessCase business;
  private final Problem problem;

  BusinessCasePrinter(JsonOutput json, BusinessCase business) {
    this.json = json;
    this.business = business;
    problem = business.problem();
  }

  void print() throws IOException {
    figures(business.whole());
    share("savedShare", business.costs().running().savedShare());
    number("netGain", business.netGain());
    if (business.range().isPresent()) {
      SavingRange range = business.range().get();
      json.key("savingRange").inline().object(() -> range(range));
    }
    units(business.units());
    list("proposal", new Proposal(business).statements(), json::text);
    list("stages", business.stages(), stage -> json.object(() -> stage(stage)));
    Curve curve = business.curve();
    if (curve.isTradeoff()) {
      list("tradeoff", curve.points(), point -> json.inline().object(() -> point(point)));
    }
    list("rules", business.rules(), rule -> json.inline().object(() -> rule(rule)));
    list("breaches", business.solution().breaches(), json::text);
    list("currentBreaches", business.solution().currentBreaches(), json::text);
    list("ratings", business.ratings().pairs(), pair -> json.inline().object(() -> rating(pair)));
    share("gapShare", SearchOutcome.gapShare(business.solution()));
  }

  private <T> void list(String key, List<T> items, JsonOutput.PartOf<T> item) throws IOException {
    if (!items.isEmpty()) {
      json.key(key).list(items, item);
    }
  }

  private void number(String key, Optional<Double> value) throws IOException {
    if (value.isPresent() && Double.isFinite(value.get())) {
      json.key(key).number(value.get());
    } else if (value.isPresent()) {
      json.key(key).nothing();
    }
  }

  private void share(String key, Optional<Percent> share) throws IOException {
    number(key, share.map(known -> Figures.rounded(known.share(), 6)));
  }

  private void text(String key, String text) throws IOException {
    if (!text.isEmpty()) {
      json.key(key).text(text);
    }
  }

  private void figures(Return result) throws IOException {
    number("runningSaving", result.saving());
    number("scoreGain", result.scoreGain());
    number("investment", result.investment());
    number("payback", result.payback());
  }

  private void range(SavingRange range) throws IOException {
    json.key("variation").number(range.variation());
    json.key("low").number(range.low());
    json.key("high").number(range.high());
    json.key("worst").number(range.worst());
    json.key("best").number(range.best());
  }

  private void units(Units units) throws IOException {
    if (!(units.running() + units.move()).isEmpty()) {
      json.key("units")
          .inline()
          .object(
              () -> {
                text("running", units.running());
                text("investment", units.move());
                text("period", units.period());
              });
    }
  }

  private void stage(Stage stage) throws IOException {
    json.key("moves").whole(stage.own().moves());
    figures(stage.own());
    json.key("soFar")
        .inline()
        .object(
            () -> {
              json.key("moves").whole(stage.soFar().moves());
              figures(stage.soFar());
            });
    list("mends", stage.mends(), json::text);
    text("remark", stage.remark());
    list("steps", stage.steps(), step -> json.inline().object(() -> step(step)));
  }

  private void step(Step step) throws IOException {
    json.key("action").text(step.action().name().toLowerCase(Locale.ROOT));
    json.key("facility").text(problem.facilities().get(step.facility()));
    text("from", step.from() == Layout.NONE ? "" : problem.locations().get(step.from()));
    text("to", step.to() == Layout.NONE ? "" : problem.locations().get(step.to()));
  }

  private void point(Curve.Point point) throws IOException {
    Placements placements = new Placements(problem, point.priced().layout());
    json.key("moves").whole(point.result().moves());
    json.key("cost").number(point.priced().costs().total());
    figures(point.result());
    share("share", point.share());
    json.key("moved")
        .object(
            () -> {
              for (int facility : placements.moved()) {
                json.key(problem.facilities().get(facility)).text(placements.location(facility));
              }
            });
    new HallPrinter(json, problem).blocks(point.priced().layout());
  }

  private void rule(Rules.Finding finding) throws IOException {
    json.key("rule").text(finding.rule());
    json.key("kept").flag(finding.proposed().kept());
    if (finding.today().isPresent()) {
      json.key("keptToday").flag(finding.today().get().kept());
    }
  }

  private void rating(Ratings.Pair pair) throws IOException {
    json.key("between").list(List.of(pair.facility(), pair.other()), json::text);
    text("rating", pair.letter());
    json.key("weight").number(pair.weight());
    json.key("distance").number(pair.proposed().distance());
    if (problem.hall().isPresent()) {
      json.key("touch").flag(pair.proposed().neighbours());
    }
    json.key("met").flag(pair.proposed().met());
    if (pair.today().isPresent()) {
      json.key("metToday").flag(pair.today().get().met());
    }
  }
}
