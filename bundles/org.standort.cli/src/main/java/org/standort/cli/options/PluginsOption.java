package org.standort.cli.options;

import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.standort.command.Console;
import org.standort.command.PluginFolder;
import org.standort.model.InputException;
import picocli.CommandLine.Model.OptionSpec;

/**
 * {@code --plugins DIR}, which every command takes. It acts before the other arguments are parsed,
 * since plug-ins may add options and commands.
 */
public final class PluginsOption {
  private static final String NAME = "--plugins";

  private final @Nullable PluginFolder service;
  private final Console console;

  public PluginsOption(@Nullable PluginFolder service, Console console) {
    this.service = service;
    this.console = console;
  }

  public static OptionSpec spec() {
    return OptionSpec.builder(NAME)
        .type(String.class)
        .paramLabel("DIR")
        .order(90)
        .description("Load the plug-in jars in this folder, and follow its changes.")
        .build();
  }

  /** Loads the folder that the arguments name, if they name one. */
  public void load(String[] arguments) {
    String folder = valueIn(arguments).orElse(null);
    if (folder == null) {
      return;
    }
    if (folder.isEmpty()) {
      throw new InputException(NAME, "name a folder");
    }
    if (service == null) {
      throw new InputException(NAME, "the bundle org.standort.plugins is not running");
    }
    // What a plug-in prints as it starts must not end up in the result.
    PrintStream results = System.out;
    System.setOut(System.err);
    try {
      service.watch(Path.of(folder), console::note);
    } catch (InvalidPathException e) {
      throw new InputException(NAME, String.valueOf(e.getMessage()));
    } finally {
      System.setOut(results);
    }
  }

  private static Optional<String> valueIn(String[] arguments) {
    for (int i = 0; i < arguments.length && !arguments[i].equals("--"); i++) {
      if (arguments[i].startsWith(NAME + "=")) {
        return Optional.of(arguments[i].substring(NAME.length() + 1));
      }
      if (arguments[i].equals(NAME) && i + 1 < arguments.length) {
        return Optional.of(arguments[i + 1]);
      }
    }
    return Optional.empty();
  }
}
