package org.standort.web.api;

import static org.standort.web.http.HttpError.Status.BAD_REQUEST;
import static org.standort.web.scenario.ScenarioBody.AGAINST;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.standort.api.Solver;
import org.standort.format.proposal.BusinessCase;
import org.standort.format.proposal.Proposal;
import org.standort.format.proposal.Rules;
import org.standort.format.report.floor.FloorDrawing;
import org.standort.format.report.floor.Viewport;
import org.standort.format.result.Placements;
import org.standort.model.Costs;
import org.standort.model.InfeasibleException;
import org.standort.model.Layout;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.web.http.Query;
import org.standort.web.http.Reply;
import org.standort.web.http.Request;
import org.standort.web.http.Routes;
import org.standort.web.problems.Problems;
import org.standort.web.scenario.Adaptation;
import org.standort.web.scenario.Layouts;
import org.standort.web.scenario.ScenarioBody;
import org.standort.web.store.Json;
import org.standort.web.view.FlowView;
import org.standort.web.view.HallView;
import org.standort.web.view.ProposalView;
import org.standort.web.view.SceneView;

/** What a front end shows of one layout of a kept problem. */
final class LayoutRoutes {
  private static final int MAX_PIXELS = 8000;
  private static final int MAX_ZOOM = 20;
  private static final int MAX_ARROWS = 400;

  private final Solver solver;
  private final Problems problems;
  private final ProblemReceiver receiver;

  LayoutRoutes(Solver solver, Problems problems, ProblemReceiver receiver) {
    this.solver = solver;
    this.problems = problems;
    this.receiver = receiver;
  }

  void addTo(Routes routes) {
    routes.add("POST /problems/{id}/assess", this::assess, ProblemQuery.PRICING);
    routes.add("POST /problems/{id}/proposal", this::proposal, ProblemQuery.PRICING);
    routes.add("POST /problems/{id}/adapt", this::adapt);
    routes.add("POST /problems/{id}/layout", this::read, List.of("read."));
    routes.add("POST /problems/{id}/flows", this::flows);
    routes.add(
        "POST /problems/{id}/scene",
        this::scene,
        List.of("width", "height", "zoom", "arrows", "side"));
  }

  /** Whatever rules a layout breaks, it is shown, so that the planner can mend it or the rules. */
  private Reply assess(Request request) throws IOException {
    ScenarioBody scenario =
        ProblemQuery.scenario(request, problems.get(request.id()).problem(), AGAINST);
    List<String> warnings = new ArrayList<>();
    Problem priceable = scenario.priceable();
    Solution solution =
        scenario
            .layout()
            .map(given -> solver.evaluate(priceable, given))
            .orElseGet(() -> first(priceable, warnings));
    Problem problem = solution.problem();
    Layout layout = solution.layout();
    Optional<Costs> before =
        scenario
            .against()
            .map(other -> solver.evaluate(priceable, other).costs())
            .or(solution::currentCosts);
    BusinessCase business = BusinessCase.of(solution);
    warnings.addAll(new Proposal(business).warnings());

    ObjectNode view = ScenarioBody.of(problem, layout).set("layout", Json.tree(layout.toArray()));
    ArrayNode pins = view.putArray("pinned");
    IntStream.range(0, layout.facilities())
        .map(problem::pinnedLocation)
        .forEach(at -> pins.add(at == Layout.NONE ? null : Integer.valueOf(at)));
    view.set("costs", ProposalView.costs(business, before));
    List<String> breaches = breaches(scenario, solution);
    view.set("breaches", Json.tree(breaches));
    boolean isToday = Placements.knowsCurrent(problem) && problem.moves(layout) == 0;
    view.set(
        "currentBreaches",
        Json.tree(Rules.faults(isToday ? breaches : solution.currentBreaches())));
    view.set("warnings", Json.tree(warnings));
    view.set("assignment", Json.tree(solution.assignment()));
    problem.hall().ifPresent(hall -> view.set("places", HallView.places(problem, layout)));
    return Reply.json(view.set("terms", Json.numbers(solution.costs().terms())));
  }

