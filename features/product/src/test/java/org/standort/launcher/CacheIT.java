package org.standort.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which class archive {@code bin/standort} makes and uses, with a Java that only names it. */
class CacheIT {
  private static final Path SCRIPT =
      Run.ROOT.resolve("features/product/target/standort/bin/standort");

  @TempDir Path folder;
  private Path cache;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void makeJavaAndHome() throws IOException {
    folder = folder.toRealPath();
    cache = folder.resolve(".cache/standort");
    environment.put("HOME", folder.toString());
    environment.put("XDG_CACHE_HOME", "");
    useJava("java");
  }

  @Test
  void theFirstRunMakesAPrivateArchiveInTheHomeAndLaterOnesUseIt() throws Exception {
    Path archive = Path.of(archive());
    assertEquals(archive.toString(), archive());
    assertEquals(1, dumps());
    assertEquals(Set.of(archive.toFile()), Set.of(cache.toFile().listFiles()));
    assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(cache)));
  }

  @ParameterizedTest
  @CsvSource({
    "XDG_CACHE_HOME, HOME/my caches, my caches/standort",
    "XDG_CACHE_HOME, relative, .cache/standort",
    "STANDORT_CACHE, relative, relative"
  })
  void variablesChooseTheFolder(String variable, String value, String expected) throws Exception {
    environment.put(variable, value.replace("HOME", folder.toString()));
    assertEquals(folder.resolve(expected), Path.of(archive()).getParent());
  }

  @ParameterizedTest
  @CsvSource({
    "STANDORT_CACHE, ''",
    "STANDORT_CACHE, a:b",
    "STANDORT_CACHE, java/bin/java/no folder",
    "HOME, ''",
    "HOME, missing",
    "STANDORT_JAVA_OPTS, -Xshare:off"
  })
  void runsQuietlyWithoutAnArchive(String variable, String value) throws Exception {
    environment.put(variable, value);
    assertEquals("", archive());
    assertEquals(Set.of("java"), Set.of(folder.toFile().list()));
  }

  @Test
  void eachJavaHasItsOwnAndOnlyTheNewestFiveAreKept() throws Exception {
    Path first = Path.of(archive());
    age(first, Duration.ofHours(1));
    Path other = Files.writeString(cache.resolve("notes.txt"), "");
    age(other, Duration.ofHours(2));
    for (int i = 0; i < 5; i++) {
      assertTrue(Files.exists(first));
      useJava("java" + i);
      assertNotEquals(first.toString(), archive());
    }
    assertFalse(Files.exists(first));
    assertTrue(Files.exists(other));
    assertEquals(6, cache.toFile().list().length);
  }

  @Test
  void anOldArchiveIsMadeAgain() throws Exception {
    age(Path.of(archive()), Duration.ofDays(40));
    assertNotEquals("", archive());
    assertEquals(2, dumps());
  }

  @Test
  void aFailureIsTriedAgainOnlyLater() throws Exception {
    Path broken = Files.createFile(folder.resolve("broken"));
    assertEquals("", archive());
    Files.delete(broken);
    assertEquals("", archive());
    assertEquals(1, dumps());
    age(cache.toFile().listFiles()[0].toPath(), Duration.ofHours(1));
    assertNotEquals("", archive());
  }

  @Test
  void aRunNeitherWaitsForNorUsesAnArchiveThatIsBeingMade() throws Exception {
    Path held = Files.createFile(folder.resolve("held"));
    Run first = Run.start(environment, folder, SCRIPT);
    try {
      for (int i = 0; i < 1000 && !Files.exists(folder.resolve("dumps")); i++) {
        Thread.sleep(20);
      }
      assertEquals("", archive());
    } finally {
      Files.delete(held);
    }
    assertEquals(first.exits(0).out(), archive());
    assertEquals(1, dumps());
  }

  @Test
  void anotherUsersArchiveOrFolderIsNotUsed() throws Exception {
    assumeTrue(Files.getAttribute(folder, "unix:uid").equals(0), "only root can give files away");
    Path archive = Path.of(archive());
    Files.setAttribute(archive, "unix:uid", 1);
    assertEquals("", archive());
    Files.setAttribute(archive, "unix:uid", 0);
    Files.setAttribute(cache, "unix:uid", 1);
    assertEquals("", archive());
  }

  /** The archive that a run is given, or nothing. */
  private String archive() throws Exception {
    Run run = Run.start(environment, folder, SCRIPT).exits(0);
    assertEquals("", run.err());
    return run.out();
  }

  private int dumps() throws IOException {
    return Files.readAllLines(folder.resolve("dumps")).size();
  }

  private void useJava(String name) throws IOException {
    Path java = Files.createDirectories(folder.resolve(name).resolve("bin")).resolve("java");
    Files.writeString(
        java,
        """
        #!/bin/sh
        cd "$JAVA_HOME/.."
        for word; do
          case $word in -XX:SharedArchiveFile=*) archive=${word#*=} ;; -Xshare:dump) dump=1 ;; esac
        done
        if [ -z "$dump" ]; then printf %s "$archive"; exit; fi
        echo classes >"$archive"
        echo chatter | tee -a dumps >&2
        while [ -f held ]; do sleep 0.05; done
        [ ! -f broken ]
        """);
    assertTrue(java.toFile().setExecutable(true));
    environment.put("JAVA_HOME", folder.resolve(name).toString());
  }

  private static void age(Path file, Duration age) throws IOException {
    Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(age)));
  }
}
