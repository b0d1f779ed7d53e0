package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Limits and costs that a planner may have forgotten, misspelt or left in a note. */
class ForgottenValuesTest extends InputFolder {
  @BeforeEach
  void putPlant() throws IOException {
    putClean();
    put("facilities.csv", "facility,area|Saw,1|Lathe,2|Mill,3");
    put("locations.csv", "location,area,offers|Bay 1,9,crane|Bay 2,9,|Bay 3,9,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "facilities~facility,area|Saw,1|Lathe,2~Mill, taken to fit anywhere",
        "facilities~facility,area,needs|Saw,1,crane|Lathe,2,~Mill, taken to need nothing",
        "facilities~facility,current,move cost|Saw,Bay 1,5|Lathe,Bay 2,|Mill,Bay 3,0~Lathe, taken to move for free",
        "locations~location,area|Bay 1,9|Bay 3,9~Bay 2, so anything fits"
      })
  void theFewWithoutAValueAreNamed(String kind, String table, String warning) throws IOException {
    put(kind + ".csv", table);
    assertWarned(read(), "has nothing for " + warning);
    assertTrue(read().allows(2, 1));
  }

  @Test
  void aDashOrAPinOrManyBlanksAreMeant() throws IOException {
    for (String rows :
        List.of("Saw,1,|Lathe,2,|Mill,-,", "Saw,1,|Lathe,2,|Mill,,Bay 1", "Saw,1,")) {
      put("facilities.csv", "facility,area,pinned|" + rows);
      assertEquals(List.of(), read().origin().warnings());
    }
  }

  @Test
  void eachNoteThatReadsLikeALimitIsNamed() throws IOException {
    put("facilities.csv", "facility,notes|Saw,must not move|Lathe,old|Mill,needs crane");
    put("settings.csv", "setting,value,notes|title,Shop,draft 2|max-moves,,max 8");
    assertWarned(read(), "facilities.csv!B2", "must not move", "\"needs crane\" in B4");
    assertWarned(read(), "settings.csv!C3", "max 8");
  }

  @Test
  void moveCostsInAnotherMoneyAreWarnedOfAndStopABudget() throws IOException {
    put("facilities.csv", "facility,current,move cost [kEUR]|Saw,Bay 1,5");
    put("settings.csv", "setting,value|unit.cost,EUR/year");
    assertWarned(read(), "kEUR", "EUR/year");
    put("settings.csv", "setting,value|unit.cost,EUR/year|budget,45000");
    assertRefused("settings.csv!B3", "kEUR", "never converted");
    put("settings.csv", "setting,value|unit.cost,k€ a year|budget,45");
    assertEquals(45, read().budget().orElseThrow());
  }

  @Test
  void aNeedThatSoundsLikeAnOfferIsADoubt() throws IOException {
    put("facilities.csv", "facility,needs|Saw,crain");
    assertRefused("facilities.csv!B2", "did you mean \"crane\"");
    assertFalse(read("similar-names=distinct").allows(0, 0));
  }

  @Test
  void routingsWithoutAProductAreWarnedOf() throws IOException {
    putClean();
    put("routings.csv", "product,volume,route");
    assertWarned(read(), "routings.csv!A1", "no flows");
  }

  @Test
  void aMachineThatOneStepAloneNamesIsWarnedOfWhereTheOthersAreListed() throws IOException {
    put("routings.csv", "product,volume,route|A,5,Saw > Lathe > Mill|B,7,Saw > Turning > Mill");
    put("facilities.csv", "facility|Saw|Lathe|Mill");
    assertWarned(read(), "routings.csv!C3", "Turning");
    put("facilities.csv", "facility|Saw|Lathe|Mill|Turning");
    assertFalse(read().origin().warnings().toString().contains("Turning"));
  }
}
