package org.standort.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.standort.model.InputException;
import org.standort.model.time.Durations;

class OptionsTest {
  @ParameterizedTest
  @CsvSource({"500ms,500", "10s,10000", "2,2000", "1.5m,90000", "2 min,120000", "1H,3600000"})
  void durationsAreReadAsUsersWriteThem(String text, long millis) {
    assertEquals(Duration.ofMillis(millis), Durations.parse(text));
  }

  @Test
  void valuesOutOfRangeAreRefused() {
    Options options = Options.defaults();
    assertThrows(InputException.class, () -> Durations.parse("-1s"));
    assertThrows(InputException.class, () -> options.withTimeLimit(Duration.ZERO));
    assertThrows(InputException.class, () -> options.withThreads(0));
    assertThrows(InputException.class, () -> options.withMaxSteps(-1));
    assertThrows(InputException.class, () -> options.withTarget(Double.NaN));
  }

  @Test
  void aParameterWithABadNameOrDefaultCannotBeDeclared() {
    assertThrows(IllegalArgumentException.class, () -> Parameter.text("Bad Name", "", ""));
    assertThrows(IllegalArgumentException.class, () -> Parameter.integer("n", 500, 0, 9, ""));
    assertThrows(IllegalArgumentException.class, () -> Parameter.number("n", Double.NaN, 0, 9, ""));
  }

  @Test
  void onlyNumbersHaveARange() {
    Parameter rate = Parameter.number("rate", 1, 0.5, Double.POSITIVE_INFINITY, "");
    assertEquals(OptionalDouble.of(0.5), rate.min());
    assertEquals(OptionalDouble.empty(), rate.max());
    assertEquals(OptionalDouble.of(9), Parameter.integer("n", 1, 0, 9, "").max());
    assertEquals(OptionalDouble.empty(), Parameter.text("t", "", "").min());
  }

  @Test
  void parametersCheckAndNormaliseValues() {
    Parameter restarts = Parameter.integer("restarts", 0, 0, 5000, "");
    assertEquals("1000", restarts.check("1e3"));
    assertEquals(
        "restarts cannot be \"1.5\"; give a whole number from 0 to 5000",
        assertThrows(InputException.class, () -> restarts.check("1.5")).getMessage());
    assertEquals(
        "euclidean",
        Parameter.choice("metric", List.of("rectilinear", "euclidean"), "").check("Euclidean"));
  }
}
