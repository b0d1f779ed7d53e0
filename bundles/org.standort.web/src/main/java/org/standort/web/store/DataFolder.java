package org.standort.web.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.standort.model.InputException;

/** The folder of one server. Its lock ends with the process, however that ends. */
public final class DataFolder implements AutoCloseable {
  private static final String FORMAT = "standort-data/1";

  private final Path folder;
  private final FileChannel lock;

  private DataFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /**
   * Opens the folder, and makes it if need be.
   *
   * @throws InputException if another server has it, or it is of another version
   */
  public static DataFolder open(Path folder) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder.toString(), "this is a file; give --data a folder");
    }
    Files.createDirectories(folder);
    FileChannel lock = FileChannel.open(folder.resolve("standort.lock"), CREATE, WRITE);
    try {
      if (lock.tryLock() == null) {
        throw new InputException(
            folder.toString(),
            "another Standort server uses this folder; stop it, or give --data another one");
      }
      checkFormat(folder.resolve("standort.format"));
      return new DataFolder(folder, lock);
    } catch (IOException | RuntimeException failure) {
      lock.close();
      throw failure;
    }
  }

  private static void checkFormat(Path marker) throws IOException {
    String found = Files.exists(marker) ? Files.readString(marker, ISO_8859_1).strip() : "";
    if (found.isEmpty()) {
      AtomicFiles.replace(marker, (FORMAT + "\n").getBytes(ISO_8859_1));
    } else if (!found.equals(FORMAT)) {
      throw new InputException(
          marker.toString(),
          "the folder has the format \"%s\", and this Standort reads %s; give --data another one"
              .formatted(found, FORMAT));
    }
  }

  /** The entries of one kind, such as {@code job}. */
  public EntryFolder entries(String kind, int capacity) throws IOException {
    return new EntryFolder(folder.resolve(kind + "s"), kind, capacity);
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
