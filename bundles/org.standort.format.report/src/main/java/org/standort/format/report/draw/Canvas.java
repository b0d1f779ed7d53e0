package org.standort.format.report.draw;

/**
 * What a drawing is made on, in the elements of SVG. Attributes are given as name, value, name,
 * value; a {@code Double} is a length in pixels.
 */
public interface Canvas {
  /** An element with children. */
  void nest(String tag, Runnable children, Object... attributes);

  /** An element that holds text. */
  void text(String tag, String text, Object... attributes);

  /** An element without content. */
  void empty(String tag, Object... attributes);
}
