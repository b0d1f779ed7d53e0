package org.standort.format.report.draw;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.standort.model.Numbers;

/**
 * Builds markup that is both HTML and well-formed XML. Text and attribute values are always
 * escaped; only tags and attribute names, which are constants, are not. Attributes are given as
 * name, value, name, value.
 */
public final class Markup implements Canvas {
  /** Longer text is cut off, so that no name can swell a page. */
  private static final int MAX_TEXT = 600;

  private final StringBuilder out;

  /** Starts with a document type or XML declaration. */
  public Markup(String prolog) {
    out = new StringBuilder(prolog).append('\n');
  }

  @Override
  public void nest(String tag, Runnable children, Object... attributes) {
    start(tag, attributes).append('>');
    children.run();
    out.append("</").append(tag).append(">\n");
  }

  @Override
  public void text(String tag, String text, Object... attributes) {
    start(tag, attributes).append('>');
    escape(Lettering.shorten(text, MAX_TEXT));
    out.append("</").append(tag).append('>');
  }

  /** An SVG shape, or an HTML element that has no end tag. */
  @Override
  public void empty(String tag, Object... attributes) {
    start(tag, attributes).append("/>");
  }

  /** The page's own style sheet, as it is. */
  public void style(String css) {
    out.append("<style>").append(css).append("</style>\n");
  }

  /** Writes the markup, and leaves the stream open. */
  public void writeTo(OutputStream stream) throws IOException {
    stream.write(out.toString().getBytes(UTF_8));
    stream.flush();
  }

  /** A coordinate, to a tenth of a pixel. */
  public static String pixels(double value) {
    return Numbers.format(Math.round(value * 10) / 10.0);
  }

  static String value(Object attribute) {
    return attribute instanceof Double length ? pixels(length) : attribute.toString();
  }

  private StringBuilder start(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int at = 0; at < attributes.length; at += 2) {
      out.append(' ').append(attributes[at]).append("=\"");
      escape(value(attributes[at + 1]));
      out.append('"');
    }
    return out;
  }

  private void escape(String text) {
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(isLegal(c) ? c : ' ');
              }
            });
  }

  private static boolean isLegal(int c) {
    return !Character.isISOControl(c)
        && Character.getType(c) != Character.SURROGATE
        && c != 0xFFFE
        && c != 0xFFFF;
  }
}
