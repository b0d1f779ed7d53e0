package org.standort.web.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder for one request, since readers and writers work on files. */
public final class TemporaryFolder implements AutoCloseable {
  private final Path folder = Files.createTempDirectory("standort-web").toRealPath();

  /** Makes the folder. */
  public TemporaryFolder() throws IOException {}

  /** Where it lies. */
  public Path folder() {
    return folder;
  }

  @Override
  public void close() throws IOException {
    AtomicFiles.deleteTree(folder);
  }
}
