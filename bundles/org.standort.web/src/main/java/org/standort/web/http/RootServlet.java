package org.standort.web.http;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.standort.web.http.HttpError.Status;
import org.standort.web.store.Json;

/** The one servlet: every request passes the guard, and every answer has the same protections. */
public final class RootServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  /** A client that is still sending misses the answer unless its body is read, up to this size. */
  private static final long MAX_DISCARDED = 256L << 20;

  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
              + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
              + " require-trusted-types-for 'script'; trusted-types 'none'",
          "X-Content-Type-Options",
          "nosniff",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "Referrer-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");

  private final transient AccessCheck guard;
  private final transient Routes routes;
  private final transient Consumer<String> warnings;

  /** Tells {@code warnings} of faults on the server's side, and never of a header or a body. */
  public RootServlet(AccessCheck guard, Routes routes, Consumer<String> warnings) {
    this.guard = guard;
    this.routes = routes;
    this.warnings = warnings;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response) {
    HEADERS.forEach(response::setHeader);
    try {
      answer(request, response).sendTo(response);
    } catch (IOException hungUp) {
      // There is no one left to tell.
    }
  }

  private Reply answer(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String path = Objects.requireNonNullElse(request.getPathInfo(), "/");
    String method = request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
    try {
      guard.checkSource(
          request.getHeader("Host"),
          request.getHeader("Origin"),
          request.getHeader("Sec-Fetch-Site"));
      if (method.equals("GET") && !path.startsWith("/api/")) {
        return WorkbenchFiles.at("/workbench" + (path.equals("/") ? "/index.html" : path));
      }
      guard.checkToken(request.getHeader("Authorization"));
      return routes.answer(method, path, request, response);
    } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError failure) {
      HttpError error = HttpError.of(failure);
      if (error.status().code >= Status.FAILED.code) {
        warnings.accept("a request failed: " + failure);
      }
      if (request.getContentLengthLong() <= 0 && request.getHeader("Transfer-Encoding") == null) {
        return refusal(error);
      }
      discardBody(request);
      // Jetty drops a connection whose body went wrong, and a client must not send more on it.
      return refusal(error).header("Connection", "close");
    }
  }

  private static void discardBody(HttpServletRequest request) {
    try {
      if (request.getHeader("Expect") == null) {
        request.getInputStream().skipNBytes(MAX_DISCARDED);
      }
    } catch (IOException ended) {
      // The body was shorter, as it nearly always is.
    }
  }

  private static Reply refusal(HttpError error) throws IOException {
    Reply reply =
        Reply.bytes("application/problem+json", Json.MAPPER.writeValueAsBytes(error.details()))
            .status(error.status().code);
    return switch (error.status()) {
      case UNAUTHORIZED -> reply.header("WWW-Authenticate", "Bearer");
      case BUSY -> reply.header("Retry-After", "1");
      default -> reply;
    };
  }
}
