package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.model.InputException;
import org.standort.model.Problem;

/** Routings as they are exported, and order lines. */
class RoutingFormsTest extends InputFolder {
  private static final String TWO_PRODUCTS = "Lathe>Mill 45, Mill>Saw 56, Saw>Lathe 45";

  @BeforeEach
  void putLocations() throws IOException {
    put("distances.csv", DISTANCES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "product_id,operation_sequence,operation_name,machine_id,volume,setup_minutes|P,2,Turn,Lathe,45,1|Q,1,Mill,Mill,56,0|P,1,Cut,Saw,45,1|P,3,Mill,Mill,45,1|Q,2,Cut,Saw,56,1",
        "PartNo,OpSeq,Operation,WorkCenterID,AnnualDemand|P,OP10,Cut,Saw,45|P,OP20,Turn,Lathe,|P,OP30,Mill,Mill,|Q,OP10,Mill,Mill,56|Q,OP20,Cut,Saw,",
        "Artikelnummer;Pos;Maschinennummer;Jahresmenge|P;10;Saw;45|P;20;Lathe;45|P;30;Mill;45|Q;10;Mill;56|Q;20;Saw;56",
        "product,workcenter,volume|P,Saw,45|P,Lathe,45|P,Mill,45|Q,Mill,56|Q,Saw,56",
        ",product,machine,volume|0,P,Saw,45|1,P,Lathe,45|2,P,Mill,45|3,Q,Mill,56|4,Q,Saw,56",
        "product,Saw,Lathe,Mill,volume|P,1,2,3,45|Q,2,,1,56",
        "part,qty,Mill,Lathe,Saw,note|P,45,30,20,10,new|Q,56,10,0,20,"
      })
  void readsEachForm(String table) throws IOException {
    put("routings.csv", table);
    assertEquals(TWO_PRODUCTS, flows(read()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "Part,Route|P,Saw > Lathe > Mill|Q,Mill > Saw~demand~Part,Volume|q,56|P,45",
        "product,machine,hours|P,Saw,1.5|P,Lathe,2|P,Mill,1|Q,Mill,1|Q,Saw,1~Bedarf~product,month,units|P,May,40|P,June,5|Q,May,56",
        "product,Saw,Lathe,Mill|P,1,2,3|Q,2,,1~orders~order_id,product_id,quantity,priority|1,P,45,1|2,Q,50,0|3,Q,6,1",
        "product,operation_sequence|P,Saw > Lathe > Mill|Q,Mill > Saw~products~product_id,weight,demand_per_week|P,3,45|Q,9,56",
        "product,volume,route|P,45,Saw > Lathe > Mill|Q,,Mill > Saw~products~product,volume|Q,56"
      })
  void volumesMayStandInAnotherTable(String routings, String name, String demand)
      throws IOException {
    put("routings.csv", routings);
    put(name + ".csv", demand);
    assertEquals(TWO_PRODUCTS, flows(read()));
  }

  @Test
  void productsThatOneTableLacksAreNamed() throws IOException {
    put("routings.csv", "product,route|Shaft,Saw > Lathe|Cover,Mill > Saw");
    assertRefused("routings.csv!A1", "no volumes", "demand");
    put("demand.csv", "product,how many|Shaft,5");
    assertRefused("demand.csv!A1", "needs the columns product and volume");
    put("demand.csv", "product,volume|Shaft,5");
    assertWarned(read(), "routings.csv!A3", "Cover");
    put("demand.csv", "product,volume|Shaft,5|Cover,2|Gear,1");
    assertWarned(read(), "demand.csv!A4", "Gear");
    put("demand.csv", "product,volume|Shaft,5|Covers,2");
    assertRefused("demand.csv!A3", "routings.csv!A3");
    put("routings.csv", "product,volume,route|Shaft,7,Saw > Lathe");
    assertWarned(read(), "demand is not used");
    assertEquals(Set.of("demand"), read().tables().keySet());
  }

  @Test
  void numberedMachinesAreColumnsOnlyIfTheCellsCannotBeTheirNames() throws IOException {
    put("routings.csv", "product,volume,Machine 1,Machine 2,Machine 3|P,5,2,,\"1, 3\"");
    assertEquals("Machine 1>Machine 3 5, Machine 3>Machine 1 5", flows(read()));
    put("routings.csv", "product,volume,Machine 1,Machine 2,Machine 3|P,5,2,3,1");
    assertEquals("2>3 5, 3>1 5", flows(read()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "product,Saw,Lathe,volume|P,1,1,5~C2~repeats",
        "product,Saw,Lathe,volume|P,4,7,5~B2~leaves out step 1",
        "product,Saw,Lathe,volume|P,1,2.5,5~C2~not the number",
        "product,machine,volume|P,Saw,5|Q,Saw,2|P,Mill,5|Q,Mill,2~A4~not together",
        "product,Nr,machine,volume|P,2,Saw,5|P,1,Mill,5~B3~may number the steps",
        "product,step,machine,volume|P,1,Saw,5|P,1,saw,5|P,2,Mill,5~C3~twice",
        "product,step,machine,volume|P,1,Saw,9|P,2,Lathe,5|P,2,Mill,3~D3~differs"
      })
  void refusesWhatLeavesTheRouteInDoubt(String table, String cell, String cause)
      throws IOException {
    put("routings.csv", table);
    assertRefused("routings.csv!" + cell, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "volume|P,1,Saw,9|P,2,Lathe,9|P,2,Mill,9~4.5~4.5",
        "volume|P,1,Saw,9|P,2,Lathe,6|P,2,Mill,3~6~3",
        "volume,share|P,1,Saw,8,|P,2,Lathe,8,25%|P,2,Mill,8,0.75~2~6"
      })
  void rowsOfOneStepShareTheVolume(String rest, String lathe, String mill) throws IOException {
    put("routings.csv", "product,step,machine," + rest);
    assertEquals("Saw>Lathe " + lathe + ", Saw>Mill " + mill, flows(read()));
  }

  @Test
  void machinesOfATypeShareItsSteps() throws IOException {
    put("routings.csv", "product,volume,route|P,135,Saw > lathe > Lathe|Q,1,L1 > Saw");
    put("facilities.csv", "facility,type|L1,Lathe|L2,Lathe|L3,Lathe");
    assertEquals("L1>Saw 1, Saw>L1 45, Saw>L2 45, Saw>L3 45", flows(read()));
    put("facilities.csv", "facility,type,share|L1,Lathe,2|L2,Lathe,1|L3,Lathe,0");
    assertEquals("L1>Saw 1, Saw>L1 90, Saw>L2 45", flows(read()));
    put("facilities.csv", "facility,type,share|L1,Lathe,2|L2,Lathe,");
    assertRefused("facilities.csv!C3", "blank");
    put("facilities.csv", "facility,type|Saw,|L1,Lathe|L2,Lathe.");
    assertRefused("facilities.csv!B4", "did you mean \"Lathe\"");
  }

  @Test
  void eachOrderIsARoundTripFromTheDepot() throws IOException {
    put(
        "orders.csv",
        "OrderNumber,SKU,pcs,price [EUR]|1,Bolt,5,2|2,Boot,1,9|1,Boot,1,9|1,bolt,2,2");
    Problem problem = read("depot=bay 3");
    assertEquals(
        "Bolt>Boot 0.5, Bolt>Depot 0.5, Boot>Bolt 0.5, Boot>Depot 1.5, Depot>Bolt 0.5, Depot>Boot 1.5",
        flows(problem));
    assertEquals(2, problem.pinnedLocation(problem.facilities().indexOf("Depot")));
    assertRefused("orders.csv!A1", "--depot");
    assertFault(assertThrows(InputException.class, () -> read("depot=Bay 9")), "", "Bay 1, Bay 2");
  }

  @Test
  void aWarehouseKnowsWhereItsArticlesStandToday() throws IOException {
    put("orders.csv", "order,article|1,Bolt|2,Bolt");
    put("current.csv", "article,location|Bolt,Bay 2|Unsold,Bay 1");
    put("settings.csv", "setting,value|depot,Bay 3");
    assertEquals("Bay 2,Bay 1,Bay 3", today(read()));
    put("floor.csv", "Packing,Bolt");
    assertEquals(0, read("depot=Packing", "ignore=distances,current").pinnedLocation(1));
  }
}
