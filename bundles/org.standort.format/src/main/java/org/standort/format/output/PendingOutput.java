package org.standort.format.output;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.standort.format.common.FileErrors;

/** A file or folder that is made in a hidden scratch folder, and then renamed into place. */
final class PendingOutput implements Closeable {
  private final Path scratch;
  private final Path named;
  private final Path path;

  private interface Step {
    void run() throws IOException;
  }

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
    Deque<Step> undo = new ArrayDeque<>();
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
      for (Step step : undo) {
        try {
          step.run();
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

  private void publish(Path file, Path target) throws IOException {
    Path ready = Files.isRegularFile(target) ? withAccessOf(target, file) : file;
    try {
      Files.move(ready, target, ATOMIC_MOVE);
    } catch (FileSystemException refused) {
      // The folder has taken a new file and the old one may be written, so something holds it.
      if (refused instanceof AtomicMoveNotSupportedException || !Files.isRegularFile(target)) {
        throw refused;
      }
      throw new IOException(
          "it is locked (%s); close it in the program that has it open, such as Excel"
              .formatted(FileErrors.reason(refused)),
          refused);
    }
  }

  /**
   * A file with the new content that the same people may use as the old one. Java can pass on a
   * POSIX ACL only with a copy of the whole file.
   */
  private Path withAccessOf(Path old, Path content) throws IOException {
    Path file = Files.createTempDirectory(scratch, "new").resolve("file");
    boolean copied = copy(old, file);
    try (OutputStream out = Files.newOutputStream(file)) {
      Files.copy(content, out);
    }
    flush(file);
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (view != null) {
      PosixFileAttributes before = Files.readAttributes(old, PosixFileAttributes.class);
      ifAllowed(() -> view.setGroup(before.group()));
      // With an ACL the group's bits are a mask, and without it they would be a grant.
      boolean same = copied && view.readAttributes().group().equals(before.group());
      ifAllowed(
          () -> view.setPermissions(same ? before.permissions() : narrowed(before.permissions())));
      ifAllowed(() -> view.setOwner(before.owner()));
    }
    return file;
  }

  private static boolean copy(Path old, Path file) throws IOException {
    if (!Files.isReadable(old)) {
      return false;
    }
    Files.copy(old, file, COPY_ATTRIBUTES);
    // The copy may have a new owner, who could write the old file through its group alone.
    file.toFile().setWritable(true);
    return true;
  }

  /** The permissions in which the group has no more than everybody. */
  static Set<PosixFilePermission> narrowed(Set<PosixFilePermission> permissions) {
    Set<PosixFilePermission> kept = new HashSet<>(permissions);
    kept.removeIf(
        each ->
            !permissions.contains(
                PosixFilePermission.valueOf(each.name().replace("GROUP", "OTHERS"))));
    return kept;
  }

  private static void ifAllowed(Step change) throws IOException {
    try {
      change.run();
    } catch (FileSystemException notAllowed) {
      // Only the superuser may give files away, and some file systems know no owners.
    }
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
