package org.standort.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.standort.model.Problem;
import org.standort.web.http.Reply;
import org.standort.web.http.Request;
import org.standort.web.http.Routes;
import org.standort.web.problems.Problems;
import org.standort.web.problems.Upload;
import org.standort.web.store.Json;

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
    routes.add("POST /problems", this::add, ProblemReceiver.PARAMETERS, Upload.PARAMETERS);
    routes.add("GET /problems", request -> list());
    routes.add(
        "GET /problems/{id}", request -> Reply.json(ProblemView.of(problems.get(request.id()))));
    routes.add("DELETE /problems/{id}", this::delete);
    routes.add("POST /problems/{id}/convert", this::convert, Downloads.PARAMETERS);
    routes.add("POST /problems/{id}/flows", this::flows);
  }

  private Reply add(Request request) throws IOException {
    ProblemReceiver.Received received = receiver.read(request);
    Problems.Kept kept = problems.add(received.name(), received.problem(), received.notes());
    return Reply.json(ProblemView.of(kept))
        .status(HttpServletResponse.SC_CREATED)
        .header("Location", Routes.API + "/problems/" + kept.id());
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
    Problem problem = new Scenario(kept.problem(), request.json()).problem();
    return downloads.problem(problem, kept.name(), request.query());
  }

  private Reply flows(Request request) throws IOException {
    Problems.Kept kept = problems.get(request.id());
    Scenario scenario = new Scenario(kept.problem(), request.json(), "facility");
    return Reply.json(FlowView.of(kept, scenario.requiredLayout(), scenario.facility()));
  }
}
