package org.standort.web.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.standort.api.BlockStrategy;
import org.standort.api.Evaluator;
import org.standort.api.Format;
import org.standort.api.Formats;
import org.standort.api.LayoutReader;
import org.standort.api.Parameter;
import org.standort.api.ProblemReader;
import org.standort.api.ProblemWriter;
import org.standort.api.SolutionWriter;
import org.standort.api.Solver;
import org.standort.api.Strategy;
import org.standort.format.table.template.Template;
import org.standort.web.http.Request;
import org.standort.web.problems.Examples;
import org.standort.web.store.Json;

/** What is running at this moment, and what a client may set. */
final class ServicesView {
  private ServicesView() {}

  static ObjectNode of(Solver solver, Formats formats, long maxUploadBytes) {
    ObjectNode view = Json.object();
    ArrayNode strategies = view.putArray("strategies");
    for (Strategy each : solver.strategies()) {
      strategies.add(strategy(each.name(), each.description(), each.parameters()));
    }
    ArrayNode blockStrategies = view.putArray("blockStrategies");
    for (BlockStrategy each : solver.blockStrategies()) {
      blockStrategies.add(strategy(each.name(), each.description(), each.parameters()));
    }
    ArrayNode evaluators = view.putArray("evaluators");
    for (Evaluator each : solver.evaluators()) {
      evaluators
          .addObject()
          .put("term", each.term())
          .put("name", each.getClass().getName())
          .set("parameters", settable(each.termParameters()));
    }
    view.set("problemReaders", described(formats.list(ProblemReader.class), true));
    view.set("problemWriters", described(formats.list(ProblemWriter.class), false));
    view.set("layoutReaders", described(formats.list(LayoutReader.class), false));
    view.set("resultWriters", described(formats.list(SolutionWriter.class), false));
    ArrayNode examples = view.putArray("examples");
    for (Examples.Example example : Examples.ALL) {
      examples
          .addObject()
          .put("id", example.id())
          .put("title", example.title())
          .put("description", example.description());
    }
    ArrayNode templates = view.putArray("templates");
    for (Template template : Template.values()) {
      templates.addObject().put("id", template.id()).put("description", template.description());
    }
    view.putObject("limits")
        .put("uploadBytes", maxUploadBytes)
        .put("uploadFiles", Request.MAX_FILES)
        .put("eventStreams", JobRoutes.MAX_STREAMS)
        .put("swaps", PricingRoutes.MAX_SWAPS)
        .put("tracedLocations", PricingRoutes.MAX_TRACED_LOCATIONS);
    return view;
  }

  private static ObjectNode strategy(String name, String description, List<Parameter> parameters) {
    ObjectNode view = Json.object().put("name", name).put("description", description);
    return view.set("parameters", settable(parameters));
  }

  private static ArrayNode described(List<? extends Format> formats, boolean withParameters) {
    ArrayNode list = Json.MAPPER.createArrayNode();
    for (Format format : formats) {
      ObjectNode line =
          list.addObject().put("name", format.name()).put("description", format.description());
      line.set("extensions", Json.tree(format.extensions()));
      if (format instanceof ProblemWriter writer) {
        line.put("knowsHalls", writer.knowsHalls());
      }
      if (withParameters && format instanceof ProblemReader reader) {
        line.set("parameters", settable(reader.parameters()));
      }
    }
    return list;
  }

  private static ArrayNode settable(List<Parameter> parameters) {
    ArrayNode list = Json.MAPPER.createArrayNode();
    for (Parameter parameter : parameters) {
      if (parameter.kind() != Parameter.Kind.FILE) {
        ObjectNode line =
            list.addObject()
                .put("name", parameter.name())
                .put("description", parameter.description())
                .put("default", parameter.defaultValue())
                .put("kind", parameter.kind().name().toLowerCase(Locale.ROOT));
        line.set("choices", Json.tree(parameter.choices()));
        parameter.min().ifPresent(min -> line.set("min", Json.number(min)));
        parameter.max().ifPresent(max -> line.set("max", Json.number(max)));
      }
    }
    return list;
  }
}
