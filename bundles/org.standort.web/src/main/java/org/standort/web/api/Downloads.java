package org.standort.web.api;

import static org.standort.web.http.HttpError.Status.BAD_REQUEST;
import static org.standort.web.http.HttpError.Status.NOT_FOUND;
import static org.standort.web.http.HttpError.Status.UNPROCESSABLE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.standort.api.Format;
import org.standort.api.Formats;
import org.standort.api.ProblemWriter;
import org.standort.api.SolutionWriter;
import org.standort.format.common.RuleParts;
import org.standort.format.table.template.Template;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.web.http.Query;
import org.standort.web.http.Reply;
import org.standort.web.store.TemporaryFolder;

/** Results and problems as files, in the format that the parameter {@code format} names. */
final class Downloads {
  static final List<String> PARAMETERS = List.of("format");

  /** Containers limit the size of all headers together to a few kilobytes. */
  private static final int MAX_NOTES_LENGTH = 600;

  private static final String WORKBOOK =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  private static final int MAX_STEM_LENGTH = 60;

  private final Formats formats;

  Downloads(Formats formats) {
    this.formats = formats;
  }

  Reply result(Solution solution, String name, Query query) throws IOException {
    SolutionWriter writer = chosen(SolutionWriter.class, query);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writer.writeSolution(solution, out);
    return Reply.download(
        stem(name) + " layout" + suffix(writer), writer.mediaType(), out.toByteArray());
  }

  /** A format that makes a folder is sent as a zip file. */
  Reply problem(Problem problem, String name, Query query) throws IOException {
    ProblemWriter writer = chosen(ProblemWriter.class, query);
    if (problem.hall().isPresent() && !writer.knowsHalls()) {
      throw UNPROCESSABLE.because(
          "the format \""
              + writer.name()
              + "\" cannot hold a hall; take json, or another that /services marks with knowsHalls");
    }
    List<String> notes = new ArrayList<>();
    try (TemporaryFolder temporary = new TemporaryFolder()) {
      Path path = temporary.folder().resolve("problem" + suffix(writer));
      writer.writeProblem(problem, path, notes::add);
      RuleParts.droppedBy(writer, problem).ifPresent(notes::add);
      Reply reply =
          Files.isDirectory(path)
              ? Reply.download(stem(name) + ".zip", "application/zip", zipped(path))
              : Reply.download(
                  stem(name) + suffix(writer), writer.mediaType(), Files.readAllBytes(path));
      String said = cut(String.join("; ", notes), MAX_NOTES_LENGTH);
      return notes.isEmpty() ? reply : reply.header("Standort-Notes", Reply.encoded(said));
    }
  }

  static Reply template(String id) throws IOException {
    Template template =
        Template.named(id)
            .orElseThrow(
                () ->
                    NOT_FOUND.because("there is no template \"" + id + "\"; /services lists them"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    template.writeWorkbook(out);
    return Reply.download(template.id() + ".xlsx", WORKBOOK, out.toByteArray());
  }

  private <T extends Format> T chosen(Class<T> kind, Query query) {
    String name = query.get("format").orElse("json");
    List<T> running = formats.list(kind);
    return Stream.concat(
            running.stream().filter(format -> format.name().equals(name)),
            running.stream().filter(format -> format.extensions().contains(name)))
        .findFirst()
        .orElseThrow(
            () ->
                BAD_REQUEST.because(
                    "there is no format \"%s\"; use one of %s"
                        .formatted(
                            name, String.join(", ", running.stream().map(Format::name).toList()))));
  }

  private static String stem(String name) {
    return cut(name, MAX_STEM_LENGTH);
  }

  /** The text's first characters. */
  static String cut(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }

  private static String suffix(Format format) {
    return format.extensions().isEmpty() ? "" : "." + format.extensions().get(0);
  }

  private static byte[] zipped(Path folder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes);
        Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
        zip.putNextEntry(new ZipEntry(folder.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, zip);
      }
    }
    return bytes.toByteArray();
  }
}
