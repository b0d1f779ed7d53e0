package org.standort.web;

import jakarta.servlet.Servlet;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.FileSystemException;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.standort.api.Cluster;
import org.standort.api.Clusters;
import org.standort.api.Formats;
import org.standort.api.Solver;
import org.standort.command.Subcommand;
import org.standort.format.common.Literals;
import org.standort.model.InputException;
import org.standort.web.api.Api;
import org.standort.web.http.AccessCheck;
import org.standort.web.http.RootServlet;
import org.standort.web.http.Routes;
import org.standort.web.jobs.Jobs;
import org.standort.web.problems.Examples;
import org.standort.web.problems.Problems;
import org.standort.web.store.DataFolder;
import org.standort.web.store.StorageException;
import org.standort.web.store.StoredJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command {@code serve}. It runs until the framework stops. */
@Component
public final class Serve implements Subcommand {
  /** How many jobs, and how many problems, a data folder holds. Each has a line in memory. */
  private static final int CAPACITY = 10_000;

  private final BundleContext context;
  private final Solver solver;
  private final Formats formats;
  private final @Nullable Clusters clusters;
  private final JettyListener jetty;
  private final CountDownLatch stop = new CountDownLatch(1);
  private volatile CountDownLatch stopped = new CountDownLatch(0);

  /** Called by Declarative Services. */
  @Activate
  public Serve(
      BundleContext context,
      @Reference Solver solver,
      @Reference Formats formats,
      @Reference(
              cardinality = ReferenceCardinality.OPTIONAL,
              policyOption = ReferencePolicyOption.GREEDY)
          @Nullable Clusters clusters,
      @Reference ConfigurationAdmin configurations) {
    this.clusters = clusters;
    this.context = context;
    this.solver = solver;
    this.formats = formats;
    this.jetty = new JettyListener(context, configurations);
  }

  /** Returns once the running jobs are stored. */
  @Deactivate
  void deactivate() throws InterruptedException {
    stop.countDown();
    stopped.await();
  }

  @Override
  public String name() {
    return "serve";
  }

  @Override
  public Callable<Integer> create() {
    return new Invocation();
  }

  @Command(description = "Run the workbench for the browser, and the HTTP API.")
  private final class Invocation implements Callable<Integer> {
    @Mixin private final ServeOptions options = new ServeOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
      stopped = new CountDownLatch(1);
      try {
        serve(options);
        return 0;
      } catch (FileSystemException failure) {
        throw new InputException(
            String.valueOf(failure.getFile()),
            "it cannot be used (" + StorageException.reason(failure) + "); check --data");
      } finally {
        stopped.countDown();
      }
    }
  }

  private void serve(ServeOptions options) throws IOException, InterruptedException {
    InetAddress address = options.address();
    AccessCheck guard = options.guard(address);
    long maxUpload = options.maxUploadBytes();
    JettyListener.checkFree(address, options.port());
    StoredJson json = new StoredJson(formats);
    try (DataFolder data = DataFolder.open(options.data());
        Cluster cluster = options.cluster.connect(clusters);
        Jobs jobs =
            new Jobs(
                cluster == null ? solver : cluster,
                data.entries("job", CAPACITY),
                json,
                Serve::warn)) {
      Problems problems = new Problems(data.entries("problem", CAPACITY), json, Serve::warn);
      Examples examples = new Examples(context.getBundle());
      Routes routes = Api.routes(solver, formats, jobs, problems, examples, maxUpload);
      ServiceRegistration<Servlet> servlet =
          jetty.register(new RootServlet(guard, routes, Serve::warn), maxUpload);
      try {
        int port = jetty.listen(address, options.port());
        String host = address.isAnyLocalAddress() ? "localhost" : options.hostInUrl();
        System.out.println("Standort is at http://" + host + ":" + port + "/");
        System.err.println("It keeps its data in " + options.data() + ". Ctrl-C stops it.");
        stop.await();
      } finally {
        servlet.unregister();
      }
    }
  }

  private static void warn(String message) {
    System.err.println("warning: " + Literals.printable(message));
  }
}
