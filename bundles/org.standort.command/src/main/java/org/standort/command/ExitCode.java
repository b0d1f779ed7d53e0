package org.standort.command;

/** The exit codes on which scripts rely. */
public final class ExitCode {
  public static final int OK = 0;
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int INFEASIBLE = 3;
  public static final int INTERRUPTED = 130;

  private ExitCode() {}
}
