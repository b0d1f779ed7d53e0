package org.standort.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Standard output for results and standard error for all else, both in UTF-8. */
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
    err.println(line);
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
