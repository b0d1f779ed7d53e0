package org.standort.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.standort.api.Formats;
import org.standort.api.ProblemReader;
import org.standort.model.InputException;

/** Checks a path before the work whose result is to go there. */
public final class OutputChecks {
  private OutputChecks() {}

  /** Checks that a file can be put at the path. */
  static void checkFile(Path target) {
    if (Files.isDirectory(target)) {
      throw new InputException(target.toString(), "this is a folder; name a file");
    }
    checkWritable(target);
  }

  /** Checks that a file or folder can be put at the path. */
  public static void checkWritable(Path target) {
    Path folder = target.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new InputException(
          target.toString(), "the folder " + folder + " does not exist; create it first");
    }
    if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
      throw new InputException(target.toString(), "you may not write there; choose another place");
    }
  }

  /** Checks that writing the path destroys none of the inputs. */
  public static void checkNotInput(Path target, List<Path> inputs, Formats formats) {
    if (!Files.exists(target)) {
      return;
    }
    for (Path input : inputs) {
      if (isSame(target, input) || isSame(target, withoutPlace(input))) {
        throw new InputException(
            target.toString(), "this is the input, which would be lost; choose another name");
      }
      Path folder = target.toAbsolutePath().getParent();
      if (folder != null
          && isSame(folder, input)
          && formats.list(ProblemReader.class).stream()
              .anyMatch(reader -> reader.accepts(input) && reader.accepts(target))) {
        throw new InputException(
            target.toString(),
            "this file in the input folder may be one of the problem's tables;"
                + " delete it first, or write to another folder");
      }
    }
  }

  /** The file of a place such as {@code book.xlsx#Sheet!B4}. */
  private static Path withoutPlace(Path input) {
    String text = input.toString();
    int mark = text.lastIndexOf('#');
    return mark <= 0 || Files.exists(input)
        ? input
        : withoutPlace(Path.of(text.substring(0, mark)));
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException missing) {
      return false;
    }
  }
}
