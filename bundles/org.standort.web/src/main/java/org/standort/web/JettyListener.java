package org.standort.web;

import jakarta.servlet.Servlet;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.servlet.runtime.HttpServiceRuntime;
import org.osgi.util.tracker.ServiceTracker;
import org.standort.model.InputException;
import org.standort.web.http.Request;

/** The HTTP whiteboard of Felix Jetty, which does not listen until it is told where. */
final class JettyListener {
  private static final long START_MILLIS = 60_000;
  private static final int STOP_POLLS = 100;
  private static final long POLL_MILLIS = 50;
  private static final String SERVLET = "osgi.http.whiteboard.servlet.";
  private static final String PORT = "org.osgi.service.http.port";

  /** A larger part of a form waits in a temporary file rather than in memory. */
  private static final int PART_IN_MEMORY = 1 << 18;

  private final BundleContext context;
  private final ConfigurationAdmin configurations;

  JettyListener(BundleContext context, ConfigurationAdmin configurations) {
    this.context = context;
    this.configurations = configurations;
  }

  /** Jetty would only log such a failure. */
  static void checkFree(InetAddress address, int port) {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(new InetSocketAddress(address, port));
    } catch (IOException taken) {
      throw new InputException(
          "cannot listen on port %s of %s (%s); choose another --port or --host"
              .formatted(port, address.getHostAddress(), taken.getMessage()));
    }
  }

  ServiceRegistration<Servlet> register(Servlet servlet, long maxUploadBytes) {
    Map<String, Object> properties =
        Map.of(
            SERVLET + "pattern",
            "/*",
            SERVLET + "multipart.enabled",
            true,
            SERVLET + "multipart.maxRequestSize",
            maxUploadBytes,
            SERVLET + "multipart.maxFileCount",
            (long) Request.MAX_FILES,
            SERVLET + "multipart.fileSizeThreshold",
            PART_IN_MEMORY);
    return context.registerService(Servlet.class, servlet, FrameworkUtil.asDictionary(properties));
  }

  /** Takes back what {@link #listen} configured, and waits for Jetty to give up the port. */
  void stopListening() throws IOException, InterruptedException {
    configurations.getConfiguration("org.apache.felix.http", "?").delete();
    for (int poll = 0; poll < STOP_POLLS; poll++) {
      if (context.getServiceReference(HttpServiceRuntime.class) == null) {
        return;
      }
      Thread.sleep(POLL_MILLIS);
    }
  }

  /** Starts to listen, and returns the port. */
  int listen(InetAddress address, int port) throws IOException, InterruptedException {
    Map<String, Object> settings =
        Map.of(
            "org.apache.felix.http.enable",
            true,
            "org.apache.felix.http.host",
            address.getHostAddress(),
            PORT,
            port);
    var runtime = new ServiceTracker<>(context, HttpServiceRuntime.class, null);
    runtime.open();
    try {
      configurations
          .getConfiguration("org.apache.felix.http", "?")
          .update(FrameworkUtil.asDictionary(settings));
      if (runtime.waitForService(START_MILLIS) == null) {
        throw new IOException("the HTTP server did not start on port " + port);
      }
      return Integer.parseInt(String.valueOf(runtime.getServiceReference().getProperty(PORT)));
    } finally {
      runtime.close();
    }
  }
}
