package org.standort.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.standort.model.Matrix;

class TransportRateTest {
  @ParameterizedTest
  @CsvSource({
    "3, 0.1, 0.3",
    "1.1, 1.1, 1.21",
    "-7, 0.07, -0.49",
    "12, 1e9, 12e9",
    "3, 1e-30, 3e-30",
    "4503599627370497, 0.3, 1351079888211149.1",
    "5, 0, 0"
  })
  void scalesAsDecimalsDo(double flow, double rate, double expected) {
    assertEquals(expected, new TransportRate(rate).scale(Matrix.of(new double[] {flow})).get(0, 0));
  }
}
