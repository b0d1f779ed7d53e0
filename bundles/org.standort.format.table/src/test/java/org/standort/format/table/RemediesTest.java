package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.standort.api.Source;
import org.standort.format.table.find.ReadSettings;
import org.standort.format.table.words.Setting;
import org.standort.model.InputException;
import org.standort.model.InputException.Remedy;

/** A remedy works when it is followed, and a message says all that is missing. */
class RemediesTest extends InputFolder {
  /**
   * Each input has one doubt. It is read with a list of names to ignore, which a remedy must keep.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "flows~;Saw;Mill|Saw;0;1.234|Mill;5;0",
        "flows~,Saw,Mill,Total|Saw,0,2,7|Mill,5,0,9",
        "flows~To,Saw,Mill|Saw,0,2|Mill,5,0",
        "flows~from,to,trips,weight|Saw,Mill,1,2",
        "flows~from,to,amount,amount|Saw,Mill,1,2",
        "flows~from,to,amount,from|Saw,Mill,1,Lathe",
        "flows~from,to,amount,distances|Saw,Mill,1,2",
        "flows~from,to,amount,\"rent, net\"|Saw,Mill,1,2",
        "flows~from,to,amount,unit|Saw,Mill,1,t|Mill,Saw,2,kg",
        "flows~from,to,amount|Lathe,Mill,1|Lathw,Mill,2",
        "flows~from,to,amount|Saw,Mill,1||from,to,amount,note,id|Mill,Saw,2,a,b",
        "flows old~from,to,amount|Saw,Mill,1",
        "prod costs~,Bay 1,Bay 2|Saw,5,6|Mill,1,2",
        "production-costs~,Bay 1,Bay 2,Bay 3|Saw,1,,3|Lathe,1,2,3|Mill,1,2,3",
        "relationships~from,to,rating|Saw,Mill,A|Mill,Saw,X",
        "distances~,Bay 1,Bay 2,Bay 3|Bay 1,0,5,|Bay 2,6,0,2|Bay 3,30,2,0",
        "facilities~facility,anchor|Saw,Bay 1",
        "routings~product,volume,step 1,step 2,last step|P,1,Saw,Mill,Lathe",
        "routings~product,volume,route|P,1,Saw > Lathe/Mill",
        "routings~product,volume,Saw,Mill,batch|P,1,1,2,50"
      })
  void eachRemedySettlesItsDoubt(String name, String table) throws IOException {
    putClean();
    put("costs.csv", "item,price|Oil,5");
    put(name + ".csv", table);
    InputException doubt = assertThrows(InputException.class, () -> read("ignore=costs"));
    List<Remedy> remedies =
        doubt.remedies().stream().filter(each -> !each.value().isEmpty()).toList();
    assertFalse(remedies.isEmpty(), doubt.getMessage());
    for (Remedy remedy : remedies) {
      assertTrue(
          read("ignore=costs", remedy.setting() + "=" + remedy.value()).facilities().size() > 1,
          remedy.asOption());
    }
  }

  @Test
  void noRemedyIsSetAlready() throws IOException {
    put("flows.csv", FLOWS);
    put("locations.csv", "location|North|South|West");
    assertRefused("locations.csv!A2", "--grid 3x1");
    assertEquals(2, read("grid=3x1").distances().get(0, 2));
    Source source =
        Source.of(folder).withParameter("totals", "skip").withParameter("ignore", "a, b");
    InputException doubt =
        new InputException("?")
            .withRemedies(
                Setting.TOTALS.to("skip"), Setting.TOTALS.to("names"), Setting.IGNORE.to("B"));
    assertEquals(
        List.of(Setting.TOTALS.to("names")),
        new ReadSettings(source).withUsableRemedies(doubt).remedies());
  }

  @Test
  void allThatIsMissingIsSaidAtOnceWithWhatWasFound() throws IOException {
    put("flwos.csv", FLOWS);
    put("machines.csv", "machine|Saw|Mill");
    put("demand.csv", "week,shifts|1,2");
    put("Read me.txt", "Hello");
    InputException fault = assertThrows(InputException.class, () -> read());
    assertFault(
        fault,
        folder.getFileName().toString(),
        "no table of flows",
        "no table of distances",
        "machines.csv!A1 (taken for facilities)",
        "did you mean \"flows\"?",
        "demand would need headings such as product, demand",
        "Read me.txt (passed over)");
    assertEquals(
        List.of("flows", "distances", "grid"),
        fault.remedies().stream().map(Remedy::setting).toList());
  }

  @Test
  void aNeededColumnIsNeverToBeIgnored() throws IOException {
    putClean();
    put("aisles.csv", "form,too,lenght,one way|Bay 1,Bay 2,5,no");
    InputException fault = assertThrows(InputException.class, () -> read());
    assertFault(fault, "aisles.csv!A1", "the columns \"from\", \"to\"");
    assertEquals(List.of(), fault.remedies());
  }

  @Test
  void aNameThatTwoTablesSpellDifferentlyIsShownInBoth() throws IOException {
    putClean();
    put("facilities.csv", "facility,current|Milling,Bay 1");
    assertRefused("facilities.csv!A2", "flows.csv!A");
  }

  @Test
  void aChartWithoutNamesIsBlamedForItsSize() throws IOException {
    put("flows.csv", FLOWS);
    put("distances.csv", "0,5,30|5,0,2|30,2,0");
    put("locations.csv", "location|North|South|West|East");
    assertRefused("distances.csv!A1", "3 rows", "locations.csv lists 4");
  }
}
