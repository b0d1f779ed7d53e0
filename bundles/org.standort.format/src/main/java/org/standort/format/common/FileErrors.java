package org.standort.format.common;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Words for the file system's errors, of which Java gives some only a class and a path. */
public final class FileErrors {
  private FileErrors() {}

  /** The cause, without a path. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "access is denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    return Objects.requireNonNullElse(
        failure instanceof FileSystemException placed ? placed.getReason() : failure.getMessage(),
        failure.getClass().getSimpleName());
  }

  /** The file, where the error knows one, and the cause. */
  public static String describe(IOException failure) {
    return (failure instanceof FileSystemException placed ? placed.getFile() + ": " : "")
        + reason(failure);
  }
}
