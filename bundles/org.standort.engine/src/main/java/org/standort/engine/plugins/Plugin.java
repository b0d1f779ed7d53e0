package org.standort.engine.plugins;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.standort.api.SolverException;
import org.standort.model.InputException;

/** An evaluator, rule or strategy for as long as it is registered. */
public final class Plugin<T> {
  private static final String ENGINE_PACKAGES = "org.standort.engine.";

  private final T service;
  private final String name;
  private final String label;
  private final int ranking;
  private final boolean inFramework;
  private volatile @Nullable String version;
  private volatile boolean gone;

  Plugin(T service, String kind, String name, int ranking, boolean inFramework) {
    this.inFramework = inFramework;
    this.service = service;
    this.name = name;
    this.label = kind + " \"" + name + "\" (" + service.getClass().getName() + ")";
    this.ranking = ranking;
  }

  /** The service object. */
  public T service() {
    return service;
  }

  /** The strategy's or rule's name, or the evaluator's term. */
  public String name() {
    return name;
  }

  int ranking() {
    return ranking;
  }

  /** The version of its bundle or jar; empty if that states none. */
  String version() {
    String known = version;
    if (known == null) {
      Class<?> type = service.getClass();
      known = inFramework ? Versions.ofBundle(type) : Versions.ofJar(type);
      version = known;
    }
    return known;
  }

  /** Whether it has been unregistered. */
  public boolean isGone() {
    return gone;
  }

  void markGone() {
    gone = true;
  }

  /** A failure that names this plug-in and what it did. */
  public SolverException fault(String deed) {
    return new SolverException("the " + label + " " + deed);
  }

  /**
   * The failure for something that this plug-in threw, unless the engine has named another in it.
   * That may be a checked exception, which other JVM languages throw undeclared.
   */
  public SolverException fault(Throwable thrown) {
    StackTraceElement[] frames = thrown.getStackTrace();
    if (thrown instanceof SolverException worded) {
      boolean ours = frames.length > 0 && frames[0].getClassName().startsWith(ENGINE_PACKAGES);
      return ours ? worded : fault("failed: " + worded.getMessage());
    }
    if (thrown instanceof OutOfMemoryError) {
      return new SolverException("out of memory; give Java more (-Xmx) or use fewer threads");
    }
    String place =
        Arrays.stream(frames)
            .filter(frame -> !frame.getClassName().matches("(java|jdk|sun)\\..*"))
            .findFirst()
            .map(frame -> " in " + frame)
            .orElse("");
    SolverException fault = fault("threw " + thrown + place);
    Log.failure(String.valueOf(fault.getMessage()), thrown);
    return fault;
  }

  /** Calls into the plug-in, which may refuse bad input but throw nothing else. */
  public <R> R call(Function<T, R> call) {
    try {
      return Objects.requireNonNull(call.apply(service), "it returned null");
    } catch (InputException refusal) {
      throw refusal;
    } catch (Throwable thrown) {
      throw fault(thrown);
    }
  }

  @Override
  public String toString() {
    return label;
  }
}
