package org.standort.plugins;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.ReferenceDTO;
import org.osgi.service.component.runtime.dto.UnsatisfiedReferenceDTO;
import org.standort.api.BlockStrategy;
import org.standort.api.Evaluator;
import org.standort.api.Format;
import org.standort.api.Rule;
import org.standort.api.Strategy;

/** Finds out why a bundle does not do its work. Being active does not mean that it does. */
final class Diagnosis {
  private final BundleContext context;
  private final ServiceComponentRuntime components;

  Diagnosis(BundleContext context, ServiceComponentRuntime components) {
    this.context = context;
    this.components = components;
  }

  String ofFailedStart(Bundle bundle, BundleException failure) {
    if (failure.getType() == BundleException.ACTIVATOR_ERROR) {
      return "its activator threw " + failure.getCause();
    }
    return lacks(bundle).orElse(String.valueOf(failure.getMessage()));
  }

  String ofLooseFragment(Bundle fragment) {
    return lacks(fragment).orElse("it is a fragment, and must be there before its host starts");
  }

  private Optional<String> lacks(Bundle bundle) {
    List<String> missing = Requirements.missing(context, bundle);
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of("it lacks " + String.join(", and ", missing));
  }

  Optional<String> ofActive(Bundle bundle) {
    // The services come first: asking for one activates its component, which may then fail.
    List<String> faults = new ArrayList<>();
    ServiceReference<?>[] services = bundle.getRegisteredServices();
    if (services != null) {
      for (ServiceReference<?> service : services) {
        ofService(service).ifPresent(faults::add);
      }
    }
    Collection<ComponentDescriptionDTO> declared = components.getComponentDescriptionDTOs(bundle);
    List<String> causes =
        declared.stream().flatMap(each -> ofComponent(bundle, each).stream()).toList();
    if (!causes.isEmpty() || !faults.isEmpty()) {
      return Optional.of(String.join("; ", causes.isEmpty() ? faults : causes));
    }
    String header = bundle.getHeaders().get(ComponentConstants.SERVICE_COMPONENT);
    if (header != null && declared.size() < header.split(",", -1).length) {
      return Optional.of("a component's description is missing or wrong, among " + header);
    }
    boolean idle =
        services == null
            && bundle.getServicesInUse() == null
            && bundle.getHeaders().get(Constants.EXPORT_PACKAGE) == null
            && bundle.getHeaders().get(Constants.BUNDLE_ACTIVATOR) == null;
    return idle
        ? Optional.of(
            "it offers no service; mark its class with, say, @Component(service = Evaluator.class)")
        : Optional.empty();
  }

  /** Asks one of Standort's services for its name, as the solver and the formats do. */
  private Optional<String> ofService(ServiceReference<?> reference) {
    List<String> types = List.of((String[]) reference.getProperty(Constants.OBJECTCLASS));
    if (types.stream().noneMatch(type -> type.startsWith(Evaluator.class.getPackageName() + "."))) {
      return Optional.empty();
    }
    Object service = context.getService(reference);
    if (service == null) {
      return Optional.of("its service " + types + " cannot be made");
    }
    try {
      if (service instanceof Evaluator evaluator) {
        Objects.requireNonNull(evaluator.term(), "term() returned null");
        var unused = evaluator.ranking();
      } else if (service instanceof Rule rule) {
        Objects.requireNonNull(rule.name(), "name() returned null");
      } else if (service instanceof Strategy strategy) {
        Objects.requireNonNull(strategy.name(), "name() returned null");
      } else if (service instanceof BlockStrategy strategy) {
        Objects.requireNonNull(strategy.name(), "name() returned null");
      } else if (service instanceof Format format) {
        Objects.requireNonNull(format.name(), "name() returned null");
      } else if (types.stream().anyMatch(type -> isForeign(type, reference.getBundle()))) {
        return Optional.of("it has a copy of org.standort.api inside; leave that out of the jar");
      }
      return Optional.empty();
    } catch (Throwable thrown) {
      return Optional.of(service.getClass().getName() + " threw " + thrown);
    } finally {
      context.ungetService(reference);
    }
  }

  private static boolean isForeign(String type, Bundle bundle) {
    return bundle.getEntry(type.replace('.', '/') + ".class") != null;
  }

  private Optional<String> ofComponent(Bundle bundle, ComponentDescriptionDTO component) {
    String subject = "its component " + component.name;
    try {
      // SCR only logs this, and leaves the component's state as if all were well.
      var unused = bundle.loadClass(component.implementationClass).getDeclaredConstructors();
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.of(subject + " cannot be loaded: " + e);
    }
    Collection<ComponentConfigurationDTO> instances =
        components.getComponentConfigurationDTOs(component);
    if (instances.isEmpty() && components.isComponentEnabled(component)) {
      return Optional.of(
          subject
              + ("require".equals(component.configurationPolicy)
                  ? " lacks the configuration " + String.join(", ", component.configurationPid)
                  : " cannot be loaded from " + component.implementationClass));
    }
    for (ComponentConfigurationDTO instance : instances) {
      if (instance.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
        return Optional.of(subject + " failed to activate: " + rootCause(instance.failure));
      }
      if (instance.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
        List<String> lacking = new ArrayList<>();
        for (UnsatisfiedReferenceDTO reference : instance.unsatisfiedReferences) {
          lacking.add(service(component, reference));
        }
        return Optional.of(subject + " lacks the service " + String.join(" and ", lacking));
      }
    }
    return Optional.empty();
  }

  private static String service(
      ComponentDescriptionDTO component, UnsatisfiedReferenceDTO lacking) {
    for (ReferenceDTO reference : component.references) {
      if (reference.name.equals(lacking.name)) {
        return reference.interfaceName + (lacking.target == null ? "" : " " + lacking.target);
      }
    }
    return lacking.name;
  }

  /** The innermost exception of a printed stack trace, and its first frame. */
  private static String rootCause(String trace) {
    String causedBy = "Caused by: ";
    int last = trace.lastIndexOf(causedBy);
    return trace
        .substring(last < 0 ? 0 : last + causedBy.length())
        .lines()
        .limit(2)
        .map(String::strip)
        .collect(joining(" "));
  }
}
