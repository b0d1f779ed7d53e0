package org.standort.cli;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.standort.cli.options.SearchOptions;
import picocli.CommandLine;

/** Has picocli load and verify its classes on a second core, while the other bundles start. */
@Component(service = ParserPreloading.class, immediate = true)
public final class ParserPreloading implements Runnable {
  private final Thread thread = new Thread(this, "standort-parser-preloading");

  @Activate
  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    new CommandLine(new SearchOptions()).parseArgs();
  }

  /** Call before any use of picocli, whose classes two threads must not initialise at once. */
  void await() {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
