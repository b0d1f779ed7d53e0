package org.standort.format.report.plan;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.standort.api.SolutionWriter;
import org.standort.api.TradeoffWriter;
import org.standort.format.proposal.BusinessCase;
import org.standort.format.proposal.Proposal;
import org.standort.format.report.chart.TradeoffSvg;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Markup;
import org.standort.format.report.draw.Palette;
import org.standort.format.report.draw.Xy;
import org.standort.model.Names;
import org.standort.model.Solution;

/** The floor before and after, as one drawing without style sheets, so that editors can take it. */
@Component(service = SolutionWriter.class, property = "org.standort.format=svg")
public final class SvgPlanWriter implements TradeoffWriter {
  private static final double MARGIN = 24;
  private static final double HEADING = 36;
  private static final double LINE = 17;
  private static final int KEY_COLUMNS = 5;

  /** For the container and the service loader. */
  public SvgPlanWriter() {}

  @Override
  public String name() {
    return "svg";
  }

  @Override
  public String description() {
    return "a drawing of the floor before and after";
  }

  @Override
  public List<String> extensions() {
    return List.of("svg");
  }

  @Override
  public String mediaType() {
    return "image/svg+xml";
  }

  @Override
  public void writeTradeoff(Solution solution, OutputStream out) throws IOException {
    TradeoffSvg.write(solution, out);
  }

  @Override
  public void writeSolution(Solution solution, OutputStream out) throws IOException {
    Scene scene = new Scene(solution);
    String title = solution.problem().attributes().getOrDefault("title", "Layout");
    Proposal proposal = new Proposal(BusinessCase.of(solution));
    List<Scene.Drawing> drawings = new ArrayList<>(scene.drawings());
    if (scene.omitsNames()) {
      List<Scene.Drawing> details = scene.details();
      drawings.addAll(details.size() > 1 ? details : List.of());
    }
    List<Integer> key = Scene.numbered(drawings);
    Optional<PrintScale> scale = PrintScale.of(solution.problem(), drawings.get(0).side());
    List<String> notes =
        Stream.of(
                proposal.breach().stream(),
                proposal.warnings().stream().map(warning -> "Warning: " + warning),
                scene.notes().stream(),
                scale.map(PrintScale::note).stream())
            .flatMap(Function.identity())
            .flatMap(note -> Lettering.wrap(note, 12, Scene.WIDTH).stream())
            .toList();
    double plans =
        HEADING + Scene.LEGEND_HEIGHT + drawings.stream().mapToDouble(SvgPlanWriter::step).sum();
    double width = Scene.WIDTH + 2 * MARGIN;
    double height = plans + LINE * (1 + notes.size() + rows(key)) + 2 * MARGIN;
    Markup svg = new Markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    svg.nest(
        "svg",
        () -> {
          svg.text("title", title);
          svg.empty("rect", "width", width, "height", height, "fill", Palette.PAPER);
          shifted(svg, 0, () -> plans(svg, scene, drawings, title));
          shifted(svg, plans + 6, () -> footer(svg, notes, key, solution.problem().facilities()));
        },
        "xmlns",
        "http://www.w3.org/2000/svg",
        "width",
        scale.map(known -> known.onPaper(width)).orElse(Markup.pixels(width)),
        "height",
        scale.map(known -> known.onPaper(height)).orElse(Markup.pixels(height)),
        "viewBox",
        "0 0 " + new Xy(width, height),
        "font-family",
        Lettering.FONT);
    svg.writeTo(out);
  }

  private static double step(Scene.Drawing drawing) {
    return HEADING + drawing.side().height();
  }

  private static int rows(List<Integer> key) {
    return (key.size() + KEY_COLUMNS - 1) / KEY_COLUMNS;
  }

  private static void shifted(Markup svg, double down, Runnable content) {
    svg.nest("g", content, "transform", "translate(" + new Xy(MARGIN, MARGIN + down) + ")");
  }

  private static void plans(Markup svg, Scene scene, List<Scene.Drawing> drawings, String title) {
    Lettering.bold(svg, Lettering.fit(title, 22, Scene.WIDTH), new Xy(0, 20), 22, "start");
    svg.nest(
        "g",
        () -> scene.legend(svg, scene.drawings()),
        "transform",
        "translate(0 " + HEADING + ")");
    double top = 2 * HEADING + Scene.LEGEND_HEIGHT;
    for (Scene.Drawing drawing : drawings) {
      Lettering.bold(svg, drawing.title(), new Xy(0, top - 9), 15, "start");
      svg.nest("g", () -> drawing.draw(svg), "transform", "translate(" + new Xy(0, top) + ")");
      top += step(drawing);
    }
  }

  private static void footer(Markup svg, List<String> notes, List<Integer> key, Names names) {
    for (int line = 0; line < notes.size(); line++) {
      Lettering.plain(svg, notes.get(line), new Xy(0, LINE * (line + 1)), 12, "start");
    }
    double columnWidth = Scene.WIDTH / KEY_COLUMNS;
    for (int at = 0; at < key.size(); at++) {
      int column = at / rows(key);
      Xy place = new Xy(28 + column * columnWidth, LINE * (notes.size() + 2 + at % rows(key)));
      Lettering.bold(svg, Integer.toString(key.get(at) + 1), place, 11, "end");
      String name = Lettering.fit(names.get(key.get(at)), 11, columnWidth - 36);
      Lettering.plain(svg, name, place.plus(6, 0), 11, "start");
    }
  }
}
