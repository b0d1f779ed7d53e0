package org.standort.engine.plugins;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The running plug-ins of one kind, highest ranking first, and oldest first among equals. */
public final class Registry<T> {
  /** The remedy where one of Standort's own plug-ins is missing. */
  static final String ADD_CORE =
      "add the bundles of Standort's core (in Maven, org.standort:standort-embedded;"
          + " in a single jar, merge their META-INF/services)";

  private final String kind;
  private final Function<T, String> name;
  private final ToIntFunction<T> ownRanking;
  private volatile List<Plugin<T>> plugins = List.of();

  /** Takes the word for the kind, and how to ask one of them for its name and ranking. */
  public Registry(String kind, Function<T, String> name, ToIntFunction<T> ownRanking) {
    this.kind = kind;
    this.name = name;
    this.ownRanking = ownRanking;
  }

  /** Adds a service with its OSGi properties, and says whether it is new. */
  @SuppressWarnings("ReferenceEquality") // Equal services from two bundles are two plug-ins.
  public synchronized boolean add(T service, Map<String, ?> properties) {
    int ranking =
        properties.get("service.ranking") instanceof Integer given
            ? given
            : ownRanking.applyAsInt(service);
    for (Plugin<T> plugin : plugins) {
      if (plugin.service() == service && plugin.ranking() == ranking) {
        return false;
      }
    }
    Plugin<T> added =
        new Plugin<>(
            service,
            kind,
            Objects.requireNonNull(name.apply(service)),
            ranking,
            properties.containsKey("service.bundleid"));
    plugins =
        Stream.concat(plugins.stream(), Stream.of(added))
            .sorted(Comparator.comparingInt(Plugin<T>::ranking).reversed())
            .toList();
    return true;
  }

  /** Removes a service, and marks it as gone for the jobs that have it. */
  @SuppressWarnings("ReferenceEquality") // Equal services from two bundles are two plug-ins.
  public synchronized void remove(T service) {
    plugins.stream().filter(plugin -> plugin.service() == service).forEach(Plugin::markGone);
    plugins = plugins.stream().filter(plugin -> !plugin.isGone()).toList();
  }

  /** All that run now. */
  public List<Plugin<T>> all() {
    return plugins;
  }

  /** The first with this name. */
  public Optional<Plugin<T>> named(String wanted) {
    return plugins.stream().filter(plugin -> plugin.name().equals(wanted)).findFirst();
  }

  /** The first service of each name, sorted by name. */
  public List<T> byName() {
    return names().stream().flatMap(each -> named(each).stream()).map(Plugin::service).toList();
  }

  /** The distinct names, sorted. */
  public List<String> names() {
    return plugins.stream().map(Plugin::name).distinct().sorted().toList();
  }
}
