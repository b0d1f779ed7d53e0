package org.standort.model.configuration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.standort.model.InputException;

class ConfiguredValuesTest {
  @interface Settings {
    String[] join();

    int threads();
  }

  @Test
  void aListIsTheSameInEveryForm() {
    for (Object form :
        List.of("1, 2,3", new String[] {"1,2", " 3"}, new int[] {1, 2, 3}, List.of(1L, 2L, 3L))) {
      assertEquals(List.of("1", "2", "3"), ConfiguredValues.list(form));
    }
    assertEquals(List.of(), ConfiguredValues.list(" "));
    assertEquals(List.of(), ConfiguredValues.list(new String[0]));
  }

  @Test
  void aSingleValueKeepsItsCommas() {
    for (Object form : List.of("a,b", new String[] {"a,b"}, List.of("a,b"))) {
      assertEquals("a,b", ConfiguredValues.single("data", form));
    }
  }

  @Test
  void aKeyForOneValueRefusesNoneAndSeveral() {
    ConfiguredValues.checkSingles(Map.of("join", List.of("a", "b"), "threads", 2), Settings.class);
    assertEquals("threads takes one value, but has [2, 4]", refusal(new int[] {2, 4}));
    assertEquals("threads takes one value, but has []", refusal(List.of()));
  }

  private static String refusal(Object threads) {
    Map<String, ?> properties = Map.of("threads", threads);
    return assertThrows(
            InputException.class, () -> ConfiguredValues.checkSingles(properties, Settings.class))
        .getMessage();
  }
}
