package org.standort.model.text;

import java.math.BigDecimal;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shares as users write them. */
public final class Shares {
  /** The attribute that says by how much volumes may differ from the plan. */
  public static final String VOLUME_VARIATION = "volume-variation";

  private static final Pattern SHARE = Pattern.compile("(\\d{0,20}[.,]?\\d{1,20})\\h*(%?)");

  private Shares() {}

  /** The value of {@code 20%} or {@code 0.2}; empty for other text, and beyond 100%. */
  public static OptionalDouble parse(String text) {
    Matcher share = SHARE.matcher(text.strip());
    if (!share.matches()) {
      return OptionalDouble.empty();
    }
    BigDecimal number = new BigDecimal(share.group(1).replace(',', '.'));
    double value = number.movePointLeft(share.group(2).isEmpty() ? 0 : 2).doubleValue();
    return value <= 1 ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** A problem's {@link #VOLUME_VARIATION}, by default 20%; empty if it is no share. */
  public static OptionalDouble volumeVariation(Map<String, String> attributes) {
    return parse(attributes.getOrDefault(VOLUME_VARIATION, "20%"));
  }
}
