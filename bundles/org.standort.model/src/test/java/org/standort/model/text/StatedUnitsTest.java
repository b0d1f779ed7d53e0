package org.standort.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatedUnitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t/year × 0.1|EUR/year|EUR|false|EUR/year|costs of a single year
          t × 0.1|€ p.a.|EUR|false|€ p.a.|costs of a single year
          Paletten pro Woche × 2|EUR|EUR|false|EUR/week|number of weeks
          pallets/week × 2|EUR|''|false|EUR/week|number of weeks
          pallets/week × 2|''|EUR|true|EUR/week|''
          t/year × EUR/tkm|EUR/year|EUR/year|false|EUR/year|''
          t/year|EUR/year|''|false|EUR/year|''
          t/year × 2|EUR/year|EUR/year|true|EUR/year|takes them to be paid once
          t/week × 2|EUR/week|EUR/a|false|EUR/week|arise each week
          t × 2|kEUR|EUR|true|kEUR|never converted
          pallets/week|EUR|EUR|true|EUR/week|set a transport rate
          EUR/m/week|EUR|EUR|true|EUR/week|''
          t × 2|EUR/tkm|EUR/tkm|false|EUR/tkm|''
          pallets/week × 2|''|''|false|per week|''
          ''|''|''|false|''|''
          """)
  void warnsOnlyWhereTheUnitsShowAMismatch(
      String flow, String cost, String move, boolean horizon, String running, String warning) {
    StatedUnits units =
        new StatedUnits(
            Map.of(
                "unit.flow", flow, "unit.cost", cost, "unit.moveCost", move, "unit.distance", "m"),
            false);
    assertEquals(running, units.runningCost());
    List<String> warnings = units.mismatches(horizon, true);
    assertEquals(warning.isEmpty() ? 0 : 1, warnings.size(), warnings.toString());
    warnings.forEach(each -> assertTrue(each.contains(warning), each));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pallets/week × 0.04|EUR/year|one week's transport counts as a whole year's|EUR/year for each pallets/week × m
          pallets a day|€ p.a.|one day's transport counts as a whole year's|€ p.a. for each pallets a day × m
          t pro Jahr × 2|EUR/year|''|EUR/(t × m)
          t/period|EUR/year|''|EUR/(t × m)
          t/week|EUR|''|EUR/(t × m)
          t/week|''|''|''
          """)
  void volumesAndCostsMustBeForOnePeriod(String flow, String cost, String warning, String rate) {
    StatedUnits units =
        new StatedUnits(Map.of("unit.flow", flow, "unit.cost", cost, "unit.distance", "m"), true);
    assertEquals(warning.isEmpty(), units.periodMismatch().isEmpty());
    assertTrue(units.periodMismatch().orElse("").contains(warning));
    assertEquals(rate, units.rate());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"20%|0.2", "12,5 %|0.125", ".3|0.3", "0|0", "20|-1", "-5%|-1", "101%|-1", "a|-1"})
  void aShareIsAPercentageOrAFraction(String text, double value) {
    assertEquals(value, Shares.parse(text).orElse(-1));
  }
}
