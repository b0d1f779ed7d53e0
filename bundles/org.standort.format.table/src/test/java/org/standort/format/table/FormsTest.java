package org.standort.format.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.model.Problem;

/** The same flows as people and programs write them. */
class FormsTest extends InputFolder {
  @BeforeEach
  void putDistances() throws IOException {
    put("distances.csv", DISTANCES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sep=;|;Saw;Lathe;Mill|Saw;0;38;3|Lathe;0;0;20|Mill;6;1500;0",
        "\tSaw\tLathe\tMill|Saw\t\t38\t3|Lathe\t\t\t20|Mill\t6\t1 500\t",
        "Hall 2, north, draft|von;Saw;Lathe;Mill|Saw;-;38,0;3,00|Lathe;–;-;20,0|Mill;6,0;1.500;-",
        ",Saw,Lathe,Mill|Saw,x,38,3.0|Lathe,,n/a,20|Mill,6,\"1,500\",Mill",
        ",Saw,Lathe,Mill|Saw,,$38,$3|Lathe, $ - ,,$20|Mill,$6,\"$1,500.00\",",
        ", \"Saw\", \"Lathe\", \"Mill\"|\"Saw\", 0, 38, 3|\"Lathe\", 0, 0, 20|\"Mill\", 6, 1.5E3, 0",
        ",MILL , saw,Lathe\u00a0|Saw,3,0,38|\u00a0Lathe,20,0,0|Mill,0,6,1500",
        "Material flow|Hall 2||,,Saw,Lathe,Mill,,,checked in May|,Saw,0,38,3,,,see below|,Lathe,0,0,20|,Mill,6,1500,0||Source: ERP",
        ",Saw,Lathe,Mill|Saw,0,38,3,estimate|Lathe,0,0,20|Mill,6,1500,0|Source: ERP",
        ",Saw,Lathe,Mill,Remarks|Saw,0,38,3,estimate|Lathe,0,0,20|Mill,6,1500,0",
        ",Saw,Lathe,Mill||Saw,0,38,3|||Lathe,0,0,20|,,,|Mill,6,1500,0",
        ",Saw,,Lathe,Mill|Saw,0,,38,3|Lathe,0,,0,20|Mill,6,,1500,0",
        "Plant:,North|Year,2024|,Saw,Lathe,Mill|Saw,0,38,3|Lathe,0,0,20|Mill,6,1500,0",
        "Plant,North|Year,2024||,Saw,Lathe,Mill|Saw,0,38,3|Lathe,0,0,20|Mill,6,1500,0",
        ",,To|,,Saw,Lathe,Mill|From,Saw,0,38,3|,Lathe,0,0,20|,Mill,6,1500,0",
        ",Saw,Lathe,Mill,Total|Saw,0,38,3,41|Lathe,0,0,20,20|Mill,6,1500,0,1506||Summe,6,1538,23,1567",
        ",Saw,Lathe,Mill,|Saw,0,38,3,41|Lathe,0,0,20,20|Mill,6,1500,0,1506|,6,1538,23,1567",
        ",Saw [t],Lathe [t],Mill [t]|Saw,0,38,3|Lathe,0,0,20|Mill,6,1500,0",
        "Saw,Lathe,Mill|0,38,3|0,0,20|6,1500,0",
        "Saw,0,38,3|Lathe,0,0,20|Mill,6,1500,0",
        "Saw,Lathe,Mill|Saw,0,38,3|Lathe,0,0,20|Mill,6,1500,0",
        "       Saw  Lathe  Mill|Saw      0     38     3|Lathe    0      0    20|Mill     6   1500     0",
        "from,to,amount|Saw,Lathe,30|Saw,Mill,3|Lathe,Mill,20||Mill,Saw,6|Mill,Lathe,1500|saw,LATHE,8|Total,,1567",
        "Nr;Menge [t];Nach;Von;Bemerkung|1;38;Lathe;Saw;alt|2;3;Mill;Saw|3;20;Mill;Lathe|4;6;Saw;Mill|5;1500;Lathe;Mill",
        "Report,2024|from,to,kg|Saw,Lathe,38|Saw,Mill,3|Lathe,Mill,20|from,to,kg|Mill,Saw,6|Mill,Lathe,1500",
        "from,to,amount|,,[t/day]|Saw,Lathe,38|Saw,Mill,3|Lathe,Mill,20|Mill,Saw,6|Mill,Lathe,1500|=====",
        ",Saw,Lathe,Mill,Who|Saw,0,38,3,planning|Lathe,0,0,20|Mill,6,1500,0,stores",
        "Saw,Lathe,38|Saw,Mill,3|Lathe,Mill,20|Mill,Saw,6|Mill,Lathe,1500"
      })
  void givesTheCleanResult(String flows) throws IOException {
    put("flows.csv", flows);
    assertSame(CLEAN, read());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        ";Saw;Mill|Saw;0;1.234|Mill;5;0~flows.csv!C2~--decimal",
        ",Saw,Mill|Saw,0,\"1,234\"|Mill,5,0~flows.csv!C2~--decimal",
        ";Saw;Mill|Saw;1.5;1.234|Mill;2,5;0~flows.csv!C2~--decimal",
        ",Saw,Mill|Saw,0,1,5|Mill,5,0~flows.csv!D2~no heading",
        ",Saw,Mill|Saw,0,#DIV/0!|Mill,5,0~flows.csv!C2~error #DIV/0!",
        ";Saw;Mill|Saw;0;01. Mai|Mill;5;0~flows.csv!C2~date",
        ",Saw,Mill|Saw,0,NaN|Mill,5,0~flows.csv!C2~not a number",
        ",Saw,Mill|Saw,0,1e999|Mill,5,0~flows.csv!C2~too large",
        ",Saw,Mill|Saw,0,2 t|Mill,5 kg,0~flows.csv!B3~another unit",
        ",Saw,Mill|Saw,0,2|Mill,5,0|saw,0,1~flows.csv!A4~listed twice",
        ",Saw,Mill|Saw,0,2|,5,0~flows.csv!A3~no name",
        ",Saw,Lathe|Saw,0,2|Lathw,5,0~flows.csv!C1~Lathw",
        ",Saw,Mill,Total|Saw,0,2,7|Mill,5,0,9~flows.csv!D2~--totals",
        ",Saw,Mill|Saw,0,\"2|Mill,5,0~flows.csv!C2~never closes",
        ",5,30|5,,2|30,2,~flows.csv!A1~--chart-names",
        ",1,2|1,,1|2,1,~flows.csv!A1~--chart-names",
        "from,to,amount|Saw,Lathe,1|Lathe,Mill,1|Mill,Lathe,1|Lahte,Saw,1~flows.csv!A5~did you mean \"Lathe\"",
        "from,to,amount|Saw,Mill,1|,Saw,2~flows.csv!A3~name is missing",
        "from,amount|Saw,1|Mill,2~flows.csv!A1~needs a column \"to\"",
        "Saw,Lathe,Mill,|0,38,3,Saw|1,0,20,Lathe|6,2,0,Mill~flows.csv!A2~a name belongs here",
        "from,to,amount,factor|Saw,Mill,1,2~flows.csv!D1~--ignore",
        "from,to,trips,weight|Saw,Mill,1,2~flows.csv!D1~--ignore",
        "from,to,amount|Saw,Mill,1,5~flows.csv!D2~no heading",
        ",Saw,Mill|Saw,0,2|Mill,5,0||,Saw,Mill|Saw,0,1|Mill,1,0~flows.csv!A5~no title"
      })
  void isRefusedAtItsCell(String flows, String place, String says) throws IOException {
    put("flows.csv", flows);
    assertRefused(place, says);
  }

  @Test
  void anOptionSettlesTheDecimalMark() throws IOException {
    put("flows.csv", ";Saw;Mill|Saw;0;1.234|Mill;5;0");
    assertEquals(1234, read("decimal=comma").flows().get(0, 1));
    assertEquals(1.234, read("decimal=point").flows().get(0, 1));
  }

  @Test
  void aPointThatNoOtherNumberSettlesIsAWarning() throws IOException {
    put("flows.csv", ",Saw,Mill|Saw,0,9.000|Mill,6000,0");
    assertEquals(9, read().flows().get(0, 1));
    assertEquals(
        List.of(
            "flows.csv!C2: read \"9.000\" as 9, though no other number shows that it is not 9000"
                + " (--decimal)"),
        read().origin().warnings());
    assertEquals(9000, read("decimal=comma").flows().get(0, 1));
    assertEquals(List.of(), read("decimal=point").origin().warnings());
    put("flows.csv", ",Saw,Mill|Saw,0,9.000|Mill,6.5,0");
    assertEquals(List.of(), read().origin().warnings());
  }

  @Test
  void anotherFileOfTheSameKindSettlesTheDecimalMark() throws IOException {
    put("flows.csv", ";Saw;Mill|Saw;0;1.234|Mill;5;0");
    put("distances.csv", ";A;B|A;0;2,5|B;2,5;0");
    assertEquals(1234, read().flows().get(0, 1));
    assertNoted("going by \"2,5\" at distances.csv!B3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,38,3|0,0,20|0,0,0",
        ",38,3|,,20|,,",
        "0 38 3|0 0 20|0 0 0",
        "Flows||,-,38,3|,-,-,20|,-,-,-",
        ",1,2,3|1,,38,3|2,,,20|3,,,",
        "from,1,2,3|1,0,38,3|2,0,0,20|3,0,0,0",
        ",003,002,001|1,3,38,0|2,20,0,0|3,0,0,0"
      })
  void aTriangleWithNumericNamesOrNoneIsTakenAsWritten(String flows) throws IOException {
    put("flows.csv", flows);
    Problem problem = read();
    assertEquals(List.of("1", "2", "3"), problem.facilities().asList());
    assertEquals(matrix("0,38,3|0,0,20|0,0,0"), problem.flows());
    assertNoted("taken as written");
  }

  @Test
  void theFacilitiesNameAChartWithoutNames() throws IOException {
    put("flows.csv", "0,38,3|0,0,20|6,1500,0");
    put("facilities.csv", "Saw|Lathe|Mill");
    assertSame(CLEAN, read());
    assertNoted("took the rows as Saw, Lathe, Mill");
  }

  @Test
  void optionsSayThatTotalAndSimilarNamesAreFacilities() throws IOException {
    put("flows.csv", "from,to,amount|Paint,Print,1|Total,Paint,2");
    assertRefused("flows.csv!B2", "--similar-names distinct");
    assertEquals(
        List.of("Paint", "Print", "Total"), read("similar-names=distinct").facilities().asList());
    put("flows.csv", ",Saw,Total|Saw,0,7|Total,9,0");
    assertEquals(matrix("0,7|9,0"), read("totals=names").flows());
  }

  @Test
  void numberedNamesAreNoMisspellings() throws IOException {
    put("flows.csv", "from,to,amount|Lathe 1,Lathe 2,1|Cell A,Cell B,2|Line I,Line II,3");
    assertEquals(6, read().facilities().size());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void anyUsualEncodingKeepsTheNames(String encoding, boolean marked) throws IOException {
    Files.write(
        folder.resolve("Materialfluss.TXT"),
        ((marked ? "\ufeff" : "") + "\tSäge\tGröße\r\nSäge\t0\t2\r\nGröße\t1\t0\r\n")
            .getBytes(Charset.forName(encoding)));
    assertEquals(List.of("Säge", "Größe"), read().facilities().asList());
  }

  @ParameterizedTest
  @CsvSource({"cp850,Säge", "MacRoman,Säge", "windows-1250,Wrocław", "windows-1251,Пила"})
  void anotherCodePageMustBeNamed(String encoding, String name) throws IOException {
    Files.write(
        folder.resolve("flows.csv"),
        ("from,to,amount\nMill," + name + ",2\n").getBytes(Charset.forName(encoding)));
    assertRefused("flows.csv", "--encoding");
    assertEquals(name, read("encoding=" + encoding).facilities().get(1));
  }

  @Test
  void aListWithTooManyNamesIsRefusedAtTheFirstOneTooMany() throws IOException {
    put(
        "flows.csv",
        "from,to,amount|"
            + IntStream.range(0, 6000)
                .mapToObj(at -> "M" + at + ",Saw,1")
                .collect(Collectors.joining("|")));
    assertRefused("flows.csv!A5001", "5000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"9M", "M", "n/a"})
  void textOnTheDiagonalMeansNothing(String text) throws IOException {
    put("flows.csv", FLOWS.replace("Saw,0", "Saw," + text).replace("Lathe,0,0", "Lathe,0," + text));
    put("distances.csv", DISTANCES.replace("Bay 1,0", "Bay 1," + text));
    assertSame(CLEAN, read());
    assertEquals(Map.of(), read().attributes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",Saw,Lathe,Mill|Saw,-,A,X|Lathe,U,-,U|Mill,U,U,-",
        ",Mill,Lathe,Saw|Mill,U,U,U|Lathe,U,U,U|Saw,X,A,U",
        ",Saw,Lathe,Mill|Saw,0,A,X|Lathe,0,0,U|Mill,0,0,0"
      })
  void aTriangleOfRatingsMayBeFilledUp(String chart) throws IOException {
    putClean();
    put("relationships.csv", chart);
    assertEquals(matrix("0,8,-8|8,0,0|-8,0,0"), read().relationships().orElseThrow());
  }
}
