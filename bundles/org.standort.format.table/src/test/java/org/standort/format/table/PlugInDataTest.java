package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.standort.model.Problem;

class PlugInDataTest extends InputFolder {
  @Test
  void aListOfPairsKeepsNamesThatLookLikeNumbers() throws IOException {
    put("flows.csv", "From,To,Flow|Saw,Mill,3");
    put("distances.csv", ",1.1,1.10|1.1,0,5|1.10,5,0");
    put("glare.csv", "facility,location,lux|Saw,1.10,2.50|Mill,1.1,4");
    Problem problem = read();
    assertEquals(
        matrix("0,2.5|4,0"),
        problem.table("glare").pairs("lux", problem.facilities(), problem.locations()));
  }

  @Test
  void aPlugInsPairsOfFacilitiesAreNoFlows() throws IOException {
    putClean();
    put("pipes.csv", "From,To,Metres|Saw,Mill,7");
    Problem problem = read("extra=pipes");
    assertEquals(CLEAN.flows(), problem.flows());
    assertEquals(
        matrix("0,0,7|0,0,0|0,0,0"),
        problem.table("pipes").pairs("metres", problem.facilities(), problem.facilities()));
  }

  @Test
  void theSettingsHoldEvaluatorsParameters() throws IOException {
    putClean();
    put("settings.csv", "Setting;Value|set.noise.reach;12,5");
    Problem problem = read();
    assertEquals("12.5", problem.attributes().get("set.noise.reach"));
    assertEquals(List.of(), problem.origin().warnings());
  }
}
