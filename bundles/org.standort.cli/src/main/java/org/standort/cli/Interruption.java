package org.standort.cli;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.standort.command.ExitCode;

/**
 * Lets Ctrl-C wait for work that must not be cut off. It interrupts no thread, since that would
 * close the very file that is being written.
 */
final class Interruption {
  /** Long enough to write any result, yet a blocked pipe cannot keep the process alive. */
  private static final long PATIENCE_SECONDS = 60;

  private final CompletableFuture<Boolean> requested = new CompletableFuture<>();
  private final ReentrantLock working = new ReentrantLock();

  /** Work that gives an exit code. */
  interface Work {
    int run() throws IOException;
  }

  /** Does the work, and has {@link #request} wait for it. */
  int finish(Work work) throws IOException {
    working.lock();
    try {
      return isRequested() ? ExitCode.INTERRUPTED : work.run();
    } finally {
      working.unlock();
    }
  }

  boolean isRequested() {
    return requested.isDone();
  }

  /** Runs the action on Ctrl-C, or at once if that has come already. */
  void onRequest(Runnable action) {
    var unused = requested.thenRun(action);
  }

  /** Announces Ctrl-C, and returns when the process may end. */
  void request() {
    requested.complete(true);
    try {
      if (working.tryLock(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        working.unlock();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
