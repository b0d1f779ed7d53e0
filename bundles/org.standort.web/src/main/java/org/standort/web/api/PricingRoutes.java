package org.standort.web.api;

import static org.standort.web.http.HttpError.Status.BAD_REQUEST;
import static org.standort.web.http.HttpError.Status.BUSY;
import static org.standort.web.http.HttpError.Status.UNPROCESSABLE;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.api.TraceStep;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.web.http.Reply;
import org.standort.web.http.Request;
import org.standort.web.http.Routes;
import org.standort.web.problems.Problems;
import org.standort.web.store.Json;

/** What layouts and swaps cost. The solver's evaluators do the pricing, plug-ins among them. */
final class PricingRoutes {
  /** Each swap is priced in full, so one request may ask for this many. */
  static final int MAX_SWAPS = 200;

  /** No one reads a larger table of deltas. */
  static final int MAX_TRACED_LOCATIONS = 30;

  private static final int MAX_TRACED_STEPS = 300;
  private static final Duration TRACE_TIME = Duration.ofSeconds(10);

  private final Solver solver;
  private final Problems problems;
  private final ProblemReceiver receiver;
  private final Downloads downloads;

  PricingRoutes(Solver solver, Problems problems, ProblemReceiver receiver, Downloads downloads) {
    this.solver = solver;
    this.problems = problems;
    this.receiver = receiver;
    this.downloads = downloads;
  }

  void addTo(Routes routes) {
    routes.add("POST /evaluate", this::evaluateUpload, Downloads.PARAMETERS, List.of("read."));
    routes.add("POST /problems/{id}/evaluate", this::evaluateKept, Downloads.PARAMETERS);
    routes.add("POST /problems/{id}/swaps", this::swaps);
    routes.add("POST /problems/{id}/trace", this::trace, List.of("strategy"));
  }

  private Reply evaluateUpload(Request request) throws IOException {
    if (request.isMultipart()) {
      ProblemReceiver.Received received = receiver.read(request);
      Layout layout =
          received.layout().orElseThrow(() -> BAD_REQUEST.because("add a part \"layout\""));
      return downloads.result(
          solver.evaluate(received.problem(), layout), received.name(), request.query());
    }
    ObjectNode body = request.json();
    ProblemReceiver.Received received = receiver.read(request, body.path("problem"));
    Scenario scenario = new Scenario(received.problem(), body, "problem");
    return downloads.result(
        solver.evaluate(scenario.problem(), scenario.requiredLayout()),
        received.name(),
        request.query());
  }

  private Reply evaluateKept(Request request) throws IOException {
    Problems.Kept kept = problems.get(request.id());
    Scenario scenario = new Scenario(kept.problem(), request.json());
    Problem problem = scenario.problem();
    Layout layout =
        scenario
            .layout()
            .or(() -> problem.current().filter(current -> hasPrice(problem, current)))
            .orElseGet(() -> feasibleStart(problem));
    return downloads.result(solver.evaluate(problem, layout), kept.name(), request.query());
  }

  private static boolean hasPrice(Problem problem, Layout layout) {
    return IntStream.range(0, layout.facilities())
        .noneMatch(facility -> problem.isForbidden(facility, layout.locationOf(facility)));
  }

  /** A job without steps has the start layout as its best, even while it waits in the queue. */
  private Layout feasibleStart(Problem problem) {
    Job job =
        solver.submit(
            problem, Options.defaults().withStrategy("first-improvement").withMaxSteps(0));
    Layout start = job.best().layout();
    job.cancel();
    return start;
  }

  private Reply swaps(Request request) throws IOException {
    Scenario scenario =
        new Scenario(problems.get(request.id()).problem(), request.json(), "facility", "locations");
    Problem problem = scenario.problem();
    Layout layout = scenario.requiredLayout();
    int facility =
        scenario.facility().orElseThrow(() -> BAD_REQUEST.because("the body needs a \"facility\""));
    List<String> locations = scenario.locations();
    if (locations.size() > MAX_SWAPS) {
      throw UNPROCESSABLE.because("name at most " + MAX_SWAPS + " \"locations\"");
    }
    BigDecimal before = BigDecimal.valueOf(solver.evaluate(problem, layout).cost());
    ObjectNode body = Json.object();
    ArrayNode swaps = body.putArray("swaps");
    for (String name : locations) {
      Layout swapped =
          layout.swapped(layout.locationOf(facility), problem.locations().indexOf(name));
      ObjectNode swap = swaps.addObject().put("location", name);
      if (hasPrice(problem, swapped)) {
        BigDecimal after = BigDecimal.valueOf(solver.evaluate(problem, swapped).cost());
        swap.set("delta", Json.number(after.subtract(before).doubleValue()));
      } else {
        swap.putNull("delta");
      }
    }
    return Reply.json(body);
  }

  private Reply trace(Request request) throws IOException {
    Scenario scenario = new Scenario(problems.get(request.id()).problem(), request.json());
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
