package org.standort.web.http;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessCheckTest {
  private final AccessCheck guard =
      new AccessCheck(List.of("Planning.example"), Optional.of("0123456789abcdef"));

  private static int status(Runnable check) {
    try {
      check.run();
      return 200;
    } catch (HttpError refusal) {
      return refusal.status().code;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:8080,,200",
    "127.0.0.1,,200",
    "[::1]:9000,http://[::1]:9000,200",
    "planning.EXAMPLE,https://planning.example,200",
    ",,403",
    "other.example:8080,,403",
    "localhost.other.example,,403",
    "localhost:8080,http://other.example,403",
    "localhost:8080,http://localhost:3000,403",
    "localhost:8080,null,403"
  })
  void answersOnlyToItsOwnNamesAndPages(String host, String origin, int expected) {
    assertEquals(expected, status(() -> guard.checkSource(host, origin, null)));
  }

  @ParameterizedTest
  @CsvSource({
    "planning.example,https://planning.example:8443,same-origin,200,200",
    "localhost,http://localhost:8000,same-origin,200,200",
    "[::1],http://[::1]:8000,same-origin,200,200",
    "planning.example:443,https://planning.example,,200,200",
    "planning.example,http://planning.example:8000,,200,403",
    "planning.example,https://planning.example:8443,,403,403",
    "planning.example,https://planning.example:3000,same-site,403,403",
    "localhost,http://localhost:3000,same-site,403,403",
    "localhost:8080,http://localhost:3000,same-origin,403,403",
    "planning.example:443,http://planning.example,,403,403",
    "localhost,http://other.example:8000,same-origin,403,403",
    "other.example,http://other.example:8000,same-origin,403,403"
  })
  void takesAHostWithoutItsPortOnlyWhereNoOtherPortsPageGainsByIt(
      String host, String origin, String site, int withToken, int without) {
    AccessCheck open = new AccessCheck(List.of("planning.example"), Optional.empty());
    assertEquals(withToken, status(() -> guard.checkSource(host, origin, site)));
    assertEquals(without, status(() -> open.checkSource(host, origin, site)));
  }

  @ParameterizedTest
  @CsvSource({
    "Bearer 0123456789abcdef,200",
    "bearer 0123456789abcdef,200",
    ",401",
    "Bearer,401",
    "Bearer 0123456789abcde,401",
    "Bearer 0123456789ABCDEF,401",
    "Basic 0123456789abcdef,401"
  })
  void takesOnlyTheWholeToken(String authorization, int expected) {
    assertEquals(expected, status(() -> guard.checkToken(authorization)));
  }
}
