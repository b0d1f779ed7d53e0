package org.standort.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScenarioTest {
  private static List<String> names(String... inputs) {
    return Scenario.of(Stream.of(inputs).map(Path::of).toList()).stream()
        .map(Scenario::name)
        .toList();
  }

  @Test
  void aNameIsAsLongAsItTakesToTellItFromTheOthers() {
    assertEquals(List.of("a", "b.1"), names("x/a.json", "x/b.1.xlsx"));
    assertEquals(List.of("a-json", "a-xlsx"), names("a.json", "a.xlsx"));
    assertEquals(List.of("low-plant", "high-plant"), names("low/plant.xlsx", "high/plant.xlsx"));
    assertEquals(List.of("x-a", "y-A"), names("x/a.json", "y/A.json"));
    assertEquals(List.of("a-1", "A-2"), names("a.json", "A.json"));
    assertEquals(List.of("Summary-json"), names("Summary.json"));
  }

  @Test
  void anInputThatIsGivenTwiceCountsOnce() {
    assertEquals(List.of("a"), names("a.json", "./a.json"));
  }
}
