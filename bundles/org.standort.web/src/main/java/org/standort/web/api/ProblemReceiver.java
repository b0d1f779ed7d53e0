package org.standort.web.api;

import static org.standort.web.http.HttpError.Status.BAD_REQUEST;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.standort.api.Formats;
import org.standort.model.Problem;
import org.standort.web.http.Request;
import org.standort.web.problems.Examples;
import org.standort.web.problems.Upload;
import org.standort.web.store.Json;

/** Reads the problem that a request brings or names. */
final class ProblemReceiver {
  static final List<String> PARAMETERS = List.of("name", "example");

  /** A small file can stand for large matrices, so few are read at once. */
  private static final int READERS = 4;

  static final int MAX_NAME_LENGTH = 200;

  private final Formats formats;
  private final Examples examples;
  private final Semaphore readers = new Semaphore(READERS, true);

  /** The layout is a scenario, which is empty where none was sent. */
  record Received(String name, Problem problem, ObjectNode layout) {}

  ProblemReceiver(Formats formats, Examples examples) {
    this.formats = formats;
    this.examples = examples;
  }

  /** Reads the body, or the example that the request names. */
  Received read(Request request) throws IOException {
    try (Upload upload = new Upload(formats)) {
      Optional<String> example = request.query().get("example");
      if (example.isPresent()) {
        return read(request, upload, Optional.of(examples.copy(example.get(), upload).title()));
      }
      upload.receive(request);
      return read(request, upload, Optional.empty());
    }
  }

  /** Reads a problem that is part of a JSON body. */
  Received read(Request request, JsonNode problem) throws IOException {
    if (!problem.isObject()) {
      throw BAD_REQUEST.because(
          "the body needs a \"problem\", and an \"assignment\" or \"blocks\"");
    }
    try (Upload upload = new Upload(formats)) {
      try (OutputStream out = upload.add("problem.json")) {
        Json.MAPPER.writeValue(out, problem);
      }
      return read(request, upload, Optional.empty());
    }
  }

  /** Reads the part {@code layout} of a form. */
  ObjectNode readLayout(Request request, Problem problem) throws IOException {
    try (Upload upload = new Upload(formats)) {
      upload.receive(request);
      upload.set(request.query().under("read."));
      readers.acquireUninterruptibly();
      try {
        return required(upload.layout(problem));
      } finally {
        readers.release();
      }
    }
  }

  static ObjectNode required(ObjectNode layout) {
    if (layout.isEmpty()) {
      throw BAD_REQUEST.because("add a part \"layout\"");
    }
    return layout;
  }

  private Received read(Request request, Upload upload, Optional<String> title) {
    readers.acquireUninterruptibly();
    try {
      upload.set(request.query().under("read."));
      Problem problem = ProblemQuery.applied(request.query(), upload.problem());
      String name = name(request, title.orElse(upload.name(problem)));
      return new Received(name, problem, upload.layout(problem));
    } finally {
      readers.release();
    }
  }

  /** The name that the request gives, or else this one. */
  static String name(Request request, String otherwise) {
    return Downloads.cut(request.query().get("name").orElse(otherwise), MAX_NAME_LENGTH);
  }
}
