package org.standort.conformance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.standort.model.Hall;
import org.standort.model.Layout;
import org.standort.model.Problem;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** Draws samples, and goes through them on several threads. */
final class Sampling {
  private static final int THREADS = 4;

  private Sampling() {}

  /** The problem itself, or its hall drawn with blocks anywhere, enough to leave some empty. */
  static Problem withLocations(Problem problem) {
    Hall hall = problem.hall().orElse(null);
    if (hall == null) {
      return problem;
    }
    Random random = new Random(1);
    List<List<Rectangle>> layouts = new ArrayList<>();
    for (int i = 0; i <= Variants.SPARE_LOCATIONS; i++) {
      layouts.add(
          hall.sizes().values().stream().map(size -> randomBlock(size, hall, random)).toList());
    }
    return problem.draw(layouts);
  }

  private static Rectangle randomBlock(Size size, Hall hall, Random random) {
    double width = Math.sqrt(size.area()) * random.nextDouble(0.5, 2);
    double depth = size.area() / width;
    double x = random.nextDouble() * (hall.width() - width);
    return new Rectangle(x, random.nextDouble() * (hall.depth() - depth), width, depth);
  }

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
