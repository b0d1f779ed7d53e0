package org.standort.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairsTest {
  private static final Names NAMES = new Names("facility", List.of("Saw", "Mill"));

  private static Table table(String rows) {
    return Table.of(
        "pipes", Stream.of(rows.split("/", -1)).map(row -> List.of(row.split(",", -1))).toList());
  }

  @Test
  void aLineCountsInItsOwnDirection() {
    Table table = table("from,to,note,Metres/mill ,Saw,x,2.5/Saw,Saw,y,");
    assertEquals(
        Matrix.of(new double[] {0, 0}, new double[] {2.5, 0}), table.pairs("metres", NAMES, NAMES));
    assertEquals(Matrix.of(new double[] {1, 0}, new double[] {1, 0}), table.pairs(NAMES, NAMES));
    assertThrows(InputException.class, () -> table("from/Saw").pairs(NAMES, NAMES));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b,m/Saw,Mil,1             | row 2, column 2: there is no facility "Mil"
          a,b,m/Saw,Mill,1/,Saw,1     | row 3, column 1: there is no facility ""
          a,b,m/Saw,Mill,far          | row 2, column 3: "far" is not a number
          a,b,m/Saw,Mill,1/saw,Mill,2 | row 3: "Saw" and "Mill" are in row 2 too
          a,m/Saw,1                   | it needs one column "m" after two of names
          """)
  void aFaultIsNamedWithItsPlace(String rows, String part) {
    String message =
        assertThrows(InputException.class, () -> table(rows).pairs("m", NAMES, NAMES)).getMessage();
    assertTrue(message.startsWith("table \"pipes\"") && message.contains(part), message);
  }
}
