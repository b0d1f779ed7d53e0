package org.standort.format.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.standort.api.Format;
import org.standort.api.SolverException;
import org.standort.model.InfeasibleException;
import org.standort.model.InputException;

/** Names the format, which may be a plug-in, in whatever it throws that is not meant for users. */
public final class FormatGuard {
  private FormatGuard() {}

  /** A call into a reader. */
  public interface Reading<T> {
    T read() throws IOException;
  }

  public static <T> T reading(Format format, Optional<Path> path, Reading<T> reading)
      throws IOException {
    try {
      return Objects.requireNonNull(reading.read(), "it returned null");
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    } catch (InputException | InfeasibleException worded) {
      throw worded;
    } catch (RuntimeException | LinkageError thrown) {
      StackTraceElement[] frames = thrown.getStackTrace();
      throw new SolverException(
          "%sthe format \"%s\" (%s) threw %s%s%s"
              .formatted(
                  path.map(file -> file + ": ").orElse(""),
                  format.name(),
                  format.getClass().getName(),
                  thrown,
                  frames.length == 0 ? "" : " in " + frames[0],
                  thrown instanceof NoClassDefFoundError || thrown instanceof NoSuchMethodError
                      ? "; a library that it needs is missing or too old"
                      : ""));
    }
  }

  public static <T> Destination.Content<T> writing(
      Format format, Path path, Destination.Content<T> content) {
    return place ->
        reading(
            format,
            Optional.of(path),
            () -> {
              content.into(place);
              return path;
            });
  }
}
