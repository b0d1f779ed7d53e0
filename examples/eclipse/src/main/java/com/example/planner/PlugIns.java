package com.example.planner;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceReference;

/** Adds bundles to the running application, and follows their strategies. */
public final class PlugIns {
  private PlugIns() {}

  /** Starts the jar in place of what was installed from its path before, and says how that went. */
  public static String install(Path jar) {
    BundleContext context = context();
    String location = jar.toUri().toString();
    try {
      Bundle earlier = context.getBundle(location);
      if (earlier != null) {
        earlier.uninstall();
      }
      start(context.installBundle(location));
      return jar.getFileName() + ": the plug-in is running";
    } catch (BundleException e) {
      return jar.getFileName() + ": " + e.getMessage();
    }
  }

  private static void start(Bundle bundle) throws BundleException {
    try {
      if (bundle.getSymbolicName() == null) {
        throw new BundleException("this is no plug-in; its manifest has no Bundle-SymbolicName");
      }
      bundle.start();
    } catch (BundleException e) {
      bundle.uninstall();
      throw e;
    }
  }

  /**
   * Calls back, on any thread, whenever a strategy comes or goes, until the result is run. Lists
   * injected by e4's {@code @Service} would do less well: they lose changes that come close
   * together.
   */
  static Runnable watchStrategies(Runnable changed) {
    ServiceListener listener = event -> changed.run();
    try {
      context().addServiceListener(listener, "(objectClass=org.standort.api.*Strategy)");
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
    return () -> context().removeServiceListener(listener);
  }

  /** The sorted names of the running services of a type. */
  static <S> List<String> names(Class<S> type, Function<S, String> name) {
    Set<String> names = new TreeSet<>();
    try {
      for (ServiceReference<S> reference : context().getServiceReferences(type, null)) {
        S service = context().getService(reference);
        if (service != null) {
          names.add(name.apply(service));
          context().ungetService(reference);
        }
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
    return List.copyOf(names);
  }

  private static BundleContext context() {
    return FrameworkUtil.getBundle(PlugIns.class).getBundleContext();
  }
}
