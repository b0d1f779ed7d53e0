package org.standort.cli.test;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.hooks.service.EventListenerHook;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.common.annotation.InjectService;
import org.osgi.test.junit5.context.BundleContextExtension;
import org.osgi.test.junit5.service.ServiceExtension;
import org.standort.api.Formats;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/** An application that waited for a service can use it, even if it is the first to hear of it. */
@ExtendWith({BundleContextExtension.class, ServiceExtension.class})
class WaitingTest {
  private static final Problem PROBLEM =
      Problem.builder(List.of("Saw", "Mill"), List.of("A", "B"))
          .flows(Matrix.of(2, 2, (a, b) -> a == b ? 0 : 3))
          .distances(Matrix.of(2, 2, (r, s) -> r == s ? 0 : 5))
          .build();

  @InjectBundleContext BundleContext context;
  @InjectService Solver solver;
  @InjectService Formats formats;

  @Test
  void aStrategyCanBeChosenAtOnceAndLeavesWithItsBundle() throws BundleException {
    int before = solver.strategies().size();
    Options options = Options.defaults().withStrategy("first-improvement");
    Callable<?> solve = () -> solver.solve(PROBLEM, options).cost();

    assertEquals(30.0, onArrival("strategy.exchange", "strategy", "first-improvement", solve));

    assertEquals(before, solver.strategies().size());
    bundle("strategy.exchange").stop();
    int without = solver.strategies().size();
    bundle("strategy.exchange").start();
    assertEquals(before - 2, without);
  }

  @Test
  void anEvaluatorCountsAtOnce() throws BundleException {
    int before = solver.evaluators().size();
    Callable<?> count = () -> solver.evaluators().size();

    assertEquals(before, onArrival("evaluator.production", "term", "production", count));

    assertEquals(before, solver.evaluators().size());
  }

  @Test
  void aFormatCanBeChosenAtOnce() throws BundleException {
    assertEquals(
        "json",
        onArrival("format.json", "format", "json", () -> formats.solutionWriter("json").name()));
  }

  /** Restarts a bundle, and makes the call when the service is there and no listener knows yet. */
  private Object onArrival(String bundle, String key, String name, Callable<?> call)
      throws BundleException {
    List<Object> answers = new ArrayList<>();
    EventListenerHook first =
        (event, listeners) -> {
          if (event.getType() == ServiceEvent.REGISTERED
              && name.equals(event.getServiceReference().getProperty("org.standort." + key))) {
            try {
              answers.add(call.call());
            } catch (Exception failure) {
              answers.add(failure);
            }
          }
        };
    context.registerService(EventListenerHook.class, first, null);
    bundle(bundle).stop();
    bundle(bundle).start();
    return answers.get(0);
  }

  private Bundle bundle(String name) {
    return List.of(context.getBundles()).stream()
        .filter(bundle -> bundle.getSymbolicName().equals("org.standort." + name))
        .findFirst()
        .orElseThrow();
  }
}
