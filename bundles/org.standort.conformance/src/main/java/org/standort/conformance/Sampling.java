package org.standort.conformance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.standort.model.Layout;
import org.standort.model.Problem;

/** Draws samples, and goes through them on several threads. */
final class Sampling {
  private static final int THREADS = 4;

  private Sampling() {}

  static Layout randomLayout(Problem problem, Random random) {
    int locations = problem.locations().size();
    List<Integer> order = new ArrayList<>(IntStream.range(0, locations).boxed().toList());
    Collections.shuffle(order, random);
    return Layout.of(
        locations, order.stream().limit(problem.facilities().size()).mapToInt(l -> l).toArray());
  }

  /** A race shows only by chance, so this can find a plug-in unsafe but cannot prove it safe. */
  static <T> void onThreads(List<T> samples, Random random, Consumer<List<T>> check) {
    CompletableFuture<?>[] runs = new CompletableFuture<?>[THREADS];
    for (int i = 0; i < THREADS; i++) {
      List<T> own = new ArrayList<>(samples);
      Collections.shuffle(own, random);
      runs[i] =
          CompletableFuture.runAsync(
              () -> check.accept(own), task -> new Thread(task, "conformance").start());
    }
    try {
      CompletableFuture.allOf(runs).join();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof AssertionError found
          ? found
          : new AssertionError(failure);
    }
  }
}
