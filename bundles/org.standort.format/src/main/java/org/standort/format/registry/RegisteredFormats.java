package org.standort.format.registry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * Finds formats that are registered and not yet bound. A framework tells its bundles of a new
 * service in any order, so an application that waited for one may call before this one has heard.
 */
final class RegisteredFormats {
  private final BundleContext context =
      FrameworkUtil.getBundle(RegisteredFormats.class).getBundleContext();

  /** The bound formats with any others of their kind, by rising ranking. */
  <T> List<T> completing(List<T> bound, Class<T> kind) {
    try {
      Collection<ServiceReference<T>> registered = context.getServiceReferences(kind, null);
      if (registered.size() <= bound.size()) {
        return bound;
      }
      List<T> formats = new ArrayList<>();
      for (ServiceReference<T> reference : registered.stream().sorted().toList()) {
        T format = context.getService(reference);
        if (format != null) {
          formats.add(format);
          if (bound.contains(format)) {
            context.ungetService(reference);
          }
        }
      }
      return formats;
    } catch (InvalidSyntaxException | IllegalStateException stopped) {
      return bound;
    }
  }
}
