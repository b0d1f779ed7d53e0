package org.standort.format.table.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.standort.model.InputException;
import org.standort.model.InputException.Remedy;

/** Text that is not Unicode. */
class EncodingsTest {
  private static String decoded(String name, String written, String chosen) {
    byte[] bytes = ("from,to\n" + name + ",Saw\n").getBytes(Charset.forName(written));
    return Encodings.decode(bytes, chosen, "flows.csv", remark -> {}).split("[\n,]", -1)[2];
  }

  @ParameterizedTest
  @CsvSource({
    "windows-949,선반", "windows-949,톱", "windows-949,A동", "windows-949,창고 2",
    "windows-949,도장", "GBK,车床", "GBK,仓库", "GBK,A区",
    "Big5,車床", "Big5,倉庫", "windows-31j,旋盤", "windows-31j,組立",
    "windows-31j,プレス"
  })
  void eastAsianTextStopsTheRunWithARemedyThatWorks(String codePage, String name) {
    InputException fault = assertThrows(InputException.class, () -> decoded(name, codePage, ""));
    assertTrue(fault.getMessage().contains("line 2"), fault.getMessage());
    assertTrue(
        fault.remedies().stream().map(Remedy::value).anyMatch(codePage::equals),
        fault.getMessage());
    assertEquals(name, decoded(name, codePage, codePage));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Größe",
        "PRODUÇÃO",
        "Inspeções",
        "Süßwaren",
        "«été»",
        "„Öl“",
        "Päätös",
        "12\u00a0€",
        "Halle 3 ——",
        "„5 m²“",
        "Ø 20 à 30°",
        "l’été",
        "Fuß"
      })
  void westernTextIsRead(String name) {
    assertEquals(name, decoded(name, "windows-1252", ""));
  }
}
