package org.standort.command;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.standort.model.InputException;

/** The service behind {@code --plugins}, which every command takes. */
@ProviderType
public interface PluginFolder {
  /**
   * Starts the folder's jars, in place of those of any earlier folder, and from then on follows its
   * changes. When this returns, their services are there.
   *
   * @param news takes a line for the user on each later change, from another thread
   * @throws InputException if the folder cannot be read, or any of its jars does not run
   */
  void watch(Path folder, Consumer<String> news);
}
