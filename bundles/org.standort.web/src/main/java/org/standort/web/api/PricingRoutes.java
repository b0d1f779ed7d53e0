package org.standort.web.api;

import static org.standort.web.http.HttpError.Status.BAD_REQUEST;
import static org.standort.web.http.HttpError.Status.BUSY;
import static org.standort.web.http.HttpError.Status.UNPROCESSABLE;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.api.TraceStep;
import org.standort.format.result.Figures;
import org.standort.model.Layout;
import org.standort.model.PricedLayout;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.web.http.Reply;
import org.standort.web.http.Request;
import org.standort.web.http.Routes;
import org.standort.web.jobs.Jobs;
import org.standort.web.problems.Problems;
import org.standort.web.scenario.Layouts;
import org.standort.web.scenario.ScenarioBody;
import org.standort.web.store.Json;
import org.standort.web.view.ProblemView;

/** What layouts and swaps cost. The solver's evaluators do the pricing, plug-ins among them. */
final class PricingRoutes {
  /** Each swap is priced in full, so one request may ask for this many. */
  static final int MAX_SWAPS = 200;

  /** No one reads a larger table of deltas. */
  static final int MAX_TRACED_LOCATIONS = 30;

  private static final int MAX_TRACED_STEPS = 300;
  private static final Duration TRACE_TIME = Duration.ofSeconds(10);

  private final Solver solver;
  private final Jobs jobs;
  private final Problems problems;
  private final ProblemReceiver receiver;
  private final Downloads downloads;

  PricingRoutes(
      Solver solver, Jobs jobs, Problems problems, ProblemReceiver receiver, Downloads downloads) {
    this.solver = solver;
    this.jobs = jobs;
    this.problems = problems;
    this.receiver = receiver;
    this.downloads = downloads;
  }

  void addTo(Routes routes) {
    routes.add(
        "POST /evaluate",
        this::evaluateUpload,
        Downloads.PARAMETERS,
        ProblemQuery.READING,
        ProblemQuery.PRICING,
        List.of("read."));
    routes.add(
        "POST /problems/{id}/evaluate",
        this::evaluateKept,
        Downloads.PARAMETERS,
        ProblemQuery.PRICING,
        List.of("tradeoffOf"));
    routes.add("POST /problems/{id}/swaps", this::swaps, ProblemQuery.PRICING);
    routes.add("POST /problems/{id}/trace", this::trace, List.of("strategy"));
  }

  private Reply evaluateUpload(Request request) throws IOException {
    if (request.isMultipart()) {
      ProblemReceiver.Received received = receiver.read(request);
      ObjectNode layout = ProblemReceiver.required(received.layout());
      return evaluate(received, layout, request);
    }
    ObjectNode body = request.json();
    ProblemReceiver.Received received = receiver.read(request, body.path("problem"));
    return evaluate(received, body.without("problem"), request);
  }

  private Reply evaluate(ProblemReceiver.Received received, ObjectNode body, Request request)
      throws IOException {
    ScenarioBody scenario =
        new ScenarioBody(ProblemQuery.withParameters(request.query(), received.problem()), body);
    Solution priced = solver.evaluate(scenario.problem(), scenario.requiredLayout());
    return downloads.result(solver.withStages(priced), received.name(), request.query());
  }

  private Reply evaluateKept(Request request) throws IOException {
    Problems.Kept kept = problems.get(request.id());
    ScenarioBody scenario = ProblemQuery.scenario(request, kept.problem());
    Problem problem = scenario.problem();
    Solution priced =
        scenario
            .layout()
            .map(layout -> solver.evaluate(problem, layout))
            .orElseGet(() -> Layouts.first(problem, solver));
    String job = request.query().get("tradeoffOf").orElse("");
    return downloads.result(
        job.isEmpty() ? solver.withStages(priced) : onCurve(priced, job),
        kept.name(),
        request.query());
  }

  /** The solution with the curve of a job, on which its layout must be a point. */
  private Solution onCurve(Solution priced, String id) throws IOException {
    Solution found = jobs.solution(jobs.status(id).orElseThrow(() -> JobRoutes.unknown(id)));
    if (undrawn(found.problem()).equals(undrawn(priced.problem()))) {
      // In a hall, only the job's problem has locations for all points.
      Problem problem = found.problem().toBuilder().origin(priced.problem().origin()).build();
      ObjectNode layout = ScenarioBody.of(priced.problem(), priced.layout());
      for (PricedLayout point : found.tradeoff()) {
        if (point.costs().equals(priced.costs())
            && ScenarioBody.of(problem, point.layout()).equals(layout)) {
          Solution staged = solver.withStages(solver.evaluate(problem, point.layout()));
          return staged.toBuilder().tradeoff(found.tradeoff()).build();
        }
      }
    }
    throw UNPROCESSABLE.because(
        "tradeoffOf: this layout, with these rules and costs, is no point of that job's curve");
  }

