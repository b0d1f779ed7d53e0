package org.standort.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** An open floor, and the sizes of the facilities that are to be laid out on it, by their names. */
public final class Hall {
  /** The most facilities that a hall may have. */
  static final int MAX_FACILITIES = 500;

  /** The share by which an area, or a length of the hall's longer side, may be off. */
  static final double EXACTNESS = 1e-6;

  private final Builder parts;

  /** How the distance between two centres is measured. */
  public enum Metric {
    /** Along x, plus along y. */
    RECTILINEAR,
    /** In a straight line. */
    EUCLIDEAN;

    /** The distance between the centres of two rectangles. */
    public double distance(Rectangle a, Rectangle b) {
      double x = a.centreX() - b.centreX();
      double y = a.centreY() - b.centreY();
      return this == EUCLIDEAN ? Math.sqrt(x * x + y * y) : Math.abs(x) + Math.abs(y);
    }
  }

  /**
   * Floor that stays free of facilities: a column, an aisle, or what an L-shaped hall lacks.
   *
   * @param name what drawings and messages call it; may be empty
   * @param rectangle where it is
   */
  public record Obstacle(String name, Rectangle rectangle) {}

  private Hall(Builder parts) {
    this.parts = parts;
  }

  /**
   * Starts a hall, whose lower left corner is at 0, 0.
   *
   * @throws InputException if a side is not above 0
   */
  public static Builder builder(double width, double depth) {
    return new Builder().sides(width, depth);
  }

  /** A builder that starts from this hall. */
  public Builder toBuilder() {
    return parts.copy();
  }

  /** Its length along x. */
  public double width() {
    return parts.width;
  }

  /** Its length along y. */
  public double depth() {
    return parts.depth;
  }

  /** How distances are measured; by default rectilinear. */
  public Metric metric() {
    return parts.metric;
  }

  /** The obstacles. They may overlap each other and reach beyond the walls. */
  public List<Obstacle> obstacles() {
    return Collections.unmodifiableList(parts.obstacles);
  }

  /** The area within the walls that no obstacle covers. */
  public double openArea() {
    List<Rectangle> upwards =
        obstacles().stream()
            .map(Obstacle::rectangle)
            .sorted(Comparator.comparingDouble(Rectangle::y))
            .toList();
    double[] edges =
        upwards.stream()
            .flatMapToDouble(each -> DoubleStream.of(each.x(), each.x() + each.width()))
            .map(x -> Math.max(0, Math.min(width(), x)))
            .sorted()
            .distinct()
            .toArray();
    Sum open = new Sum();
    open.add(width() * depth());
    for (int strip = 1; strip < edges.length; strip++) {
      double reached = 0;
      for (Rectangle each : upwards) {
        double top = Math.min(depth(), each.y() + each.depth());
        double low = Math.max(reached, each.y());
        if (each.x() <= edges[strip - 1] && each.x() + each.width() >= edges[strip] && top > low) {
          open.add((low - top) * (edges[strip] - edges[strip - 1]));
          reached = top;
        }
      }
    }
    return Math.max(0, open.value());
  }

  /** Each facility's size. */
  public Map<String, Size> sizes() {
    return Collections.unmodifiableMap(parts.sizes);
  }

  /** The blocks that must be just here. */
  public Map<String, Rectangle> fixed() {
    return Collections.unmodifiableMap(parts.fixed);
  }

  /** Where facilities stand today. It may break the rules; a new facility has no entry. */
  public Map<String, Footprint> current() {
    return Collections.unmodifiableMap(parts.current);
  }

  /** The step of the grid on which the solver puts the lower left corner of each block it moves. */
  public OptionalDouble snap() {
    return parts.snap;
  }

  /** The length by which a layout may miss a rule: a millionth of the longer wall. */
  public double tolerance() {
    return EXACTNESS * Math.max(width(), depth());
  }

  /** Whether two rectangles are the same, but for the {@link #tolerance}. */
  public boolean coincide(Rectangle a, Rectangle b) {
    double tolerance = tolerance();
    return Math.abs(a.x() - b.x()) <= tolerance
        && Math.abs(a.y() - b.y()) <= tolerance
        && Math.abs(a.width() - b.width()) <= tolerance
        && Math.abs(a.depth() - b.depth()) <= tolerance;
  }

  private List<?> contents() {
    return List.of(width(), depth(), metric(), obstacles(), sizes(), fixed(), current(), snap());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hall that && contents().equals(that.contents());
  }

  @Override
  public int hashCode() {
    return sizes().hashCode();
  }

  @Override
  public String toString() {
    return Numbers.format(width()) + " by " + Numbers.format(depth());
  }

  /** Collects a hall's parts. The problem checks the names. */
  public static final class Builder {
    private final List<Obstacle> obstacles = new ArrayList<>();
    private final Map<String, Size> sizes = new LinkedHashMap<>();
    private final Map<String, Rectangle> fixed = new LinkedHashMap<>();
    private final Map<String, Footprint> current = new LinkedHashMap<>();
    private double width;
    private double depth;
    private Metric metric = Metric.RECTILINEAR;
    private OptionalDouble snap = OptionalDouble.empty();

    private Builder() {}

    /**
     * Sets {@link Hall#width} and {@link Hall#depth}.
     *
     * @throws InputException if one is not above 0
     */
    public Builder sides(double newWidth, double newDepth) {
      width = ProblemData.positive("the hall's width", newWidth);
      depth = ProblemData.positive("the hall's depth", newDepth);
      return this;
    }

    /** Sets {@link Hall#metric}. */
    public Builder metric(Metric value) {
      metric = value;
      return this;
    }

    /** Adds to {@link Hall#obstacles}. */
    public Builder obstacle(String name, Rectangle rectangle) {
      obstacles.add(new Obstacle(name, rectangle));
      return this;
    }

    /** Sets a facility's size. */
    public Builder size(String facility, Size size) {
      sizes.put(facility, size);
      return this;
    }

    /** Fixes a facility's block. */
    public Builder fix(String facility, Rectangle block) {
      fixed.put(facility, block);
      return this;
    }

    /** Frees a facility's block, if it is fixed. */
    public Builder unfix(String facility) {
      fixed.remove(facility);
      return this;
    }

    /** Says where a facility stands today. */
    public Builder current(String facility, Footprint place) {
      current.put(facility, place);
      return this;
    }

    /**
     * Sets {@link Hall#snap}.
     *
     * @throws InputException if the step is not above 0
     */
    public Builder snap(double step) {
      snap = OptionalDouble.of(ProblemData.positive("the step of the grid", step));
      return this;
    }

    /** The hall. The builder stays usable. */
    public Hall build() {
      return new Hall(copy());
    }

    private Builder copy() {
      Builder copy = new Builder().sides(width, depth).metric(metric);
      copy.obstacles.addAll(obstacles);
      copy.sizes.putAll(sizes);
      copy.fixed.putAll(fixed);
      copy.current.putAll(current);
      copy.snap = snap;
      return copy;
    }
  }
}
