package org.standort.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.standort.format.common.Literals;
import org.standort.format.common.TextTable;

/**
 * Standard output for results and standard error for all else, both in UTF-8. Lines may quote
 * users' files, and so lose whatever would steer a terminal.
 */
public final class Console {
  private final PrintStream out;
  private final PrintStream err;
  private final boolean terminal;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private int statusWidth;

  public Console(PrintStream out, PrintStream err, boolean terminal) {
    this.out = new PrintStream(out, true, UTF_8);
    this.err = new PrintStream(err, true, UTF_8);
    this.terminal = terminal;
  }

  /** Prints a line of the result. */
  public void print(String line) {
    out.println(Literals.printable(line));
  }

  /** Prints a table of the result, indented. */
  public void print(TextTable table) {
    table.lines().forEach(line -> out.println("  " + line));
  }

  /** Prints a whole file: as it is into a pipe, and line by line on a terminal. */
  @SuppressWarnings("SystemConsoleNull") // jvm.options keeps it null where there is no terminal.
  public void print(byte[] file) {
    if (terminal && System.console() != null) {
      new String(file, UTF_8).lines().forEach(this::print);
    } else {
      out.write(file, 0, file.length);
    }
  }

  /** Standard output as it is. */
  public PrintStream out() {
    return out;
  }

  public PrintStream err() {
    return err;
  }

  /** Whether a person watches standard error. */
  public boolean isTerminal() {
    return terminal;
  }

  public void note(String line) {
    status("");
    line.lines().map(Literals::printable).forEach(err::println);
  }

  /** Says each warning once. */
  public void warning(String line) {
    if (warned.add(line)) {
      note("warning: " + line);
    }
  }

  public void error(String line) {
    note("error: " + line);
  }

  /** Overwrites the terminal's current line; the empty text clears it. */
  public synchronized void status(String line) {
    if (statusWidth > 0 || !line.isEmpty()) {
      err.print("\r" + line + " ".repeat(Math.max(0, statusWidth - line.length())) + "\r");
      err.flush();
    }
    statusWidth = line.length();
  }

  /** A print stream hides failures, and a result that was cut short must not pass for whole. */
  public void checkOut() throws IOException {
    if (out.checkError()) {
      throw new IOException("cannot write to standard output");
    }
  }
}
