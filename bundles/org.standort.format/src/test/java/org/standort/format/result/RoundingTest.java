package org.standort.format.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "88|88",
        "11291952659304|11,291,952,659,304",
        "373443.71408|373,444",
        "0.07616|0.07616",
        "0.30000000000000004|0.3",
        "-12.5|−12.5",
        "1e100|1.000e+100"
      })
  void groupsDigitsAndKeepsAtLeastFour(double value, String expected) {
    assertEquals(expected, Figures.of(value));
  }

  @Test
  void aColumnSharesItsDecimalsButHidesNoValue() {
    Rounding rounding = new Rounding(12, 3.25, 0.0001);
    assertEquals("12.00", rounding.format(12));
    assertEquals("0.0001", rounding.format(0.0001));
  }
}
