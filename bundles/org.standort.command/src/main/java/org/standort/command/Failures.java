package org.standort.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.RejectedExecutionException;
import org.standort.api.SolverException;
import org.standort.format.common.FileErrors;
import org.standort.model.InfeasibleException;
import org.standort.model.InputException;

/** What a failure means to the user. */
public final class Failures {
  private Failures() {}

  public static int exitCode(Throwable failure) {
    if (failure instanceof InputException) {
      return ExitCode.BAD_INPUT;
    }
    return failure instanceof InfeasibleException ? ExitCode.INFEASIBLE : ExitCode.FAILED;
  }

  public static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "out of memory: Java may use "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB; allow it more, for example with STANDORT_JAVA_OPTS=-Xmx8g, or use fewer"
          + " --threads";
    }
    if (failure instanceof UncheckedIOException wrapped) {
      return describe(Objects.requireNonNull(wrapped.getCause()));
    }
    if (failure instanceof IOException fault) {
      return FileErrors.describe(fault);
    }
    return isWorded(failure)
        ? String.valueOf(failure.getMessage())
        : "unexpected " + failure + "; STANDORT_JAVA_OPTS=-Dstandort.debug=true shows where";
  }

  /** Whether the failure's message is meant for users. */
  public static boolean isWorded(Throwable failure) {
    return failure instanceof InputException
        || failure instanceof InfeasibleException
        || failure instanceof SolverException
        || failure instanceof RejectedExecutionException
        || failure instanceof IOException
        || failure instanceof UncheckedIOException;
  }

  /** Shows where it happened, if the user has asked for that. */
  public static void trace(Throwable failure, Console console) {
    if (Boolean.getBoolean("standort.debug")) {
      failure.printStackTrace(console.err());
    }
  }
}
