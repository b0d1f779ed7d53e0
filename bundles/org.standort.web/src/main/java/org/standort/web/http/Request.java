package org.standort.web.http;

import static org.standort.web.http.HttpError.Status.BAD_REQUEST;
import static org.standort.web.http.HttpError.Status.TOO_LARGE;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.standort.web.store.Json;
import org.standort.web.store.StorageException;

/** What a client asks, with a body of bounded size. */
public final class Request {
  /** The most files in one upload. */
  public static final int MAX_FILES = 50;

  private final HttpServletRequest http;
  private final String id;
  private final Query query;
  private final long maxBytes;

  Request(HttpServletRequest http, String id, Query query, long maxBytes) {
    this.http = http;
    this.id = id;
    this.query = query;
    this.maxBytes = maxBytes;
    if (http.getContentLengthLong() > maxBytes) {
      throw tooLarge();
    }
  }

  /** The part of the path that the route leaves open. */
  public String id() {
    return id;
  }

  /** The parameters. */
  public Query query() {
    return query;
  }

  /** Whether the body is a form with files. */
  public boolean isMultipart() {
    return Objects.requireNonNullElse(http.getContentType(), "")
        .toLowerCase(Locale.ROOT)
        .startsWith("multipart/form-data");
  }

  /** The parts of a form. The caller deletes them. */
  public List<Part> parts() {
    try {
      http.setCharacterEncoding("UTF-8");
      return List.copyOf(http.getParts());
    } catch (IOException | ServletException | RuntimeException failure) {
      Throwable cause = failure;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      String reason =
          cause instanceof IOException io
              ? StorageException.reason(io)
              : String.valueOf(cause.getMessage());
      // The container enforces the limits, and tells of them only in words.
      throw reason.contains("exceed") || reason.contains("too many")
          ? tooLarge()
          : BAD_REQUEST.because("the body cannot be read as multipart/form-data: " + reason);
    }
  }

  /** Copies the body. */
  public void copyTo(OutputStream out) throws IOException {
    InputStream in = http.getInputStream();
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      total += count;
      if (total > maxBytes) {
        throw tooLarge();
      }
      out.write(buffer, 0, count);
    }
  }

  /**
   * The body as a JSON object; no body is an empty one, as is the null that some clients send for
   * it.
   */
  public ObjectNode json() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    copyTo(bytes);
    try {
      JsonNode body = bytes.size() == 0 ? Json.object() : Json.MAPPER.readTree(bytes.toByteArray());
      if (body.isNull()) {
        return Json.object();
      } else if (body instanceof ObjectNode object) {
        return object;
      }
      throw BAD_REQUEST.because("the body must be a JSON object");
    } catch (JsonProcessingException broken) {
      // Jackson adds where a bracket was opened, and advice, in words about its own settings.
      String cause =
          broken.getOriginalMessage().replaceFirst(" \\([^(]*\\[Source:.*|: enable `.*", "");
      String at =
          broken.getProcessor() instanceof JsonParser parser
              ? parser.getParsingContext().pathAsPointer().toString()
              : "";
      throw BAD_REQUEST.because(
          "the body is not JSON" + (at.isEmpty() ? "" : " at " + at) + ": " + cause);
    }
  }

  private HttpError tooLarge() {
    return TOO_LARGE.because(
        "this server takes at most %s MB in %s files; send less, or start it with a larger --max-upload"
            .formatted(maxBytes >> 20, MAX_FILES));
  }
}
