package org.standort.engine.moves;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class WorkLimitTest {
  /** The tenths of a second for which work goes on, at so much work in each. */
  private static long tenths(boolean late, long work) {
    long[] tenths = {0};
    WorkLimit limit = new WorkLimit(late, () -> tenths[0] * 100_000_000);
    while (limit.spend(work)) {
      tenths[0]++;
    }
    return tenths[0];
  }

  @Test
  void endsSoonAfterATimeLimitHoweverSlowTheMachine() {
    assertEquals(3, tenths(true, 100_000));
    assertEquals(7, tenths(true, 10_000));
  }

  @Test
  void takesLongerIfTheSearchEndedInTime() {
    assertEquals(26, tenths(false, 100_000));
  }
}
