package org.standort.engine.plugins;

import java.util.Map;

/**
 * A job's strategy, for locations or for halls.
 *
 * @param plugin the service
 * @param parameters the checked values that the user gave for it
 * @param parallel whether it runs on each of the job's threads
 * @param keepsItsPath whether the result is to be just where it led
 */
public record ChosenStrategy(
    Plugin<?> plugin, Map<String, String> parameters, boolean parallel, boolean keepsItsPath) {
  /** The name by which users choose it. */
  public String name() {
    return plugin.name();
  }
}
