package org.standort.web.problems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.standort.web.http.HttpError.Status.BAD_REQUEST;
import static org.standort.web.http.HttpError.Status.UNPROCESSABLE;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.servlet.http.Part;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.standort.api.Formats;
import org.standort.api.Parameter;
import org.standort.api.ProblemReader;
import org.standort.api.Source;
import org.standort.format.common.GivenLayout;
import org.standort.model.InputException;
import org.standort.model.Origin;
import org.standort.model.Problem;
import org.standort.model.text.Spellings;
import org.standort.web.http.HttpError;
import org.standort.web.http.Request;
import org.standort.web.scenario.ScenarioBody;
import org.standort.web.store.Json;
import org.standort.web.store.TemporaryFolder;

/** A client's files, in a folder of their own. Readers get to see no other path. */
public final class Upload implements AutoCloseable {
  /** The parameters that say how to read an upload. */
  public static final List<String> PARAMETERS = List.of("filename", "read.");

  private static final String LAYOUT = "layout";
  private static final int MAX_NAME_BYTES = 200;
  private static final int MAX_NOTES = 200;

  /** Names that some file system refuses, or takes for something other than a file. */
  private static final Pattern UNSAFE =
      Pattern.compile("(?is)|.*[\\p{Cc}:].*|.*[. ]|(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  private final Formats formats;
  private final TemporaryFolder temporary = new TemporaryFolder();
  private final Path folder = temporary.folder().resolve("upload");
  private final List<Path> files = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private @Nullable Path layout;
  private Map<String, String> settings = Map.of();

  /** An upload without files. */
  public Upload(Formats formats) throws IOException {
    this.formats = formats;
  }

  /** Takes the files of a form, or the body as one file, which is JSON unless it is named. */
  public void receive(Request request) throws IOException {
    if (!request.isMultipart()) {
      try (OutputStream out = add(request.query().get("filename").orElse("problem.json"))) {
        request.copyTo(out);
      }
      return;
    }
    List<Part> parts = request.parts();
    try {
      for (Part part : parts) {
        receive(part);
      }
    } finally {
      for (Part part : parts) {
        part.delete();
      }
    }
  }

  private void receive(Part part) throws IOException {
    String name = part.getSubmittedFileName();
    if (name == null) {
      throw BAD_REQUEST.because(
          "the part \"" + part.getName() + "\" is no file; give settings in the address");
    }
    try (InputStream in = part.getInputStream();
        OutputStream out = LAYOUT.equals(part.getName()) ? addLayout(name) : add(name)) {
      in.transferTo(out);
    }
  }

  /** Adds one of the problem's files. Of a name with folders, only the last part counts. */
  public OutputStream add(String name) throws IOException {
    Path file = folder.resolve(lastPart(name));
    files.add(file);
    return create(file);
  }

  private OutputStream addLayout(String name) throws IOException {
    if (layout != null) {
      throw BAD_REQUEST.because("there are two parts \"layout\"; keep one");
    }
    layout = temporary.folder().resolve(LAYOUT).resolve(lastPart(name));
    return create(layout);
  }

  private static String lastPart(String name) {
    String last = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    if (UNSAFE.matcher(last).matches() || last.getBytes(UTF_8).length > MAX_NAME_BYTES) {
      throw BAD_REQUEST.because("\"" + name + "\" cannot be a file's name; rename the file");
    }
    return last;
  }

  private static OutputStream create(Path file) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    try {
      return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException twice) {
      throw BAD_REQUEST.because("two files are named \"" + file.getFileName() + "\"; keep one");
    }
  }

  /** Takes the reader's settings, by name. */
  public void set(Map<String, String> settings) {
    settings.keySet().forEach(this::checkSettable);
    this.settings = settings;
  }

