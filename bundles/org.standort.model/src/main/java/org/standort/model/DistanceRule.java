package org.standort.model;

/**
 * How near and how far two facilities may stand. In a hall, both limits are on the {@linkplain
 * Rectangle#gap gap}.
 *
 * @param facility one facility's name
 * @param other the other's
 * @param atLeast the least {@linkplain Problem#separation separation}; 0 for no limit
 * @param atMost the most that the longer of the two ways between them may be; infinite for no limit
 */
public record DistanceRule(String facility, String other, double atLeast, double atMost) {
  /**
   * Checks the limits. They may contradict each other, which the solver reports.
   *
   * @throws InputException for a negative limit, or a rule between a facility and itself
   */
  public DistanceRule {
    if (facility.equals(other)) {
      throw new InputException("a rule names " + facility + " twice; name two facilities");
    }
    String pair = " distance between " + facility + " and " + other;
    atLeast = ProblemData.notNegative("the least" + pair, atLeast);
    if (atMost != Double.POSITIVE_INFINITY) {
      atMost = ProblemData.notNegative("the greatest" + pair, atMost);
    }
  }
}
