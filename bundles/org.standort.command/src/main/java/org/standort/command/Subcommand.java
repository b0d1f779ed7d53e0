package org.standort.command;

import java.util.concurrent.Callable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that adds a command. An {@code InputException} from it ends the process with exit code
 * 2, an {@code InfeasibleException} with 3, and any other exception with 1, each after one message.
 * Ctrl-C stops the framework, so a command that runs for long cleans up when it is deactivated.
 */
@ConsumerType
public interface Subcommand {
  /** The word that users type, such as {@code serve}. */
  String name();

  /** A new object with picocli's annotations, whose call returns the exit code. */
  Callable<Integer> create();
}
