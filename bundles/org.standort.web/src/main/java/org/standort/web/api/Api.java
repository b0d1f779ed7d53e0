package org.standort.web.api;

import org.standort.api.Formats;
import org.standort.api.Solver;
import org.standort.web.http.Reply;
import org.standort.web.http.Routes;
import org.standort.web.jobs.Jobs;
import org.standort.web.problems.Examples;
import org.standort.web.problems.Problems;

/** Version 1 of the HTTP API. */
public final class Api {
  private Api() {}

  /** All of its routes. */
  public static Routes routes(
      Solver solver,
      Formats formats,
      Jobs jobs,
      Problems problems,
      Examples examples,
      long maxUploadBytes) {
    Routes routes = new Routes(maxUploadBytes);
    ProblemReceiver receiver = new ProblemReceiver(formats, examples);
    Downloads downloads = new Downloads(formats);
    new JobRoutes(solver, jobs, problems, receiver, downloads).addTo(routes);
    new ProblemRoutes(problems, receiver, downloads).addTo(routes);
    new PricingRoutes(solver, jobs, problems, receiver, downloads).addTo(routes);
    new LayoutRoutes(solver, problems, receiver).addTo(routes);
    routes.add(
        "GET /services", request -> Reply.json(ServicesView.of(solver, formats, maxUploadBytes)));
    routes.add("GET /templates/{id}", request -> Downloads.template(request.id()));
    routes.add("GET /openapi.json", request -> Reply.json(OpenApi.document()));
    return routes;
  }
}
