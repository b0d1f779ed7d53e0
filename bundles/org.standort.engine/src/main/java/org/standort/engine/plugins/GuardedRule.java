package org.standort.engine.plugins;

import java.util.List;
import org.standort.api.Rule;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** A plug-in's rule, whose exceptions become failures that name it. */
public final class GuardedRule {
  private final Plugin<Rule> plugin;
  private final Rule.Check check;

  GuardedRule(Plugin<Rule> plugin, Problem problem) {
    this.plugin = plugin;
    check = plugin.call(rule -> rule.prepare(problem));
  }

  /** The service that made the check. */
  public Plugin<Rule> plugin() {
    return plugin;
  }

  /** See {@link Rule.Check#breaches}. */
  public List<String> breaches(Layout layout) {
    try {
      return List.copyOf(check.breaches(layout));
    } catch (Throwable thrown) {
      throw plugin.fault(thrown);
    }
  }
}
