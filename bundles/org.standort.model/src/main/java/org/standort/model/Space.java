package org.standort.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a facility needs, or a location offers: measures, and features such as a crane or a zone. A
 * measure that either side leaves out is no limit.
 */
@SuppressWarnings("EnumOrdinal") // An array, as 25 million placements may have to be checked.
public final class Space {
  /** No measure and no feature. */
  public static final Space UNSTATED = new Space(unstated(), Set.of());

  /** By the measure's ordinal; NaN where it is left out. */
  private final double[] measures;

  private final Set<String> features;

  /** What a location must have at least as much of as its facility. */
  public enum Measure {
    /** The floor area. */
    AREA,
    /** One side; a facility may be turned, so that its width lies along the location's depth. */
    WIDTH,
    /** The other side. */
    DEPTH,
    /** The clear height. */
    HEIGHT,
    /** The load on the floor. */
    LOAD;

    /** The word for it in files and messages, such as {@code area}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private Space(double[] measures, Set<String> features) {
    this.measures = measures;
    this.features = features;
  }

  private static double[] unstated() {
    double[] measures = new double[Measure.values().length];
    Arrays.fill(measures, Double.NaN);
    return measures;
  }

  /**
   * A copy with this measure set.
   *
   * @throws InputException if the value is negative or not finite
   */
  public Space with(Measure measure, double value) {
    double[] changed = measures.clone();
    changed[measure.ordinal()] = ProblemData.notNegative("the " + measure.label(), value);
    return new Space(changed, features);
  }

  /**
   * A copy with this feature added.
   *
   * @throws InputException if it is blank
   */
  public Space with(String feature) {
    if (feature.isBlank()) {
      throw new InputException("a feature is blank; give it a name, such as crane");
    }
    Set<String> changed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    changed.addAll(features);
    changed.add(feature.strip());
    return new Space(measures, Collections.unmodifiableSet(changed));
  }

  /** One measure, if it is stated. */
  public OptionalDouble measure(Measure measure) {
    double value = measures[measure.ordinal()];
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** The features, sorted. Letter case does not tell them apart. */
  public Set<String> features() {
    return features;
  }

  /** Whether a facility with these needs may stand on a location with that offer. */
  boolean fits(Space offer) {
    return measuresFit(offer) && offer.features.containsAll(features);
  }

  /** Whether a location with that offer has the measures that these needs ask for. */
  public boolean measuresFit(Space offer) {
    return !exceeds(Measure.AREA, offer, Measure.AREA)
        && !exceeds(Measure.HEIGHT, offer, Measure.HEIGHT)
        && !exceeds(Measure.LOAD, offer, Measure.LOAD)
        && sidesFit(offer);
  }

  boolean sidesFit(Space offer) {
    return !(exceeds(Measure.WIDTH, offer, Measure.WIDTH)
            || exceeds(Measure.DEPTH, offer, Measure.DEPTH))
        || !(exceeds(Measure.WIDTH, offer, Measure.DEPTH)
            || exceeds(Measure.DEPTH, offer, Measure.WIDTH));
  }

  /** A comparison with NaN is false, so what is left out never exceeds and is never exceeded. */
  boolean exceeds(Measure own, Space offer, Measure theirs) {
    return Limits.exceeds(measures[own.ordinal()], offer.measures[theirs.ordinal()]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Space that
        && Arrays.equals(measures, that.measures)
        && features.equals(that.features);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(measures) + features.size();
  }

  @Override
  public String toString() {
    return Arrays.toString(measures) + features;
  }
}
