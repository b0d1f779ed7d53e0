package org.standort.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What computed one term of a result, so that its cost can be had again.
 *
 * @param term the term's name
 * @param evaluator the evaluator's class
 * @param version that of the bundle or jar which holds the class; empty if that states none
 * @param parameters the value of each parameter that the evaluator declares, set or default
 */
public record TermOrigin(
    String term, String evaluator, String version, Map<String, String> parameters) {
  /** Copies the parameters, in their order. */
  public TermOrigin {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }
}
