package org.standort.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.standort.model.InputException.Remedy;

class InputExceptionTest {
  @Test
  void theMessageNamesOptionsQuotedForAShell() {
    InputException doubt =
        new InputException("a.csv!B1", "\"x; y\" is unclear")
            .withRemedies(
                new Remedy("totals", "skip", "if it is a sum"),
                new Remedy("ignore", "Bob's a.csv!B1", ""));
    assertEquals(
        "a.csv!B1: \"x; y\" is unclear; give --totals skip if it is a sum,"
            + " or give --ignore 'Bob'\\''s a.csv!B1'",
        doubt.getMessage());
  }

  @Test
  void aRemedyFollowsOtherAdviceAsAnAlternative() {
    InputException doubt =
        new InputException("it is unclear; rename it")
            .withRemedies(new Remedy("flows", "", "FILE"));
    assertEquals("it is unclear; rename it, or give --flows FILE", doubt.getMessage());
  }
}
