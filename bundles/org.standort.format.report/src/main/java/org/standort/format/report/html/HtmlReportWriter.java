package org.standort.format.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.standort.api.SolutionWriter;
import org.standort.api.TradeoffWriter;
import org.standort.format.report.draw.Markup;
import org.standort.model.Solution;

/** The report as one file, whose policy allows nothing but its own style sheet. */
@Component(service = SolutionWriter.class, property = "org.standort.format=html")
public final class HtmlReportWriter implements TradeoffWriter {
  /** For the container and the service loader. */
  public HtmlReportWriter() {}

  @Override
  public String name() {
    return "html";
  }

  @Override
  public String description() {
    return "the proposal with floor plans, stages and charts, in one file";
  }

  @Override
  public List<String> extensions() {
    return List.of("html", "htm");
  }

  @Override
  public String mediaType() {
    return "text/html; charset=utf-8";
  }

  @Override
  public void writeSolution(Solution solution, OutputStream out) throws IOException {
    write(solution, out, html -> new Report(html, solution).write());
  }

  @Override
  public void writeTradeoff(Solution solution, OutputStream out) throws IOException {
    write(solution, out, html -> TradeoffPage.write(html, solution));
  }

  private static void write(Solution solution, OutputStream out, Consumer<Markup> body)
      throws IOException {
    String css = styleSheet();
    Markup html = new Markup("<!DOCTYPE html>");
    html.nest(
        "html",
        () -> {
          html.nest("head", () -> head(html, Sections.title(solution.problem()), css));
          html.nest("body", () -> html.nest("main", () -> body.accept(html)));
        },
        "lang",
        "en");
    html.writeTo(out);
  }

  private static void head(Markup html, String title, String css) {
    String policy =
        "default-src 'none'; style-src 'sha256-%s'; base-uri 'none'; form-action 'none'"
            .formatted(sha256(css));
    html.empty("meta", "charset", "utf-8");
    html.empty("meta", "http-equiv", "Content-Security-Policy", "content", policy);
    html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.text("title", title);
    html.style(css);
  }

  /** With line ends as browsers see them, or the hash would not match. */
  private static String styleSheet() throws IOException {
    try (InputStream in = HtmlReportWriter.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).replace("\r", "");
    }
  }

  private static String sha256(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError("every Java platform has SHA-256", impossible);
    }
  }
}
