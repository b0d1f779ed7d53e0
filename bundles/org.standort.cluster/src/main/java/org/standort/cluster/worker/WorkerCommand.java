package org.standort.cluster.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.standort.api.Formats;
import org.standort.api.Solver;
import org.standort.api.SolverException;
import org.standort.command.Subcommand;
import org.standort.format.common.Literals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code worker}. It runs until the framework stops. */
@Component
public final class WorkerCommand implements Subcommand {
  private final Solver solver;
  private final Formats formats;
  private volatile @Nullable Worker running;
  private volatile boolean stopping;

  /** Called by Declarative Services. */
  @Activate
  public WorkerCommand(@Reference Solver solver, @Reference Formats formats) {
    this.solver = solver;
    this.formats = formats;
  }

  @Deactivate
  void deactivate() {
    stopping = true;
    Worker worker = running;
    if (worker != null) {
      worker.close();
    }
  }

  @Override
  public String name() {
    return "worker";
  }

  @Override
  public Callable<Integer> create() {
    return new Invocation();
  }

  @Command(
      description = {
        "Lend this machine's cores to a cluster.",
        "solve, tradeoff, batch and serve use it with --cluster. Ctrl-C stops it.%n"
      })
  private final class Invocation implements Callable<Integer> {
    @Option(
        names = "--listen",
        paramLabel = "HOST:PORT",
        description =
            "Listen on this address (default: "
                + Worker.DEFAULT_ADDRESS
                + "); port 0 takes a free one. There is no password: keep to a network that you trust.")
    private String listen = Worker.DEFAULT_ADDRESS;

    @Option(
        names = "--join",
        paramLabel = "HOST:PORT",
        split = ",",
        description = "Form one cluster with these workers.")
    private List<String> join = new ArrayList<>();

    @Option(
        names = "--threads",
        paramLabel = "N",
        description = "Offer N threads (default: all cores).")
    private int threads;

    @Override
    public Integer call() throws InterruptedException {
      Worker worker =
          new Worker(
              solver,
              formats,
              listen,
              join,
              threads,
              line -> System.err.println(Literals.printable(line)));
      running = worker;
      System.out.println("The worker is at " + worker.address());
      worker.awaitEnd();
      if (!stopping) {
        throw new SolverException("Hazelcast has shut this worker down; start it again");
      }
      return 0;
    }
  }
}
