package org.standort.format.registry;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A file or folder that is made in a hidden scratch folder, and then renamed into place. */
final class PendingOutput implements Closeable {
  private final Path scratch;
  private final Path named;
  private final Path path;

  /** Output in the folder. It bears the name that the user gave, since writers go by it. */
  PendingOutput(Path folder, Path named) throws IOException {
    this.named = named;
    scratch = Files.createTempDirectory(folder, ".standort-");
    Path name = named.toAbsolutePath().normalize().getFileName();
    path = scratch.resolve(Objects.toString(name, "root"));
  }

  /** Where the content is to be created. */
  Path path() {
    return path;
  }

  /** Puts it in place of the target, in one step. */
  void replace(Path target) throws IOException {
    for (Path file : files()) {
      flush(file);
    }
    publish(path, target);
  }

  /**
   * Moves its files into a folder and leaves that folder's other files alone. Each file changes in
   * one step, and if one fails, those before it are put back.
   *
   * @param resolve checks a file's place, and follows its links
   */
  void mergeInto(Path folder, UnaryOperator<Path> resolve, Consumer<String> notes)
      throws IOException {
    List<String> others = othersIn(folder);
    Map<Path, Path> targets = new LinkedHashMap<>();
    for (Path file : files()) {
      flush(file);
      Path target = folder.resolve(path.relativize(file));
      Files.createDirectories(target.resolveSibling("."));
      targets.put(file, resolve.apply(target));
    }
    publishAll(targets);
    if (!others.isEmpty()) {
      notes.accept(
          "%s also holds %s, left as found; remove what does not belong to this problem"
              .formatted(named, String.join(", ", others)));
    }
  }

  private List<String> othersIn(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .map(entry -> String.valueOf(entry.getFileName()))
          .filter(name -> !name.startsWith(".") && !Files.exists(path.resolve(name)))
          .sorted()
          .toList();
    }
  }

  private void publishAll(Map<Path, Path> targets) throws IOException {
    Path backups = Files.createTempDirectory(scratch, "old");
    Deque<Closeable> undo = new ArrayDeque<>();
    try {
      for (Map.Entry<Path, Path> move : targets.entrySet()) {
        Path target = move.getValue();
        Path backup = backups.resolve(Integer.toString(undo.size()));
        boolean existed = Files.exists(target);
        if (existed) {
          Files.copy(target, backup, COPY_ATTRIBUTES);
        }
        publish(move.getKey(), target);
        undo.push(existed ? () -> publish(backup, target) : () -> Files.delete(target));
      }
    } catch (IOException failure) {
      for (Closeable step : undo) {
        try {
          step.close();
        } catch (IOException also) {
          failure.addSuppressed(also);
        }
      }
      throw failure;
    }
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(path)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** Without this, a crash soon after the rename can leave an empty file under the final name. */
  private static void flush(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  private static void publish(Path file, Path target) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (view != null && Files.exists(target)) {
      PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
      try {
        view.setPermissions(old.permissions());
        view.setGroup(old.group());
        view.setOwner(old.owner());
      } catch (FileSystemException notAllowed) {
        // Only the superuser may give files away, and some file systems know no owners.
      }
    }
    Files.move(file, target, ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> all = Files.walk(scratch)) {
      for (Path left : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(left);
      }
    }
  }
}
