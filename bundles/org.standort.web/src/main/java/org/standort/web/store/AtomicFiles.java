package org.standort.web.store;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/** File operations that a crash or a full disk cannot leave half done. */
public final class AtomicFiles {
  /** Ends the name of a file or folder that does not count yet, or no longer. */
  static final String DRAFT = ".draft";

  private AtomicFiles() {}

  static Path draftOf(Path path) {
    return path.resolveSibling(path.getFileName() + DRAFT);
  }

  /** Gives the file this content, or leaves it as it was. */
  static void replace(Path file, byte[] content) throws IOException {
    Path draft = draftOf(file);
    try {
      Files.write(draft, content);
      flush(draft);
      rename(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  static void flush(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  static void rename(Path from, Path to) throws IOException {
    Files.move(from, to, ATOMIC_MOVE);
    try (FileChannel folder = FileChannel.open(to.toAbsolutePath().getParent())) {
      folder.force(true);
    } catch (IOException unsupported) {
      // Windows cannot open a folder; there the rename is as durable as it gets.
    }
  }

  /** Deletes a file or a folder with all in it, and follows no link. */
  public static void deleteTree(Path root) throws IOException {
    if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> paths = Files.walk(root)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(path);
        }
      }
    }
  }
}
