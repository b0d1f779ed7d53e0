package org.standort.format.output;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.standort.format.common.FileErrors;
import org.standort.model.InputException;

/**
 * Where output goes: a file, a folder, or a stream such as a device or pipe. Symbolic links are
 * followed and kept. Nothing arrives before the whole content has been made in a {@link
 * PendingOutput}.
 */
public final class Destination {
  /** Linux gives up after as many. */
  private static final int MAX_LINKS = 40;

  /** Names of open files. To replace the file behind one would cut it off from its owner. */
  private static final Pattern DESCRIPTOR =
      Pattern.compile("/dev/(stdout|stderr)|/(?:dev|proc/[^/]+)/fd/(\\d+)");

  private final Path named;
  private final Path real;

  /** Makes content, given where it goes. */
  public interface Content<T> {
    void into(T place) throws IOException;
  }

  public Destination(Path path) {
    named = path;
    real = behindLinks(path);
  }

  private static Path behindLinks(Path path) {
    Path at = path.toAbsolutePath();
    try {
      for (int links = 0; links < MAX_LINKS; links++) {
        if (DESCRIPTOR.matcher(at.toString()).matches() || !Files.isSymbolicLink(at)) {
          return at;
        }
        at = at.resolveSibling(Files.readSymbolicLink(at));
      }
    } catch (IOException failure) {
      throw new InputException(path.toString(), "the link cannot be read: " + failure.getMessage());
    }
    throw new InputException(path.toString(), "its links form a loop; choose another name");
  }

  public boolean isStream() {
    return DESCRIPTOR.matcher(real.toString()).matches()
        || (Files.exists(real) && !Files.isRegularFile(real) && !Files.isDirectory(real));
  }

  /** Refuses what is sure to fail for a file. */
  public void checkTakesFile() {
    if (Files.isDirectory(real)) {
      throw refusal("this is a folder; name a file");
    }
    checkWritable();
  }

  private void checkWritable() {
    if (isStream()) {
      return;
    }
    if (!Files.isDirectory(folder())) {
      throw refusal("there is no folder " + folder() + "; create it first");
    }
    if (!Files.isWritable(folder()) || (Files.exists(real) && !Files.isWritable(real))) {
      throw refusal("you may not write there; check the permissions, or choose another place");
    }
  }

  /** Where pending output lies, so that a rename can publish it. */
  private Path folder() {
    Path parent = real.getParent();
    return parent == null || Files.isDirectory(real) ? real : parent;
  }

  /** Writes one file. */
  public void write(Content<OutputStream> content) throws IOException {
    create(
        path -> {
          try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
            content.into(out);
          }
        },
        note -> {});
  }

  /** Writes the file or folder that the content creates. */
  public void create(Content<Path> content, Consumer<String> notes) throws IOException {
    checkWritable();
    boolean stream = isStream();
    Path folder = stream ? Path.of(System.getProperty("java.io.tmpdir")) : folder();
    try (PendingOutput pending = new PendingOutput(folder, named)) {
      content.into(pending.path());
      if (!Files.isDirectory(pending.path())) {
        checkTakesFile();
      } else if (Files.exists(real) && !Files.isDirectory(real)) {
        throw refusal("this is a file, but the format makes a folder; choose another name");
      }
      if (stream) {
        pour(pending.path());
      } else if (Files.isDirectory(real)) {
        pending.mergeInto(real, file -> new Destination(file).replaceable(), notes);
      } else {
        pending.replace(real);
      }
    } catch (IOException failure) {
      throw new IOException(
          named + " could not be written: " + FileErrors.reason(failure), failure);
    }
  }

  private Path replaceable() {
    checkTakesFile();
    if (isStream()) {
      throw refusal("this is a device or pipe; choose another folder");
    }
    return real;
  }

  private void pour(Path file) throws IOException {
    Matcher descriptor = DESCRIPTOR.matcher(real.toString());
    String which = descriptor.matches() ? descriptor.group(descriptor.start(1) < 0 ? 2 : 1) : "";
    // The process's own descriptors are not opened anew, which would lose their position in a file.
    switch (which) {
      case "stdout", "1" -> Files.copy(file, new FileOutputStream(FileDescriptor.out));
      case "stderr", "2" -> Files.copy(file, new FileOutputStream(FileDescriptor.err));
      default -> {
        try (OutputStream out = Files.newOutputStream(real, StandardOpenOption.APPEND)) {
          Files.copy(file, out);
        }
      }
    }
  }

  private InputException refusal(String message) {
    return new InputException(named.toString(), message);
  }
}
