package org.standort.licences;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LicenceFolderTest {
  @TempDir Path folder;
  private final Properties substitutes = new Properties();

  @ParameterizedTest
  @ValueSource(strings = {"a/A.class", "org/standort/x/shaded/a/A.class", "used-2.0.jar"})
  void anEmbeddedLibraryIsFoundByItsClassesOrItsJar(String embedded) throws IOException {
    Library own = jar("org.standort.x-1.0", "org/standort/X.class", embedded);
    Library used = jar("used-2.0", "a/A.class", "META-INF/LICENSE.txt", "META-INF/NOTICE");
    Library unused = jar("unused-1.0", "b/B.class", "LICENSE");

    new LicenceFolder(List.of(own), List.of(own, unused, used)).write(folder, substitutes);

    assertEquals("used-2.0", Files.readString(folder.resolve("used-2.0/META-INF/LICENSE.txt")));
    assertTrue(Files.exists(folder.resolve("used-2.0/META-INF/NOTICE")));
    assertFalse(Files.exists(folder.resolve("unused-1.0")));
    assertTrue(
        Files.readString(folder.resolve("README.txt")).contains("used-2.0: inside org.standort.x"));
    assertThrows(IOException.class, () -> new LicenceFolder(List.of(own), List.of(own, unused)));
  }

  @Test
  void aLibraryWithoutALicenceOfItsOwnNeedsASubstitute() throws IOException {
    LicenceFolder licences =
        new LicenceFolder(
            List.of(jar("bare-1.0", "LICENSE-Other.txt"), jar("full-1.0", "LICENSE")), List.of());

    IOException refusal =
        assertThrows(IOException.class, () -> licences.write(folder.resolve("a"), substitutes));
    assertTrue(refusal.getMessage().startsWith("bare-1.0 has no licence text"));

    substitutes.setProperty("bare", "full");
    licences.write(folder, substitutes);
    assertEquals("full-1.0", Files.readString(folder.resolve("bare-1.0/LICENSE")));
  }

  /** Each entry holds the jar's name. */
  private Library jar(String name, String... entries) throws IOException {
    Path file = folder.resolve(name + ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String entry : entries) {
        zip.putNextEntry(new ZipEntry(entry));
        zip.write(name.getBytes(UTF_8));
      }
    }
    return Library.of(file);
  }
}
