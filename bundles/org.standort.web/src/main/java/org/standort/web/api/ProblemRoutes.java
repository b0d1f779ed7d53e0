package org.standort.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.standort.model.Problem;
import org.standort.web.http.Reply;
import org.standort.web.http.Request;
import org.standort.web.http.Routes;
import org.standort.web.problems.Problems;
import org.standort.web.problems.Upload;
import org.standort.web.scenario.ScenarioBody;
import org.standort.web.store.Json;
import org.standort.web.view.ProblemView;

/** Keeping, showing and converting problems. */
final class ProblemRoutes {
  private final Problems problems;
  private final ProblemReceiver receiver;
  private final Downloads downloads;

  ProblemRoutes(Problems problems, ProblemReceiver receiver, Downloads downloads) {
    this.problems = problems;
    this.receiver = receiver;
    this.downloads = downloads;
  }

  void addTo(Routes routes) {
    routes.add(
        "POST /problems",
        this::add,
        ProblemReceiver.PARAMETERS,
        Upload.PARAMETERS,
        ProblemQuery.READING);
    // A generated client knows one kind of body for each route.
    routes.add("POST /uploads", this::add, List.of("name", "read."), ProblemQuery.READING);
    routes.add("GET /problems", request -> list());
    routes.add("GET /problems/{id}", request -> view(problems.get(request.id())));
    routes.add(
        "PUT /problems/{id}",
        this::replace,
        ProblemReceiver.PARAMETERS,
        Upload.PARAMETERS,
        ProblemQuery.READING);
    routes.add("DELETE /problems/{id}", this::delete);
    routes.add("POST /problems/{id}/convert", this::convert, Downloads.PARAMETERS);
    routes.add("PUT /problems/{id}/draft", this::keepDraft);
  }

  private Reply add(Request request) throws IOException {
    ProblemReceiver.Received received = receiver.read(request);
    Problems.Kept kept = problems.add(received.name(), received.problem(), settings(request));
    return view(kept)
        .status(HttpServletResponse.SC_CREATED)
        .header("Location", Routes.API + "/problems/" + kept.id());
  }

  private Reply replace(Request request) throws IOException {
    String name = ProblemReceiver.name(request, problems.name(request.id()));
    return view(
        problems.replace(request.id(), name, receiver.read(request).problem(), settings(request)));
  }

  private static Map<String, String> settings(Request request) {
    return request.query().under("read.");
  }

  private Reply view(Problems.Kept kept) throws IOException {
    ObjectNode view = ProblemView.of(kept);
    problems.draft(kept.id()).ifPresent(draft -> view.set("draft", draft));
    return Reply.json(view);
  }

  private Reply keepDraft(Request request) throws IOException {
    ObjectNode draft = request.json();
    // What cannot be used is not kept.
    var unused = new ScenarioBody(problems.get(request.id()).problem(), draft).layout();
    problems.keepDraft(request.id(), draft);
    return Reply.nothing();
  }

  private Reply list() throws IOException {
    ObjectNode body = Json.object();
    body.putArray("problems").addAll(problems.list());
    return Reply.json(body);
  }

  private Reply delete(Request request) throws IOException {
    problems.delete(request.id());
    return Reply.nothing();
  }

  private Reply convert(Request request) throws IOException {
    Problems.Kept kept = problems.get(request.id());
    Problem problem = new ScenarioBody(kept.problem(), request.json()).problem();
    return downloads.problem(problem, kept.name(), request.query());
  }
}
