package org.standort.format.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.standort.model.InputException;

class DestinationTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private static void write(Path path) throws IOException {
    new Destination(path).write(out -> out.write("new".getBytes(UTF_8)));
  }

  private void writeFolder(Path path) throws IOException {
    new Destination(path)
        .create(
            pending -> {
              Files.createDirectory(pending);
              Files.writeString(pending.resolve("a.csv"), "new");
              Files.writeString(pending.resolve("b.csv"), "new");
            },
            notes::add);
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void aFailureLeavesTheOldFileAndNoLitter() throws IOException {
    Path file = Files.writeString(folder.resolve("r.txt"), "old");
    Destination.Content<java.io.OutputStream> failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    IOException failure =
        assertThrows(IOException.class, () -> new Destination(file).write(failing));
    assertEquals(file + " could not be written: No space left on device", failure.getMessage());
    assertEquals("old", Files.readString(file));
    assertEquals(List.of("r.txt"), names(folder));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void keepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("real.txt"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), Path.of("real.txt"));
    write(link);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file));
    assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aNewFileGetsTheUsualPermissionsEvenBehindADanglingLink() throws IOException {
    write(Files.createSymbolicLink(folder.resolve("link.txt"), Path.of("real.txt")));
    assertEquals(
        Files.getPosixFilePermissions(Files.createFile(folder.resolve("usual"))),
        Files.getPosixFilePermissions(folder.resolve("real.txt")));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void writesIntoAPipeWithoutReplacingIt() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();
    try {
      write(pipe);
      assertFalse(Files.isRegularFile(pipe));
      assertEquals("new", new String(reader.getInputStream().readAllBytes(), UTF_8));
    } finally {
      reader.destroy();
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void keepsAnAclThatShutsTheGroupOut() throws Exception {
    Path file = Files.writeString(folder.resolve("r.txt"), "a longer, old text");
    Assumptions.assumeTrue(
        shell("setfacl -m u:4711:rw,g::-,o::- r.txt && echo set").equals("set\n"));
    String before = shell("getfacl -n r.txt");
    write(file);
    assertEquals("new", Files.readString(file));
    assertEquals(before, shell("getfacl -n r.txt"));
  }

  private String shell(String line) throws IOException {
    Process process = new ProcessBuilder("sh", "-c", line).directory(folder.toFile()).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void anotherGroupGetsNoMoreThanEverybody() {
    assertEquals(
        PosixFilePermissions.fromString("rw-r--r--"),
        PendingOutput.narrowed(PosixFilePermissions.fromString("rw-rwxr--")));
  }

  @Test
  void createsAFolder() throws IOException {
    writeFolder(folder.resolve("plant"));
    assertEquals(List.of("plant"), names(folder));
    assertEquals(List.of("a.csv", "b.csv"), names(folder.resolve("plant")));
    assertEquals(List.of(), notes);
  }

  @Test
  void keepsAndNamesTheOtherFilesOfAFolder() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "old");
    Files.writeString(folder.resolve("thesis.doc"), "mine");
    writeFolder(folder);
    assertEquals(List.of("a.csv", "b.csv", "thesis.doc"), names(folder));
    assertEquals("new", Files.readString(folder.resolve("a.csv")));
    assertEquals("mine", Files.readString(folder.resolve("thesis.doc")));
    assertTrue(notes.get(0).contains("also holds thesis.doc,"), notes.toString());
  }

  @Test
  void aClashInAFolderChangesNothing() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "old");
    Files.createDirectory(folder.resolve("b.csv"));
    assertThrows(InputException.class, () -> writeFolder(folder));
    assertEquals("old", Files.readString(folder.resolve("a.csv")));
    assertEquals(List.of("a.csv", "b.csv"), names(folder));
  }

  @Test
  void aFailureHalfwayThroughAFolderPutsTheOldFilesBack() throws IOException {
    Path old = Files.writeString(folder.resolve("a.csv"), "old");
    try (PendingOutput pending = new PendingOutput(folder, folder)) {
      Files.createDirectory(pending.path());
      for (String name : List.of("a.csv", "b.csv", "c.csv")) {
        Files.writeString(pending.path().resolve(name), "new");
      }
      Path nowhere = folder.resolve("gone/c.csv");
      assertThrows(
          IOException.class,
          () -> pending.mergeInto(folder, to -> to.endsWith("c.csv") ? nowhere : to, notes::add));
    }
    assertEquals("old", Files.readString(old));
    assertEquals(List.of("a.csv"), names(folder));
  }

  @Test
  void neverPutsAFileInPlaceOfAFolderOrTheReverse() throws IOException {
    Path file = Files.writeString(folder.resolve("plant"), "old");
    assertThrows(InputException.class, () -> writeFolder(file));
    assertThrows(InputException.class, () -> write(folder));
    assertEquals("old", Files.readString(file));
    assertEquals(List.of("plant"), names(folder));
  }
}