  /** Reads the one file, or the folder of all. The problem's origin names no path of the server. */
  public Problem problem() {
    if (files.isEmpty()) {
      throw BAD_REQUEST.because("the upload has no file with a problem");
    }
    Source source = source(files.size() == 1 ? files.get(0) : folder).withNotes(this::note);
    try {
      Problem problem = formats.readProblem(source);
      List<String> sent = files.stream().map(file -> file.getFileName().toString()).toList();
      Origin read = problem.origin();
      List<String> used = read.files();
      List<String> names = !used.isEmpty() && sent.containsAll(used) ? used : sent;
      List<String> warnings = read.warnings().stream().map(this::withoutPaths).toList();
      return problem.toBuilder()
          .origin(new Origin(names, notes, warnings, read.changes(), read.easedRules()))
          .build();
    } catch (InputException fault) {
      throw refusal(fault);
    }
  }

  private Source source(Path path) {
    return Source.of(path).withParameters(settings);
  }

  private void checkSettable(String name) {
    List<Parameter> all =
        formats.list(ProblemReader.class).stream()
            .flatMap(reader -> reader.parameters().stream())
            .toList();
    List<Parameter> declared = all.stream().filter(each -> each.name().equals(name)).toList();
    if (declared.isEmpty()) {
      throw BAD_REQUEST.because(
          "no reader has a setting \"%s\"; /services lists them%s"
              .formatted(
                  name, Spellings.suggestion(name, all.stream().map(Parameter::name).toList())));
    }
    if (declared.stream().anyMatch(parameter -> parameter.kind() == Parameter.Kind.FILE)) {
      throw BAD_REQUEST.because(
          "\"" + name + "\" names a file and cannot be set over HTTP; upload the file instead");
    }
  }

  /**
   * Reads the part {@code layout} with the problem's settings, as a scenario. That is empty if
   * there was no such part.
   */
  public ObjectNode layout(Problem problem) {
    if (layout == null) {
      return Json.object();
    }
    try {
      GivenLayout given = GivenLayout.read(formats, source(layout), problem);
      return ScenarioBody.of(given.problem(), given.layout());
    } catch (InputException fault) {
      throw refusal(fault);
    }
  }

  /** What to call the problem: its title, or else after its files. */
  public String name(Problem problem) {
    String fromFiles =
        files.size() == 1
            ? files.get(0).getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "")
            : "Problem of " + files.size() + " files";
    String title = problem.attributes().getOrDefault("title", "").strip();
    return title.isEmpty() ? fromFiles : title;
  }

  private void note(String line) {
    if (notes.size() < MAX_NOTES) {
      notes.add(withoutPaths(line));
    }
  }

  private HttpError refusal(InputException fault) {
    HttpError error =
        UNPROCESSABLE
            .because(withoutPaths(detail(fault)))
            .with("notes", Json.tree(notes))
            .with("reason", Json.tree(withoutPaths(fault.reason())))
            .with("remedies", remedies(fault));
    fault
        .place()
        .map(this::withoutPaths)
        .ifPresent(
            place -> {
              error.with("place", Json.tree(place));
              Excerpt.around(place, files, settings.getOrDefault("encoding", ""))
                  .ifPresent(cells -> error.with("excerpt", cells));
            });
    return error;
  }

  /** The message, with its remedies as a request gives them rather than a command line. */
  private static String detail(InputException fault) {
    String detail = String.valueOf(fault.getMessage());
    // From the last, since the words of one remedy may begin those of another.
    for (int i = fault.remedies().size() - 1; i >= 0; i--) {
      InputException.Remedy remedy = fault.remedies().get(i);
      String value = remedy.value().isEmpty() ? "" : "=" + remedy.value();
      int at = detail.lastIndexOf(remedy.asOption());
      detail =
          detail.substring(0, at)
              + ("give read." + remedy.setting() + value + " " + remedy.purpose()).strip()
              + detail.substring(at + remedy.asOption().length());
    }
    return detail;
  }

  private ArrayNode remedies(InputException fault) {
    ArrayNode list = Json.MAPPER.createArrayNode();
    for (InputException.Remedy remedy : fault.remedies()) {
      list.addObject()
          .put("setting", remedy.setting())
          .put("value", withoutPaths(remedy.value()))
          .put("purpose", withoutPaths(remedy.purpose()));
    }
    return list;
  }

  private String withoutPaths(String text) {
    return text.replace(folder + File.separator, "")
        .replace(temporary.folder() + File.separator, "");
  }

  @Override
  public void close() throws IOException {
    temporary.close();
  }
}