  private Solution first(Problem problem, List<String> warnings) {
    try {
      return Layouts.first(problem, solver);
    } catch (InfeasibleException clash) {
      warnings.add(String.valueOf(clash.getMessage()));
      return Layouts.rough(problem, solver).orElseThrow(() -> clash);
    }
  }

  /** The breaches of a layout that was priced without the scenario's forbidden placements. */
  static List<String> breaches(ScenarioBody scenario, Solution priced) {
    Problem judge = scenario.problem().hall().isPresent() ? priced.problem() : scenario.problem();
    return Stream.concat(judge.breaches(priced.layout()).stream(), priced.breaches().stream())
        .distinct()
        .toList();
  }

  private Reply proposal(Request request) throws IOException {
    ScenarioBody scenario = ProblemQuery.scenario(request, problems.get(request.id()).problem());
    Solution priced = solver.evaluate(scenario.priceable(), scenario.requiredLayout());
    Solution judged = priced.toBuilder().breaches(breaches(scenario, priced)).build();
    return Reply.json(ProposalView.of(BusinessCase.of(solver.withStages(judged))));
  }

  private Reply adapt(Request request) throws IOException {
    Adaptation adapted = new Adaptation(problems.get(request.id()).problem(), request.json());
    ObjectNode view = Json.object().set("scenario", adapted.scenario());
    return Reply.json(view.set("notes", Json.tree(adapted.notes())));
  }

  private Reply read(Request request) throws IOException {
    Problem problem = problems.get(request.id()).problem();
    return Reply.json(receiver.readLayout(request, problem));
  }

  private Reply flows(Request request) throws IOException {
    Problems.Kept kept = problems.get(request.id());
    ScenarioBody scenario = new ScenarioBody(kept.problem(), request.json(), "facility");
    int only = scenario.facility().orElse(Layout.NONE);
    return Reply.json(
        FlowView.of(
            scenario.problem(), kept.planFor(scenario.problem()), scenario.requiredLayout(), only));
  }

  private Reply scene(Request request) throws IOException {
    Query query = request.query();
    Viewport viewport =
        Viewport.screen(
            number(query, "width", 1000, 100, MAX_PIXELS),
            number(query, "height", 600, 100, MAX_PIXELS),
            number(query, "zoom", 1, 1, MAX_ZOOM));
    int arrows = (int) number(query, "arrows", FloorDrawing.ARROWS, 0, MAX_ARROWS);
    String side = query.get("side").orElse("after");
    if (!List.of("before", "after").contains(side)) {
      throw BAD_REQUEST.because("side: give \"before\" or \"after\"");
    }
    Problems.Kept kept = problems.get(request.id());
    ScenarioBody scenario = new ScenarioBody(kept.problem(), request.json(), "facility", AGAINST);
    Problem problem = scenario.problem();
    Layout layout = scenario.requiredLayout();
    int[] earlier = scenario.against().map(Layout::toArray).orElse(FloorDrawing.today(problem));
    FloorDrawing floor =
        new FloorDrawing(problem, kept.planFor(problem), earlier, layout, viewport, arrows);
    boolean isBefore = side.equals("before");
    ObjectNode view =
        SceneView.of(
            floor,
            isBefore ? floor.before() : floor.after(),
            scenario.facility().orElse(Layout.NONE));
    view.set("layout", Json.tree(isBefore ? earlier : layout.toArray()));
    floor
        .hall()
        .ifPresent(
            walls -> view.set("walls", SceneView.walls(walls, problem.hall().orElseThrow())));
    return Reply.json(view);
  }

  private static double number(Query query, String name, double otherwise, int least, int most) {
    double value = query.get(name).map(text -> Numbers.parse(text).orElse(-1)).orElse(otherwise);
    if (!(value >= least && value <= most)) {
      throw BAD_REQUEST.because(name + ": give a number from " + least + " to " + most);
    }
    return value;
  }
}
