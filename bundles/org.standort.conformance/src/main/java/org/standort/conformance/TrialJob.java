package org.standort.conformance;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.standort.api.BlockSearch;
import org.standort.api.BlockStrategy;
import org.standort.api.Job;
import org.standort.api.Options;
import org.standort.api.Parameter;
import org.standort.api.Search;
import org.standort.api.Strategy;
import org.standort.engine.Solvers;
import org.standort.model.Problem;
import org.standort.model.Solution;

/** One job of a strategy on the real solver, with each of its searches watched. */
final class TrialJob implements Strategy, BlockStrategy {
  private final Subject subject;
  private final Consumer<Job> midway;
  private final AtomicBoolean isPastMidway = new AtomicBoolean();
  private final CompletableFuture<Job> job = new CompletableFuture<>();
  private final CompletableFuture<String> fault = new CompletableFuture<>();
  private final List<CompletableFuture<Boolean>> returns = new CopyOnWriteArrayList<>();
  private final Set<String> declared;

  /**
   * A strategy of either kind.
   *
   * @param search takes a {@link BlockSearch} if it is for halls, and else a {@link Search}
   */
  record Subject(
      String name,
      boolean forHalls,
      List<Parameter> parameters,
      boolean isParallel,
      Consumer<Object> search) {}

  /** {@code midway} runs once, on a thread of the search, which is about to make its first step. */
  TrialJob(Subject subject, Consumer<Job> midway) {
    this.subject = subject;
    this.midway = midway;
    declared = subject.parameters().stream().map(Parameter::name).collect(Collectors.toSet());
  }

  /** The result, or an {@link AssertionError} whose message begins with {@code where}. */
  Solution run(Problem problem, Options options, Duration patience, String where) {
    Solvers.Builder solver = TrialProblems.solver();
    Job running =
        (subject.forHalls() ? solver.blockStrategy(this) : solver.strategy(this))
            .build()
            .submit(problem, options.withStrategy(name()).withKernel(Options.KernelChoice.PLAIN));
    job.complete(running);
    try {
      Solution solution =
          running.result().toCompletableFuture().get(patience.toMillis(), TimeUnit.MILLISECONDS);
      // The solver gives up on a thread that does not return, and has a result all the same.
      for (CompletableFuture<Boolean> returned : returns) {
        returned.get(patience.toMillis(), TimeUnit.MILLISECONDS);
      }
      if (!fault.isDone()) {
        return solution;
      }
    } catch (ExecutionException failed) {
      Throwable cause = Objects.requireNonNullElse(failed.getCause(), failed);
      // The solver names the class that it was given, which is this one.
      String message = String.valueOf(cause.getMessage());
      fault.complete("fails its job: " + message.replace(" (" + getClass().getName() + ")", ""));
    } catch (TimeoutException stuck) {
      fault.complete("has not returned after " + patience.toSeconds() + " s");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fault.complete("was not checked, as the test was interrupted");
    } finally {
      running.cancel();
    }
    throw new AssertionError(where + " " + fault.join());
  }

  @Override
  public String name() {
    return subject.name();
  }

  @Override
  public String description() {
    return "";
  }

  @Override
  public List<Parameter> parameters() {
    return subject.parameters();
  }

  @Override
  public boolean isParallel() {
    return subject.isParallel();
  }

  /** So that the result is the strategy's own work. */
  @Override
  public boolean keepsItsPath() {
    return true;
  }

  @Override
  public void search(Search search) {
    watch(search, Search.class, search::stopped);
  }

  @Override
  public void search(BlockSearch search) {
    watch(search, BlockSearch.class, search::stopped);
  }

  private <S> void watch(S search, Class<S> type, BooleanSupplier stopped) {
    Runnable beforeFirstStep =
        () -> {
          if (!isPastMidway.getAndSet(true)) {
            midway.accept(job.join());
          }
        };
    S watched =
        new WatchedSearch(search, stopped, declared, fault::complete, beforeFirstStep).as(type);
    CompletableFuture<Boolean> returned = new CompletableFuture<>();
    returns.add(returned);
    try {
      subject.search().accept(watched);
    } finally {
      returned.complete(true);
    }
  }
}
