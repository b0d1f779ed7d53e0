package org.standort.web.http;

import static org.standort.web.http.HttpError.Status.NOT_FOUND;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The workbench's files, from this bundle. They hold no user's data, so they need no token. */
final class WorkbenchFiles {
  private static final Pattern NAME = Pattern.compile("(?:/[a-z0-9-]+)+\\.([a-z]+)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html;charset=utf-8",
          "css", "text/css;charset=utf-8",
          "js", "text/javascript;charset=utf-8",
          "svg", "image/svg+xml");

  private WorkbenchFiles() {}

  /** A resource of this bundle. */
  static Reply at(String path) throws IOException {
    Matcher name = NAME.matcher(path);
    String type = name.matches() ? TYPES.get(name.group(1)) : null;
    if (type != null) {
      try (InputStream in = WorkbenchFiles.class.getResourceAsStream(path)) {
        if (in != null) {
          return Reply.bytes(type, in.readAllBytes());
        }
      }
    }
    throw NOT_FOUND.because(
        "there is no such page; the workbench is at /, and the API under /api/v1");
  }
}
