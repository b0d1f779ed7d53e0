package org.standort.shell.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.reflect.InvocationTargetException;
import java.util.Set;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.standort.command.ExitCode;
import org.standort.command.Failures;
import org.standort.format.common.Literals;
import org.standort.model.InputException;

/** Reads lines from standard input, and has Gogo run them. */
final class Prompt {
  private static final Set<String> FAREWELLS = Set.of("exit", "quit");
  private static final String WELCOME =
      """
      Problems  load FILE, evaluate [LAYOUT], delta A B, swap A B, save FILE
      Jobs      solve [OPTION]..., submit [OPTION]..., jobs, watch JOB [DURATION], cancel JOB
      Plug-ins  services, lb, install FILE, start BUNDLE, stop BUNDLE, uninstall BUNDLE
      More      help [COMMAND], exit
      """;

  private final CommandSession session;
  private final boolean interactive;
  private final BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
  private int lineNumber;

  Prompt(CommandSession session, boolean interactive) {
    this.session = session;
    this.interactive = interactive;
    session.put("SCOPE", "standort:gogo:*");
  }

  /** Runs until the input ends. A script ends at its first failure, with that exit code. */
  int run() throws IOException {
    if (interactive) {
      System.out.print(WELCOME);
    }
    String line;
    while ((line = read("standort> ")) != null && !FAREWELLS.contains(line.strip())) {
      try {
        execute(line);
      } catch (Exception failure) {
        String place = interactive ? "" : "line " + lineNumber + ": ";
        ("error: " + place + describe(failure))
            .lines()
            .map(Literals::printable)
            .forEach(System.err::println);
        if (!interactive) {
          return isBadInput(failure) ? ExitCode.BAD_INPUT : Failures.exitCode(failure);
        }
      }
    }
    return ExitCode.OK;
  }

  private @Nullable String read(String prompt) throws IOException {
    if (interactive) {
      System.out.print(prompt);
      System.out.flush();
    }
    lineNumber++;
    return input.readLine();
  }

  private void execute(String line) throws Exception {
    Object result = session.execute(line);
    if (result != null) {
      String text = session.format(result, Converter.INSPECT).toString().stripTrailing();
      if (!text.isEmpty()) {
        System.out.println(text);
      }
    }
  }

  /** Gogo has an unknown command and unfit arguments as illegal ones, and an open quote as EOF. */
  private static boolean isBadInput(Exception failure) {
    return failure instanceof InputException
        || failure instanceof IllegalArgumentException
        || failure instanceof SyntaxError
        || failure instanceof EOFException;
  }

  private static String describe(Exception failure) {
    if (failure instanceof InvocationTargetException wrapped) {
      return String.valueOf(wrapped.getCause());
    }
    return isBadInput(failure) || Failures.isWorded(failure)
        ? String.valueOf(failure.getMessage())
        : failure.toString();
  }
}
