package org.standort.engine.jobs;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class StallWatchTest {
  private final StallWatch watch = StallWatch.byDefault(2, 100);

  @Test
  void aStallTakesBothTheTimeAndTheSteps() {
    assertFalse(watch.hasStalled(0, 0, 50, 10, 0));
    assertFalse(watch.hasStalled(1, 500, 50, 10, 0));
    assertFalse(watch.hasStalled(2, 600, 49, 10, 0));
    assertFalse(watch.hasStalled(9, 699, 49, 10, 0));
    assertTrue(watch.hasStalled(9, 700, 49, 10, 0));
  }

  @Test
  void aProofThatRaisesTheBoundHasNotStalled() {
    assertFalse(watch.hasStalled(0, 0, 50, 10, 0));
    assertFalse(watch.hasStalled(3, 500, 50, 11, 0));
    assertTrue(watch.hasStalled(5, 900, 50, 11, 0));
  }

  @Test
  void onlyTheDefaultWaitsForAProofThatRepeatsItsBound() {
    assertFalse(watch.hasStalled(0, 0, 50, 10, 1));
    assertFalse(watch.hasStalled(3, 500, 50, 10, 2));
    assertTrue(watch.hasStalled(5, 900, 50, 10, 2));
    StallWatch given = StallWatch.given(2);
    assertFalse(given.hasStalled(0, 0, 50, 10, 1));
    assertTrue(given.hasStalled(3, 0, 50, 10, 2));
  }
}
