package org.standort.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import org.standort.api.Evaluator;
import org.standort.api.LinearTerm;
import org.standort.api.Options;
import org.standort.api.ProblemReader;
import org.standort.api.QuadraticTerm;
import org.standort.api.Search;
import org.standort.api.Source;
import org.standort.api.Strategy;
import org.standort.api.Term;
import org.standort.engine.Solvers;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/**
 * Tabu's speed once compiled, with plug-in terms or a second thread, and what a step allocates.
 * Takes a problem file.
 */
public final class TermCosts {
  private static final long STEPS = 100_000;

  /** The variants take turns so often, which evens out a noisy machine. */
  private static final int TURNS = 31;

  private static final String TWO_THREADS = "none, on two threads";

  private TermCosts() {}

  private record Extra(String term, Term prepared) implements Evaluator {
    @Override
    public boolean appliesTo(Problem problem) {
      return true;
    }

    @Override
    public Term prepare(Problem problem) {
      return prepared;
    }
  }

  /** Measures tabu from inside its thread. A run of no steps tells what its set-up allocates. */
  private static final class Meter implements Strategy {
    final List<Double> rates = new ArrayList<>();
    double bytesPerStep;

    @Override
    public String name() {
      return "meter";
    }

    @Override
    public boolean isParallel() {
      return true;
    }

    @Override
    public void search(Search search) {
      long setUp = allocatedBy(search, 0);
      search.gather(setUp); // The threads start together.
      long began = System.nanoTime();
      long bytes = allocatedBy(search, STEPS) - setUp;
      List<Double> ofThreads = search.gather(STEPS * 1e9 / (System.nanoTime() - began));
      if (search.thread() == 0) {
        bytesPerStep = bytes / (double) STEPS;
        rates.add(ofThreads.stream().mapToDouble(rate -> rate).sum());
      }
    }

    private static long allocatedBy(Search search, long steps) {
      ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
      long before = threads.getCurrentThreadAllocatedBytes();
      search.delegate("tabu", steps);
      return threads.getCurrentThreadAllocatedBytes() - before;
    }

    double medianRate() {
      return rates.stream().sorted().toList().get(rates.size() / 2);
    }
  }

  /** Prints a Markdown table. */
  public static void main(String[] args) throws IOException {
    Path path = Path.of(args[0]);
    Problem problem =
        ServiceLoader.load(ProblemReader.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(reader -> reader.accepts(path))
            .findFirst()
            .orElseThrow()
            .readProblem(Source.of(path));
    Map<String, List<Evaluator>> variants = variants(problem);
    Map<String, Meter> meters = new LinkedHashMap<>();
    Options options =
        Options.defaults()
            .withStrategy("meter")
            .withMaxSteps(2 * STEPS)
            .withKernel(Options.KernelChoice.VECTOR);
    for (int turn = 0; turn < TURNS; turn++) {
      variants.forEach(
          (name, evaluators) ->
              Solvers.fromClassPath(
                      evaluators, List.of(meters.computeIfAbsent(name, any -> new Meter())))
                  .solve(problem, options.withThreads(name.equals(TWO_THREADS) ? 2 : 1)));
    }
    double alone = meters.values().iterator().next().medianRate();
    System.out.println("| plug-in term | swaps a second | share | bytes a step |");
    System.out.println("| --- | ---: | ---: | ---: |");
    meters.forEach(
        (name, meter) ->
            System.out.printf(
                Locale.ROOT,
                "| %s | %,.0f | %.0f%% | %.3f |%n",
                name,
                meter.medianRate(),
                100 * meter.medianRate() / alone,
                meter.bytesPerStep));
  }

  private static Map<String, List<Evaluator>> variants(Problem problem) {
    int size = problem.locations().size();
    Random random = new Random(1);
    Matrix weights = Matrix.of(size, size, (a, b) -> random.nextInt(10));
    Matrix nearness = Matrix.of(size, size, (i, j) -> problem.distances().get(i, j) < 30 ? 20 : 0);
    Matrix rents = Matrix.of(size, size, (f, l) -> random.nextInt(1000));
    Map<String, List<Evaluator>> variants = new LinkedHashMap<>();
    variants.put("none", List.of());
    variants.put(TWO_THREADS, List.of());
    variants.put("linear", List.of(new Extra("rent", new LinearTerm(rents))));
    variants.put(
        "quadratic, on the problem's distances",
        List.of(new Extra("noise", new QuadraticTerm(weights, problem.distances()))));
    variants.put(
        "quadratic, with two matrices of its own",
        List.of(new Extra("noise", new QuadraticTerm(weights, nearness))));
    variants.put("no closed form, always zero", List.of(new Extra("zero", layout -> 0)));
    return variants;
  }
}
