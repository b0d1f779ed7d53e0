package org.standort.shell.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.concurrent.Callable;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.standort.command.Subcommand;
import picocli.CommandLine.Command;

/** Adds {@code shell} to the command line. */
@Component
public final class ShellCommand implements Subcommand {
  private final CommandProcessor gogo;

  /** Called by Declarative Services. */
  @Activate
  public ShellCommand(@Reference CommandProcessor gogo) {
    this.gogo = gogo;
  }

  @Override
  public String name() {
    return "shell";
  }

  @Override
  public Callable<Integer> create() {
    return new Call();
  }

  /** From Java 22 there may be a console for pipes too, and a method that tells them apart. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasTerminal() {
    var console = System.console();
    try {
      return console != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }

  /** Not {@link System#out}: Gogo leads that to the session, which would then write to itself. */
  private static PrintStream stream(FileDescriptor descriptor) {
    return new PrintStream(new FileOutputStream(descriptor), true, UTF_8);
  }

  @Command(
      description = {
        "Work with problems, jobs and plug-ins in a shell.",
        "Commands may also be piped in; the exit code is then that of the first that fails.%n"
      })
  private final class Call implements Callable<Integer> {
    @Override
    public Integer call() throws IOException {
      // Commands get no input of their own, so that none can swallow the lines after it.
      try (CommandSession session =
          gogo.createSession(
              InputStream.nullInputStream(),
              stream(FileDescriptor.out),
              stream(FileDescriptor.err))) {
        return new Prompt(session, hasTerminal()).run();
      }
    }
  }
}
