package org.standort.shell;

import java.util.List;
import java.util.function.Function;
import org.apache.felix.service.command.Descriptor;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.standort.api.BlockStrategy;
import org.standort.api.Evaluator;
import org.standort.api.Format;
import org.standort.api.Formats;
import org.standort.api.Rule;
import org.standort.api.Solver;
import org.standort.api.Strategy;

/** The command that lists services with their bundles, whose numbers Gogo's commands take. */
@Component(
    service = ServiceCommands.class,
    property = {"osgi.command.scope=standort", "osgi.command.function=services"})
public final class ServiceCommands {
  private final Solver solver;
  private final Formats formats;

  /** Called by Declarative Services. */
  @Activate
  public ServiceCommands(@Reference Solver solver, @Reference Formats formats) {
    this.solver = solver;
    this.formats = formats;
  }

  @Descriptor("list the running evaluators, rules, strategies and formats, with their bundles")
  public void services(String... words) {
    Arguments.expect(words, 0, 0, "services");
    print("evaluator", solver.evaluators(), Evaluator::term);
    print("rule", solver.rules(), Rule::name);
    print("strategy", solver.strategies(), Strategy::name);
    print("for halls", solver.blockStrategies(), BlockStrategy::name);
    print("format", formats.list(Format.class), Format::name);
  }

  private static <T> void print(String kind, List<T> services, Function<T, String> name) {
    for (T service : services) {
      Bundle bundle = FrameworkUtil.getBundle(service.getClass());
      System.out.printf(
          "%-9s  %-18s  %s%n",
          kind,
          name.apply(service),
          bundle == null ? "" : "bundle " + bundle.getBundleId() + ", " + bundle.getSymbolicName());
    }
  }
}
