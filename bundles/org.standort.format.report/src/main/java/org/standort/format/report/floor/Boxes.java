package org.standort.format.report.floor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.standort.format.report.draw.Canvas;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Xy;
import org.standort.format.report.site.SitePlan;
import org.standort.format.result.Flow;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** Locations as boxes that hold their facility's name or number. */
final class Boxes extends LocationMarks {
  private static final int MAX_FONT = 14;
  private static final int MIN_FONT = 9;

  /** A single name is set as small as this before it is cut short. */
  private static final double TIGHT_FONT = 7;

  /** Lower boxes are taken for dots. */
  private static final double MIN_HEIGHT = 8;

  private static final double LEADING = 1.12;
  private static final double PADDING = 6;

  /** The share of labels that must fit whole; the others are cut short. */
  private static final double MOST = 0.8;

  private final List<String> labels;
  private final Labels kind;
  private final int font;

  private Boxes(Problem problem, SitePlan site, Frame frame, Labels kind, int font) {
    super(problem, site, frame);
    this.kind = kind;
    labels =
        kind == Labels.NUMBERS
            ? IntStream.rangeClosed(1, problem.facilities().size())
                .mapToObj(Integer::toString)
                .toList()
            : problem.facilities().asList();
    this.font = font;
  }

  static Optional<Marks> named(Problem problem, SitePlan site, Frame frame) {
    return fitting(problem, site, frame, Labels.NAMES, MOST);
  }

  static Optional<Marks> numbered(Problem problem, SitePlan site, Frame frame) {
    return fitting(problem, site, frame, Labels.NUMBERS, 1);
  }

  /** Boxes that hold only the names that fit whole. */
  static Optional<Marks> small(Problem problem, SitePlan site, Frame frame) {
    return frame.box().y() < MIN_HEIGHT
        ? Optional.empty()
        : Optional.of(new Boxes(problem, site, frame, Labels.SOME_NAMES, MIN_FONT));
  }

  private static Optional<Marks> fitting(
      Problem problem, SitePlan site, Frame frame, Labels kind, double share) {
    for (int font = MAX_FONT; font >= MIN_FONT; font--) {
      Boxes boxes = new Boxes(problem, site, frame, kind, font);
      long whole = boxes.labels.stream().filter(label -> boxes.fits(label, boxes.font)).count();
      if (whole >= boxes.labels.size() * (font == MIN_FONT ? share : 1)) {
        return Optional.of(boxes);
      }
    }
    return Optional.empty();
  }

  private double room() {
    return size().x() - Math.min(PADDING, size().x() / 10);
  }

  /** Lines of small print: the location's name, and then the move. */
  private int smallLines() {
    return size().y() >= 50 ? 2 : size().y() >= 30 ? 1 : 0;
  }

  private double smallFont() {
    return size().y() >= 62 ? 10.5 : 9;
  }

  private int maxLines(double height) {
    return (int) ((size().y() - 3 - smallLines() * smallFont() * LEADING) / (height * LEADING));
  }

  private boolean fits(String label, double height) {
    List<String> lines = Lettering.wrap(label, height, room());
    return lines.size() <= maxLines(height)
        && lines.stream().allMatch(line -> Lettering.width(line, height) <= room());
  }

  /** The largest font in which the label fits whole, or else the common one. */
  private double fontOf(String label) {
    return DoubleStream.iterate(font, height -> height >= TIGHT_FONT, height -> height - 0.5)
        .filter(height -> fits(label, height))
        .findFirst()
        .orElse(font);
  }

  @Override
  public double arrowWidth() {
    double mark = size().y();
    return Math.max(3, site.aisles().isEmpty() ? Math.min(10, mark / 7) : Math.min(22, mark / 2.6));
  }

  @Override
  Xy centre(int location) {
    return frame.pixel(site.positions().get(location));
  }

  @Override
  Xy size() {
    return frame.box();
  }

  @Override
  public Labels labels() {
    return kind;
  }

  @Override
  public void sample(Canvas svg, LocationStatus status, Xy at) {
    status.box(svg, at, new Xy(22, 15));
  }

  @Override
  public void draw(Canvas svg, Occupancy occupancy, List<Flow> flows, int focus) {
    for (int at = 0; at < problem.locations().size(); at++) {
      int location = at;
      svg.nest(
          "g",
          () -> {
            svg.text("title", occupancy.describe(location));
            occupancy.status(location).box(svg, centre(location), size());
            letter(svg, occupancy, location);
            if (occupancy.isPinned(location)) {
              LocationStatus.pin(
                  svg, centre(location).plus(size().x() / 2 - 6, 8 - size().y() / 2));
            }
          },
          LOCATION,
          location);
    }
  }

  private void letter(Canvas svg, Occupancy occupancy, int location) {
    Xy centre = centre(location);
    double edge = size().y() / 2;
    if (smallLines() > 0 && kind != Labels.SOME_NAMES) {
      small(svg, problem.locations().get(location), centre.plus(0, smallFont() + 1.5 - edge), 12);
    }
    if (smallLines() > 1 && kind != Labels.SOME_NAMES && !occupancy.move(location).isEmpty()) {
      small(svg, occupancy.move(location), centre.plus(0, edge - 4), 0);
    }
    int facility = occupancy.facilityAt(location);
    if (facility != Layout.NONE
        && (kind != Labels.SOME_NAMES || fits(labels.get(facility), font))) {
      double height = fontOf(labels.get(facility));
      List<String> lines = lines(labels.get(facility), height);
      double first =
          height * (0.35 - LEADING * (lines.size() - 1) / 2) + (smallLines() == 1 ? 5 : 0);
      for (int line = 0; line < lines.size(); line++) {
        Xy at = centre.plus(0, first + line * height * LEADING);
        Lettering.bold(svg, lines.get(line), at, height, "middle");
      }
    }
  }

  private void small(Canvas svg, String text, Xy at, double indent) {
    Lettering.plain(
        svg, Lettering.fit(text, smallFont(), room() - indent / 2), at, smallFont(), "middle");
  }

  private List<String> lines(String label, double height) {
    List<String> lines = new ArrayList<>(Lettering.wrap(label, height, room()));
    if (lines.size() > maxLines(height)) {
      List<String> rest = lines.subList(maxLines(height) - 1, lines.size());
      String last = String.join(" ", rest);
      rest.clear();
      lines.add(last);
    }
    return lines.stream().map(line -> Lettering.fit(line, height, room())).toList();
  }
}
