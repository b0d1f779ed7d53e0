package org.standort.web.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EntryFolderTest {
  private static final String FIRST = "0123456789abcdef";
  private static final String SECOND = "fedcba9876543210";
  private static final int BLOCK = 1024;

  @TempDir Path folder;

  private static ObjectNode record(int size) {
    return Json.object().put("text", "x".repeat(size));
  }

  private static EntryFolder.Content problem(int size) {
    return file -> Files.write(file, new byte[size]);
  }

  private static List<String> files(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return paths.map(path -> root.relativize(path).toString()).sorted().toList();
    }
  }

  @Test
  void aFullDiskChangesNothingThatWasStored() throws IOException {
    try (FileSystem disk =
        Jimfs.newFileSystem(
            Configuration.unix().toBuilder().setBlockSize(BLOCK).setMaxSize(8 * BLOCK).build())) {
      Path jobs = disk.getPath("/jobs");
      EntryFolder entries = new EntryFolder(jobs, "job", 10);
      entries.add(FIRST, problem(BLOCK), record(10));
      List<String> before = files(jobs);

      assertThrows(StorageException.class, () -> entries.update(FIRST, record(9 * BLOCK)));
      assertThrows(
          StorageException.class, () -> entries.add(SECOND, problem(9 * BLOCK), record(1)));
      assertThrows(
          StorageException.class, () -> entries.add(SECOND, problem(1), record(9 * BLOCK)));

      assertEquals(before, files(jobs));
      assertEquals(Set.of(FIRST), entries.ids());
      assertEquals(record(10), entries.record(FIRST));
    }
  }

  @Test
  void aRecordCutOffAtAnyByteIsReportedAsDamaged() throws IOException {
    EntryFolder entries = new EntryFolder(folder, "job", 10);
    entries.add(FIRST, problem(1), record(5));
    Path file = folder.resolve(FIRST + "/record.json");
    String whole = Files.readString(file);
    for (int length = 0; length < whole.length(); length++) {
      Files.writeString(file, whole.substring(0, length));
      IOException failure = assertThrows(IOException.class, () -> entries.record(FIRST));
      assertTrue(failure.getMessage().startsWith("the stored record"), failure.getMessage());
    }
  }

  @Test
  void aRecordOfAnotherVersionIsNotMisread() throws IOException {
    EntryFolder entries = new EntryFolder(folder, "job", 10);
    entries.add(FIRST, problem(1), record(5));
    Path file = folder.resolve(FIRST + "/record.json");
    Files.writeString(file, Files.readString(file).replace("/1", "/2"));
    assertThrows(IOException.class, () -> entries.record(FIRST));
  }

  @Test
  void clearsItsOwnDraftsAndLeavesOtherFilesAlone() throws IOException {
    Path draft = Files.createDirectory(folder.resolve(FIRST + ".draft"));
    Path foreign = Files.writeString(folder.resolve("letter.draft"), "Dear all");
    assertEquals(Set.of(), new EntryFolder(folder, "job", 10).ids());
    assertFalse(Files.exists(draft));
    assertTrue(Files.exists(foreign));
  }

  @Test
  void refusesMoreThanItsCapacityUntilOneIsRemoved() throws IOException {
    EntryFolder entries = new EntryFolder(folder, "job", 1);
    entries.add(FIRST, problem(1), record(1));
    assertThrows(StorageException.class, () -> entries.add(SECOND, problem(1), record(1)));
    entries.remove(FIRST);
    entries.add(SECOND, problem(1), record(1));
    assertEquals(Set.of(SECOND), new EntryFolder(folder, "job", 1).ids());
  }
}
