package org.standort.format.report.draw;

import java.util.ArrayList;
import java.util.List;

/** Measures, wraps and sets text in drawings. Widths are estimates for a bold sans-serif face. */
public final class Lettering {
  /** Faces of the same widths, one of which nearly every system has. */
  public static final String FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";

  /** No label is longer, which also bounds the work of fitting one. */
  private static final int MAX_LABEL = 200;

  /** Room for the wider face that a system without those of {@link #FONT} takes. */
  private static final double SLACK = 1.13;

  private Lettering() {}

  /** How wide the text is at the font size. */
  public static double width(String text, double size) {
    return SLACK * size * text.codePoints().limit(MAX_LABEL).mapToDouble(Lettering::width).sum();
  }

  private static double width(int c) {
    if (c >= 0x2E80 || "mMW@%…".indexOf(c) >= 0) {
      return 0.95;
    }
    if (" iljtfrI.,:;'()-/".indexOf(c) >= 0) {
      return 0.32;
    }
    return Character.isUpperCase(c) || c == 'w' ? 0.73 : 0.59;
  }

  /** The text, or its start with an ellipsis, in at most so many characters. */
  public static String shorten(String text, int length) {
    return text.length() <= length || text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }

  /** The text, or its start with an ellipsis, within the width. */
  public static String fit(String text, double size, double width) {
    String fitted = shorten(text, MAX_LABEL);
    for (int length = fitted.length(); length > 0 && width(fitted, size) > width; length--) {
      fitted = shorten(text, length);
    }
    return fitted;
  }

  /** The text in lines, broken between words. A long word makes a long line. */
  public static List<String> wrap(String text, double size, double width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split("(?<=[ /-])", -1)) {
      if (!line.isBlank() && width((line + word).strip(), size) > width) {
        lines.add(line.strip());
        line = "";
      }
      line += word;
    }
    lines.add(line.strip());
    return lines;
  }

  /** Sets a line of plain text; the anchor is {@code start}, {@code middle} or {@code end}. */
  public static void plain(Canvas svg, String text, Xy at, double size, String anchor) {
    set(svg, text, at, size, anchor, Palette.MUTED, "normal");
  }

  /** Sets a line of bold text. */
  public static void bold(Canvas svg, String text, Xy at, double size, String anchor) {
    set(svg, text, at, size, anchor, Palette.INK, "bold");
  }

  private static void set(
      Canvas svg, String text, Xy at, double size, String anchor, String fill, String weight) {
    svg.text(
        "text",
        text,
        "x",
        at.x(),
        "y",
        at.y(),
        "font-size",
        size,
        "text-anchor",
        anchor,
        "fill",
        fill,
        "font-weight",
        weight);
  }
}
