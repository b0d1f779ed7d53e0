package org.standort.api;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.standort.model.InputException;
import org.standort.model.Layout;
import org.standort.model.Problem;

/**
 * How to solve a problem. Immutable: each {@code with} method returns a changed copy, and throws
 * {@link InputException} for a value out of range. What is not set takes the solver's default.
 *
 * <p>The stop rules combine, and the first one met ends the job. Without a time limit, a step limit
 * or a stall limit, a job ends within the solver's default time, and (unless it has a target)
 * sooner when it stalls.
 */
public final class Options {
  /** Begins the attributes that hold evaluators' parameters. */
  static final String SET = "set.";

  private static final int MAX_THREADS = 1024;
  private static final Duration MAX_DURATION = Duration.ofDays(3650);

  private @Nullable String strategy;
  private @Nullable Duration timeLimit;
  private @Nullable Duration stallLimit;
  private OptionalLong maxSteps = OptionalLong.empty();
  private OptionalDouble target = OptionalDouble.empty();
  private OptionalLong seed = OptionalLong.empty();
  private OptionalInt threads = OptionalInt.empty();
  private @Nullable Layout start;
  private Map<String, String> parameters = Map.of();
  private KernelChoice kernel = KernelChoice.AUTO;
  private boolean verify;
  private boolean tradeoff;
  private @Nullable Consumer<TraceStep> trace;

  /** Which instructions update the table of deltas. All choices make the same moves. */
  public enum KernelChoice {
    /** Vector instructions where the JVM has them, from the moment they are compiled. */
    AUTO,
    /** Plain Java. */
    PLAIN,
    /** Vector instructions from the first step; an error where there are none. */
    VECTOR
  }

  private Options() {}

  /** Options with nothing set. */
  public static Options defaults() {
    return new Options();
  }

  private Options with(Consumer<Options> change) {
    Options copy = new Options();
    copy.strategy = strategy;
    copy.timeLimit = timeLimit;
    copy.stallLimit = stallLimit;
    copy.maxSteps = maxSteps;
    copy.target = target;
    copy.seed = seed;
    copy.threads = threads;
    copy.start = start;
    copy.parameters = parameters;
    copy.kernel = kernel;
    copy.verify = verify;
    copy.tradeoff = tradeoff;
    copy.trace = trace;
    change.accept(copy);
    return copy;
  }

  private static void check(boolean valid, String message) {
    if (!valid) {
      throw new InputException(message);
    }
  }

  private static void checkDuration(String what, Duration value) {
    check(
        value.compareTo(Duration.ZERO) > 0 && value.compareTo(MAX_DURATION) <= 0,
        "the " + what + " must be more than 0 and at most ten years, such as 10s");
  }

  /** Chooses the strategy by name. */
  public Options withStrategy(String name) {
    return with(copy -> copy.strategy = name);
  }

  /** Sets one of the strategy's parameters, or by a name {@code TERM.NAME} an evaluator's. */
  public Options withParameter(String name, String value) {
    Map<String, String> changed = new LinkedHashMap<>(parameters);
    changed.put(name, value);
    return with(copy -> copy.parameters = Collections.unmodifiableMap(changed));
  }

