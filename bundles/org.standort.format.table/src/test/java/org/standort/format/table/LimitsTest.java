package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.standort.model.DistanceRule;
import org.standort.model.Origin;
import org.standort.model.Problem;

/**
 * Sizes, needs, rules, the horizon and the budget, and the warnings for limits that are not used.
 */
class LimitsTest extends InputFolder {
  private static final String MOVES = "facility,current,move cost [EUR]|Saw,Bay 1,5";

  @BeforeEach
  void putTables() throws IOException {
    putClean();
  }

  /** The locations that the first facility may stand on, as digits. */
  private String allowed() throws IOException {
    Problem problem = read();
    return IntStream.range(0, 3)
        .filter(location -> problem.allows(0, location))
        .mapToObj(location -> Integer.toString(location + 1))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "area [m2]|Saw,60~area (m²)|Bay 1,59.5|Bay 2,60|Bay 3,-~23",
        "Fläche|Saw,60 qm~Fläche|Bay 1,80 m²|Bay 2,45 m²|Bay 3,-~13",
        "required_area|Saw,60~available area|Bay 1,80|Bay 2,45|Bay 3,45~1",
        "width,depth|Saw,6,2~width,length|Bay 1,2,6|Bay 2,5,5|Bay 3,7,1~1",
        "Breite,Länge|Saw,6,2~Breite,Länge|Bay 1,2,6|Bay 2,5,5|Bay 3,7,2~13",
        "height,weight [t]|Saw,4,12~clear height,max load [t]|Bay 1,3,20|Bay 2,5,10|Bay 3,4,12~3",
        "needs|Saw,Crane; north~offers,zone|Bay 1,crane,South|Bay 2,water;CRANE,North|Bay 3,,North~2",
        "needs|Saw,\"crane, water\"~offers|Bay 1,crane|Bay 2,water; crane|Bay 3,none~2",
        "area|Saw,Machining~area|Bay 1,Paint shop|Bay 2,Store|Bay 3,Store~123"
      })
  void aFacilityGoesOnlyWhereItFits(String needs, String offers, String bays) throws IOException {
    put("facilities.csv", "facility," + needs);
    put("locations.csv", "location," + offers);
    assertEquals(bays, allowed());
    assertEquals(List.of(), read().origin().warnings());
  }

  @Test
  void messagesGetTheUnitsOfSizes() throws IOException {
    put("facilities.csv", "facility,area [m²],width [mm]|Saw,60,2500");
    put("locations.csv", "location,area,width [mm],depth [mm]|Bay 1,45,2000,2000");
    assertEquals(Optional.of("an area of 60 m² and a side of 2500 mm"), read().misfit(0, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "area [m2]|Saw,60~area [sq ft]|Bay 1,500~locations.csv!B1",
        "width [mm]|Saw,2500~depth [m]|Bay 1,5~locations.csv!B1",
        "load|Saw,900 kg~load [t]|Bay 1,5~locations.csv!B1",
        "area|Saw,-3~area|Bay 1,5~facilities.csv!B2",
        "area|Saw,60|Mill,big~area|Bay 1,5~facilities.csv!B3"
      })
  void sizesThatCannotBeComparedAreRefused(String needs, String offers, String place)
      throws IOException {
    put("facilities.csv", "facility," + needs);
    put("locations.csv", "location," + offers);
    assertRefused(place);
  }

  @Test
  void needsThatASemicolonHasSplitAreRefused() throws IOException {
    put("facilities.csv", "facility;needs|Mill;crane|Saw;crane; water|Lathe;crane");
    put("locations.csv", "location,offers|Bay 1,crane");
    assertRefused("facilities.csv!C3", "quotes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "rules~facility,other,at least,at most|saw,Mill,15,|Lathe,Mill,,2.5",
        "Abstandsregeln~Anlage;andere;mindestens;höchstens|Saw;Mill;15;-|Lathe;Mill;;2,5",
        "Distance rules~from,to,min [m],max [m],reason|Saw,Mill,15,,fire|Lathe,Mill,,2.5,",
        "constraints~machine 1,machine 2,min distance,max distance|Saw,Mill,15 m,|Lathe,Mill,,2.5 m"
      })
  void readsRules(String name, String table) throws IOException {
    put(name + ".csv", table);
    assertEquals(
        List.of(
            new DistanceRule("Saw", "Mill", 15, Double.POSITIVE_INFINITY),
            new DistanceRule("Lathe", "Mill", 0, 2.5)),
        read().distanceRules());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "at least|Saw,Mil,5~B2~Mill",
        "at least|Saw,saw,5~B2~twice",
        "at least|Saw,Mill,-5~C2~0 or more",
        "at most [ft]|Saw,Mill,5~C1~never converted"
      })
  void refusesABadRule(String rest, String cell, String cause) throws IOException {
    put("settings.csv", "unit.distance,m|title,Shop");
    put("rules.csv", "facility,other," + rest);
    assertRefused("rules.csv!" + cell, cause);
  }

  @Test
  void aTableWithTheNameAloneStaysForPlugIns() throws IOException {
    put("rules.csv", "group,colour|wet,blue");
    assertEquals(Set.of("rules"), read().tables().keySet());
    assertWarned(read(), "rules.csv!A1", "facility, other, at least");
    assertEquals(List.of(), read("extra=rules").origin().warnings());
  }

  @Test
  void theHorizonAndTheBudgetStayAttributes() throws IOException {
    put("facilities.csv", MOVES);
    put("settings.csv", "setting,value|unit.flow,t/year|Planungshorizont,5 Jahre|Budget,1200 €");
    Problem problem = read();
    assertEquals(5, problem.horizon().orElseThrow());
    assertEquals(1200, problem.budget().orElseThrow());
    assertEquals("1200 €", problem.attributes().get("Budget"));
    assertEquals("EUR", problem.attributes().get("unit.moveCost"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "horizon,3 years~weeks",
        "horizon [years],3~weeks",
        "horizon,0~periods",
        "budget [kEUR],50~never converted",
        "budget,5O0~not a number"
      })
  void refusesABadHorizonOrBudget(String row, String cause) throws IOException {
    put("facilities.csv", MOVES);
    put("settings.csv", "setting,value|unit.flow,pallets per week|" + row);
    assertRefused("settings.csv!B3", cause);
  }

  @Test
  void volumesAreTheFlowsBeforeRatesAndUnitCosts() throws IOException {
    put("flows.csv", "from,to,amount,unit cost|Saw,Lathe,10,1|Saw,Mill,4,3|Saw,Mill,1,2");
    put("settings.csv", "setting,value|transport-rate,0.5");
    assertEquals(matrix("0,5,7|0,0,0|0,0,0"), read().flows());
    assertEquals(matrix("0,10,5|0,0,0|0,0,0"), read().volumes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "facilities~facility,area|Saw,60~facilities.csv!B1",
        "locations~location,height|Bay 1,4~locations.csv!B1",
        "facilities~facility,needs|Saw,crane~facilities.csv!B1",
        "facilities~facility,zone|Saw,North~facilities.csv!B1",
        "facilities~facility,power [kW]|Saw,40~facilities.csv!B1",
        "facilities~facility,note|Saw,blue|Mill,must not move~facilities.csv!B3",
        "locations~location,status|Bay 1,gesperrt~locations.csv!B2",
        "flows~from,to,amount|Saw,Lathe,3|Lathe,Mill,|Saw,Mill,-~flows.csv!C3:",
        "flows~from,to,amount|Saw,Lathe,3||Note: keep the saw away from the mill.~flows.csv!A4",
        "relationships~from,to,rating|Saw,Lathe,A|Lathe,Mill,~relationships.csv!C3",
        "forbidden~facility,location|Saw,Bay 1|Mill,~forbidden.csv!A3",
        "rules~facility,other,at least|Saw,Mill,~rules.csv!B2",
        "settings~setting,value|max investment,500~settings.csv!A2",
        "settings~setting,value|budgte,500~did you mean",
        "settings~setting,value|horizon,long~settings.csv!B2",
        "energy~machine,price|Saw,5~energy.csv!A1"
      })
  void whatLooksLikeACostOrLimitAndIsNotUsedIsAWarning(String name, String table, String part)
      throws IOException {
    put(name + ".csv", table);
    assertWarned(read(), part);
  }

  @Test
  void plainTablesGiveNoWarningAndNameTheirFiles() throws IOException {
    put("facilities.csv", "facility,description,owner|Saw,Band saw of 1998,Team A");
    Origin origin = read().origin();
    assertEquals(List.of(), origin.warnings());
    assertEquals(List.of("distances.csv", "facilities.csv", "flows.csv"), origin.files());
    assertEquals(notes, origin.notes());
  }

  @Test
  void anOfferThatIsASlipAwayFromANeedIsRefused() throws IOException {
    put("facilities.csv", "facility,needs|Saw,crane");
    put("locations.csv", "location,offers|Bay 1,crane|Bay 2,water; carne");
    assertRefused("locations.csv!B3", "did you mean \"crane\"");
  }

  @Test
  void aRowOfSumsIsNoLocation() throws IOException {
    put("locations.csv", "location,x,y,area|A,0,1,80|B,10,1,45|C,20,1,45|Total,30,3,170");
    assertEquals(3, read("ignore=distances").locations().size());
  }
}
