package org.standort.conformance;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.standort.api.Parameter;

/**
 * Stands between a strategy and one thread's search, for locations or for halls, and looks for the
 * faults that the solver lets pass. It counts calls rather than time, so a busy machine changes no
 * verdict.
 */
final class WatchedSearch implements InvocationHandler {
  /** Enough for a strategy that asks whether to stop only once in 1024 steps. */
  private static final int MOST_LATE_STEPS = 2000;

  private static final int MOST_CALLS_IN_A_STEP = 5_000_000;
  private static final Set<String> STEPS =
      Set.of("swap", "rotate", "swapBest", "shake", "countStep", "delegate");

  private final Object search;
  private final BooleanSupplier stopped;
  private final Set<String> parameters;
  private final Consumer<String> faults;
  private final Runnable beforeFirstStep;
  private final Thread owner = Thread.currentThread();
  private boolean hasStepped;
  private int lateSteps;
  private int callsInStep;

  /** Takes the names of the declared parameters. To be called on the search's own thread. */
  WatchedSearch(
      Object search,
      BooleanSupplier stopped,
      Set<String> parameters,
      Consumer<String> faults,
      Runnable beforeFirstStep) {
    this.search = search;
    this.stopped = stopped;
    this.parameters = parameters;
    this.faults = faults;
    this.beforeFirstStep = beforeFirstStep;
  }

  <S> S as(Class<S> type) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws Throwable {
    String name = method.getName();
    if (!Thread.currentThread().equals(owner)) {
      throw fault("calls " + name + " from a thread that was not given the search");
    }
    if (arguments != null
        && arguments[0] instanceof Parameter read
        && !parameters.contains(read.name())) {
      throw fault("reads the parameter " + read.name() + ", which its parameters() lack");
    }
    boolean isStep = STEPS.contains(name);
    callsInStep = isStep ? 0 : callsInStep + 1;
    if (callsInStep > MOST_CALLS_IN_A_STEP) {
      throw fault("works on without a step, so no step limit ends it; call countStep()");
    }
    if (isStep && stopped.getAsBoolean() && ++lateSteps > MOST_LATE_STEPS) {
      throw fault("goes on making steps when the search has stopped()");
    }
    if (isStep && !hasStepped) {
      hasStepped = true;
      beforeFirstStep.run();
    }
    try {
      return method.invoke(search, arguments);
    } catch (InvocationTargetException thrown) {
      throw thrown.getTargetException();
    }
  }

  /** Reported as well as thrown, since the strategy may catch it. */
  private AssertionError fault(String deed) {
    faults.accept(deed);
    return new AssertionError(deed);
  }
}