  /**
   * The problem with the evaluators' parameters of these options as its attributes {@code
   * set.TERM.NAME}. They change what layouts cost, and so are priced, stored and sent with it. A
   * job does this by itself; call it to {@linkplain Solver#evaluate price} a layout as that job
   * would. The solver refuses a name given here that no evaluator declares, whereas it only warns
   * of such an attribute from a file.
   */
  public Problem applyTo(Problem problem) {
    Problem.Builder changed = null;
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      if (parameter.getKey().contains(".")) {
        changed = changed == null ? problem.toBuilder() : changed;
        changed.strictAttribute(SET + parameter.getKey(), parameter.getValue());
      }
    }
    return changed == null ? problem : changed.build();
  }

  /** Stops after this time, which includes the set-up but not the wait in the queue. */
  public Options withTimeLimit(Duration limit) {
    checkDuration("time limit", limit);
    return with(copy -> copy.timeLimit = limit);
  }

  /** Stops when no better layout or bound has turned up for this long. */
  public Options withStallLimit(Duration limit) {
    checkDuration("stall limit", limit);
    return with(copy -> copy.stallLimit = limit);
  }

  /** Stops after so many steps, shared evenly between the threads. */
  public Options withMaxSteps(long steps) {
    check(steps >= 0, "the step limit is " + steps + "; it must be 0 or more");
    return with(copy -> copy.maxSteps = OptionalLong.of(steps));
  }

  /** Stops at a layout that costs this or less. */
  public Options withTarget(double cost) {
    check(Double.isFinite(cost), "the target is " + cost + "; it must be a finite number");
    return with(copy -> copy.target = OptionalDouble.of(cost));
  }

  /** Seeds the random sources. The same seed, threads and step limit give the same layout. */
  public Options withSeed(long value) {
    return with(copy -> copy.seed = OptionalLong.of(value));
  }

  /** Sets the number of threads for a parallel strategy. */
  public Options withThreads(int count) {
    check(
        count >= 1 && count <= MAX_THREADS,
        "the number of threads is " + count + "; it must be from 1 to " + MAX_THREADS);
    return with(copy -> copy.threads = OptionalInt.of(count));
  }

  /**
   * Starts from this layout rather than the current one or facility i on location i. A start that
   * breaks a constraint is repaired, with a warning.
   */
  public Options withStart(Layout layout) {
    return with(copy -> copy.start = layout);
  }

  /** Chooses the kernel. */
  public Options withKernel(KernelChoice choice) {
    return with(copy -> copy.kernel = choice);
  }

  /** Checks each delta against a full recomputation, and fails the job where they differ. */
  public Options withVerify(boolean on) {
    return with(copy -> copy.verify = on);
  }

  /**
   * Also finds the best layout for each number of moves, as {@link
   * org.standort.model.Solution#tradeoff}, where every facility has a current location. The
   * strategy {@code tradeoff} spends all its time on that; after any other, it runs briefly.
   */
  public Options withTradeoff(boolean on) {
    return with(copy -> copy.tradeoff = on);
  }

  /** Reports every step, and the state in which the search ended. The job runs on one thread. */
  public Options withTrace(Consumer<TraceStep> listener) {
    return with(copy -> copy.trace = listener);
  }

  /** See {@link #withStrategy}. */
  public Optional<String> strategy() {
    return Optional.ofNullable(strategy);
  }

  /** See {@link #withParameter}. */
  public Map<String, String> parameters() {
    return parameters;
  }

  /** See {@link #withTimeLimit}. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** See {@link #withStallLimit}. */
  public Optional<Duration> stallLimit() {
    return Optional.ofNullable(stallLimit);
  }

  /** See {@link #withMaxSteps}. */
  public OptionalLong maxSteps() {
    return maxSteps;
  }

  /** See {@link #withTarget}. */
  public OptionalDouble target() {
    return target;
  }

  /** See {@link #withSeed}. */
  public OptionalLong seed() {
    return seed;
  }

  /** See {@link #withThreads}. */
  public OptionalInt threads() {
    return threads;
  }

  /** See {@link #withStart}. */
  public Optional<Layout> start() {
    return Optional.ofNullable(start);
  }

  /** See {@link #withKernel}. */
  public KernelChoice kernel() {
    return kernel;
  }

  /** See {@link #withVerify}. */
  public boolean verify() {
    return verify;
  }

  /** See {@link #withTradeoff}. */
  public boolean tradeoff() {
    return tradeoff;
  }

  /** See {@link #withTrace}. */
  public Optional<Consumer<TraceStep>> trace() {
    return Optional.ofNullable(trace);
  }
}
