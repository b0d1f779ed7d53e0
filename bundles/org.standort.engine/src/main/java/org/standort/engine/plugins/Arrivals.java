package org.standort.engine.plugins;

import java.util.Collection;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * Takes in plug-ins that are registered and not yet bound. A framework tells its bundles of a new
 * service in any order, so an application that waited for one may call before the engine has heard.
 */
public final class Arrivals {
  private final BundleContext context = FrameworkUtil.getBundle(Arrivals.class).getBundleContext();
  private final Map<String, ?> configuration;

  /** Takes the engine's component properties, which may narrow its references. */
  public Arrivals(Map<String, ?> configuration) {
    this.configuration = configuration;
  }

  /** Adds what the registry lacks. The container binds it next, and so also removes it. */
  public <T> void admit(Class<T> kind, Registry<T> registry) {
    try {
      String filter =
          configuration.get(kind.getSimpleName() + ".target") instanceof String target
              ? target
              : null;
      Collection<ServiceReference<T>> registered = context.getServiceReferences(kind, filter);
      if (registered.size() <= registry.all().size()) {
        return;
      }
      for (ServiceReference<T> reference : registered) {
        T service = context.getService(reference);
        if (service == null) {
          continue;
        }
        if (!added(service, reference, registry)) {
          context.ungetService(reference);
        } else if (!context.getServiceReferences(kind, filter).contains(reference)) {
          registry.remove(service);
        }
      }
    } catch (InvalidSyntaxException | IllegalStateException badTargetOrStopped) {
      // Then the container binds nothing either.
    }
  }

  private static <T> boolean added(T service, ServiceReference<T> reference, Registry<T> registry) {
    try {
      return registry.add(service, FrameworkUtil.asMap(reference.getProperties()));
    } catch (RuntimeException | LinkageError nameless) {
      return false; // The container logs it when it binds the service.
    }
  }
}