  private static Problem undrawn(Problem problem) {
    return problem.hall().isPresent() ? problem.draw(List.of()) : problem;
  }

  /** The kept problem, for what only one with given locations has. */
  private Problem withLocations(Request request, String what) throws IOException {
    Problem problem = problems.get(request.id()).problem();
    if (problem.hall().isPresent()) {
      throw UNPROCESSABLE.because(
          "a hall has no given locations, and so no " + what + "; price its blocks with assess");
    }
    return problem;
  }

  private Reply swaps(Request request) throws IOException {
    ScenarioBody scenario =
        ProblemQuery.scenario(request, withLocations(request, "swaps"), "facility", "locations");
    Problem problem = scenario.priceable();
    Layout layout = scenario.requiredLayout();
    int facility =
        scenario.facility().orElseThrow(() -> BAD_REQUEST.because("the body needs a \"facility\""));
    List<String> locations =
        scenario.get("locations").isGiven()
            ? scenario.get("locations").names()
            : problem.locations().asList();
    if (locations.size() > MAX_SWAPS) {
      throw UNPROCESSABLE.because("name at most " + MAX_SWAPS + " \"locations\"");
    }
    int from = layout.locationOf(facility);
    List<Integer> targets = locations.stream().map(problem.locations()::indexOf).toList();
    List<Layout> layouts = new ArrayList<>(List.of(layout));
    for (int to : targets) {
      Layout swapped = layout.swapped(from, to);
      if (!isForbidden(scenario, swapped, from) && !isForbidden(scenario, swapped, to)) {
        layouts.add(swapped);
      }
    }
    Map<Layout, Solution> priced = new HashMap<>();
    List<Solution> solutions = solver.evaluateAll(problem, layouts);
    solutions.subList(1, solutions.size()).forEach(each -> priced.put(each.layout(), each));
    Solution before = solutions.get(0);
    List<String> known = LayoutRoutes.breaches(scenario, before);
    ObjectNode body = Json.object();
    ArrayNode swaps = body.putArray("swaps");
    for (int to : targets) {
      Layout swapped = layout.swapped(from, to);
      Solution after = priced.get(swapped);
      List<String> breaches =
          after == null
              ? scenario.problem().breaches(swapped)
              : LayoutRoutes.breaches(scenario, after);
      ObjectNode swap = swaps.addObject().put("location", problem.locations().get(to));
      swap.set(
          "delta",
          after == null
              ? swap.nullNode()
              : Json.number(Figures.difference(after.cost(), before.cost())));
      swap.set(
          "breaches", Json.tree(breaches.stream().filter(each -> !known.contains(each)).toList()));
    }
    return Reply.json(body);
  }

  private static boolean isForbidden(ScenarioBody scenario, Layout layout, int location) {
    int facility = layout.facilityAt(location);
    return facility != Layout.NONE && scenario.problem().isForbidden(facility, location);
  }

  private Reply trace(Request request) throws IOException {
    ScenarioBody scenario =
        new ScenarioBody(withLocations(request, "tables of swaps"), request.json());
    int size = scenario.problem().locations().size();
    if (size > MAX_TRACED_LOCATIONS) {
      throw UNPROCESSABLE.because(
          "delta tables are shown for up to " + MAX_TRACED_LOCATIONS + " locations, not " + size);
    }
    List<ObjectNode> steps = new CopyOnWriteArrayList<>();
    Options options =
        Options.defaults()
            .withStrategy(request.query().get("strategy").orElse("best-improvement"))
            .withMaxSteps(MAX_TRACED_STEPS)
            .withTimeLimit(TRACE_TIME)
            .withTrace(step -> steps.add(view(step, size)));
    Job job =
        solver.submit(
            scenario.problem(), scenario.layout().map(options::withStart).orElse(options));
    if (job.state() == Job.State.QUEUED) {
      job.cancel();
      throw BUSY.because("the solver's threads are taken; try again when a job has ended");
    }
    job.await();
    ObjectNode body = Json.object();
    body.putArray("steps").addAll(steps);
    return Reply.json(body);
  }

  private static ObjectNode view(TraceStep step, int size) {
    ObjectNode view = Json.object();
    view.set("cost", Json.number(step.cost()));
    view.set("layout", Json.tree(step.layout().toArray()));
    view.set("deltas", ProblemView.cells(step.deltas(), size, size));
    view.set("move", Json.tree(step.move()));
    return view;
  }
}
