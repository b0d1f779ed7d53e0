package org.standort.format.report.draw;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** An SVG element as data, for a viewer that builds the drawing without parsing markup. */
public record Shape(String tag, Map<String, String> attributes, String text, List<Shape> children) {
  /** The shapes of a drawing, the lowest first. */
  public static List<Shape> of(Consumer<Canvas> drawing) {
    Collector collector = new Collector();
    drawing.accept(collector);
    return collector.shapes;
  }

  private static final class Collector implements Canvas {
    private List<Shape> shapes = new ArrayList<>();

    @Override
    public void nest(String tag, Runnable children, Object... attributes) {
      List<Shape> siblings = shapes;
      shapes = new ArrayList<>();
      siblings.add(new Shape(tag, named(attributes), "", shapes));
      children.run();
      shapes = siblings;
    }

    @Override
    public void text(String tag, String text, Object... attributes) {
      shapes.add(new Shape(tag, named(attributes), text, List.of()));
    }

    @Override
    public void empty(String tag, Object... attributes) {
      text(tag, "", attributes);
    }

    private static Map<String, String> named(Object... attributes) {
      Map<String, String> named = new LinkedHashMap<>();
      for (int at = 0; at < attributes.length; at += 2) {
        named.put(attributes[at].toString(), Markup.value(attributes[at + 1]));
      }
      return named;
    }
  }
}
