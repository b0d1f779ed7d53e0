package org.standort.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.standort.web.http.HttpError.Status.BUSY;
import static org.standort.web.http.HttpError.Status.NOT_FOUND;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.format.proposal.BusinessCase;
import org.standort.web.http.HttpError;
import org.standort.web.http.Reply;
import org.standort.web.http.Request;
import org.standort.web.http.Routes;
import org.standort.web.jobs.JobState;
import org.standort.web.jobs.Jobs;
import org.standort.web.problems.Problems;
import org.standort.web.problems.Upload;
import org.standort.web.scenario.BodyPart;
import org.standort.web.scenario.ScenarioBody;
import org.standort.web.store.Json;
import org.standort.web.view.ProposalView;

/** Starting, watching, stopping and fetching jobs. */
final class JobRoutes {
  /** Each stream holds one of the container's 200 threads. */
  static final int MAX_STREAMS = 32;

  private static final long EVENT_MILLIS = 200;

  private final Solver solver;
  private final Jobs jobs;
  private final Problems problems;
  private final ProblemReceiver receiver;
  private final Downloads downloads;
  private final Semaphore streams = new Semaphore(MAX_STREAMS);

  JobRoutes(
      Solver solver, Jobs jobs, Problems problems, ProblemReceiver receiver, Downloads downloads) {
    this.solver = solver;
    this.jobs = jobs;
    this.problems = problems;
    this.receiver = receiver;
    this.downloads = downloads;
  }

  void addTo(Routes routes) {
    routes.add(
        "POST /jobs",
        this::solveUpload,
        SearchQuery.PARAMETERS,
        ProblemReceiver.PARAMETERS,
        Upload.PARAMETERS,
        ProblemQuery.READING,
        List.of("snap"));
    routes.add(
        "POST /problems/{id}/jobs",
        this::solveKept,
        SearchQuery.PARAMETERS,
        List.of("name", "label", "require"));
    routes.add("GET /jobs", this::list, List.of("problemId"));
    routes.add("GET /jobs/{id}", request -> Reply.json(status(request)));
    routes.add("PATCH /jobs/{id}", this::relabel);
    routes.add("DELETE /jobs/{id}", this::delete);
    routes.add("POST /jobs/{id}/cancel", this::cancel);
    routes.add("GET /jobs/{id}/events", this::events);
    routes.add("GET /jobs/{id}/result", this::result, Downloads.PARAMETERS);
    routes.add("GET /jobs/{id}/tradeoff", this::tradeoff);
    routes.add("GET /jobs/{id}/problem", this::problem, Downloads.PARAMETERS);
  }

  private Reply solveUpload(Request request) throws IOException {
    SearchQuery search = new SearchQuery(request.query(), solver);
    ProblemReceiver.Received received = receiver.read(request);
    ObjectNode details = Json.object().put("name", received.name());
    ObjectNode body = received.layout();
    request.query().number("snap").ifPresent(step -> body.put("snap", step));
    return submit(new ScenarioBody(received.problem(), body), search, details);
  }

  private Reply solveKept(Request request) throws IOException {
    SearchQuery search = new SearchQuery(request.query(), solver);
    Problems.Kept kept = problems.get(request.id());
    ScenarioBody scenario =
        new ScenarioBody(ProblemQuery.applied(request.query(), kept.problem()), request.json());
    ObjectNode details =
        Json.object()
            .put("name", ProblemReceiver.name(request, kept.name()))
            .put("problemId", kept.id())
            .put("revision", kept.revision());
    request.query().get("label").ifPresent(label -> details.put("label", label(label)));
    details.set("rules", scenario.changes());
    return submit(scenario, search, details);
  }

  private Reply submit(ScenarioBody scenario, SearchQuery search, ObjectNode details)
      throws IOException {
    Options options = scenario.layout().map(search.options()::withStart).orElse(search.options());
    ObjectNode job =
        jobs.submit(scenario.problem(), options, details.set("options", search.given()));
    return Reply.json(job)
        .status(HttpServletResponse.SC_ACCEPTED)
        .header("Location", Routes.API + "/jobs/" + job.path("id").asText());
  }

  private Reply list(Request request) throws IOException {
    Optional<String> problem = request.query().get("problemId");
    List<ObjectNode> lines =
        jobs.list().stream()
            .filter(line -> problem.map(line.path("problemId").asText()::equals).orElse(true))
            .toList();
    ObjectNode body = Json.object();
    body.putArray("jobs").addAll(lines);
    return Reply.json(body);
  }

  private ObjectNode status(Request request) throws IOException {
    return jobs.status(request.id()).orElseThrow(() -> unknown(request.id()));
  }

  static HttpError unknown(String id) {
    return NOT_FOUND.because("there is no job \"" + id + "\"; it may have been deleted");
  }

  private Reply delete(Request request) throws IOException {
    if (!jobs.delete(request.id())) {
      throw unknown(request.id());
    }
    return Reply.nothing();
  }

  private Reply relabel(Request request) throws IOException {
    BodyPart body = new BodyPart("body", request.json()).having(List.of("label"));
    jobs.label(request.id(), label(body.get("label").name()));
    return Reply.json(status(request));
  }

  private static String label(String text) {
    return Downloads.cut(text.strip(), ProblemReceiver.MAX_NAME_LENGTH);
  }

  private Reply cancel(Request request) throws IOException {
    jobs.cancel(request.id());
    return Reply.json(status(request));
  }

  private Reply result(Request request) throws IOException {
    ObjectNode job = status(request);
    return downloads.result(jobs.solution(job), job.path("name").asText(), request.query());
  }

  private Reply tradeoff(Request request) throws IOException {
    return Reply.json(ProposalView.tradeoff(BusinessCase.of(jobs.solution(status(request)))));
  }

  private Reply problem(Request request) throws IOException {
    ObjectNode job = status(request);
    return downloads.problem(
        jobs.solution(job).problem(), job.path("name").asText(), request.query());
  }

  private Reply events(Request request) throws IOException {
    status(request);
    if (!streams.tryAcquire()) {
      throw BUSY.because(MAX_STREAMS + " event streams are open; close one, or poll the job");
    }
    return response -> {
      try {
        stream(request.id(), response);
      } catch (InterruptedException stopping) {
        Thread.currentThread().interrupt();
      } finally {
        streams.release();
      }
    };
  }

  /** Nothing queues up for a slow client: each event is the job as it stands then. */
  private void stream(String id, HttpServletResponse response)
      throws IOException, InterruptedException {
    response.setContentType("text/event-stream");
    // Or nginx holds events back until its buffer is full.
    response.setHeader("X-Accel-Buffering", "no");
    for (Optional<ObjectNode> job = jobs.status(id); job.isPresent(); job = jobs.status(id)) {
      boolean open = JobState.isOpen(job.get());
      String event =
          "event: %s\ndata: %s\n\n"
              .formatted(open ? "progress" : "end", Json.MAPPER.writeValueAsString(job.get()));
      response.getOutputStream().write(event.getBytes(UTF_8));
      response.flushBuffer();
      if (!open) {
        return;
      }
      Thread.sleep(EVENT_MILLIS);
    }
  }
}
