package org.standort.conformance;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.standort.api.BlockSearch;
import org.standort.api.BlockStrategy;
import org.standort.api.Parameter;
import org.standort.api.Search;
import org.standort.api.Strategy;
import org.standort.model.Rectangle;

class StrategyConformanceTest {
  private record Own(String name, boolean isParallel, Consumer<Search> body) implements Strategy {
    @Override
    public void search(Search search) {
      body.accept(search);
    }
  }

  private record OwnForHalls(String name, Consumer<BlockSearch> body) implements BlockStrategy {
    @Override
    public void search(BlockSearch search) {
      body.accept(search);
    }
  }

  private static void assertFails(String part, Executable check) {
    String message = assertThrows(AssertionError.class, check).getMessage();
    assertTrue(message.contains(part), message);
  }

  private static void assertRefused(String part, Consumer<Search> body) {
    assertFails(part, () -> Conformance.check(new Own("own", true, body)));
  }

  private static void step(Search search, RandomGenerator random) {
    int locations = search.problem().locations().size();
    int r = random.nextInt(locations);
    int s = random.nextInt(locations);
    if (r != s && search.delta(r, s) < 0) {
      search.swap(r, s);
    } else {
      search.countStep();
    }
  }

  private static void walk(Search search, RandomGenerator random) {
    while (!search.stopped()) {
      step(search, random);
    }
  }

  private static void nudge(BlockSearch search) {
    while (!search.stopped()) {
      search.offer(search.shaken(search.best()));
      search.countStep();
    }
  }

  @Test
  void soundStrategiesPass() {
    Conformance.check(new Own("own", true, search -> walk(search, search.random())));
    Conformance.check(new OwnForHalls("own", StrategyConformanceTest::nudge));
  }

  @Test
  void oneThatMovesAPinnedFacilityFails() {
    assertRefused("with pins and forbidden placements", search -> search.swap(0, 1));
  }

  @Test
  void oneThatNeedsClosedFormsFails() {
    assertRefused(
        "a term without a closed form", search -> assertTrue(search.closedForms().isPresent()));
  }

  @Test
  void oneThatNeverAsksWhetherToStopFails() {
    assertRefused(
        "goes on making steps",
        search -> {
          while (true) {
            search.shake();
          }
        });
  }

  @Test
  void oneThatHeedsTheStepLimitButNoCancellationFails() {
    assertRefused(
        "in a cancelled job, goes on making steps",
        search -> {
          while (search.progress() < 1) {
            step(search, search.random());
          }
        });
  }

  @Test
  void oneThatCountsNoStepsFails() {
    assertFails(
        "call countStep()",
        () ->
            Conformance.check(
                new OwnForHalls(
                    "own",
                    search -> {
                      while (!search.stopped()) {
                        search.bestCost();
                      }
                    })));
  }

  @Test
  void oneThatHangsFails() {
    CompletableFuture<Boolean> released = new CompletableFuture<>();
    var subject = new TrialJob.Subject("own", false, List.of(), false, any -> released.join());
    assertFails("has not returned", new StrategyCheck(subject, Duration.ofMillis(50))::run);
    released.complete(true);
  }

  @Test
  void oneThatTakesALocalOptimumForProvenFails() {
    assertRefused(
        "but the layout {",
        search -> {
          while (!search.stopped()) {
            if (!search.swapBest((r, s, delta) -> delta < -search.tolerance())) {
              search.bound(search.bestCost());
              return;
            }
          }
        });
  }

  @Test
  void oneThatTakesCostsToBePositiveFails() {
    assertRefused("gives the lower bound 0, but the layout {", search -> search.bound(0));
  }

  @Test
  void oneWithItsOwnRandomSourceFails() {
    Random shared = new Random(1);
    assertRefused("on one thread, does not repeat", search -> walk(search, shared));
  }

  @Test
  void oneThatKeepsAJobsStateInAFieldFails() {
    AtomicReference<Random> field = new AtomicReference<>();
    Consumer<Search> body =
        search -> {
          field.set(new Random(search.random().nextLong()));
          while (!search.stopped()) {
            step(search, field.get());
          }
        };
    assertFails("beside another job", () -> Conformance.check(new Own("own", false, body)));
  }

  @Test
  void oneThatHandsItsSearchToAnotherThreadFails() {
    assertRefused(
        "calls shake from a thread",
        search -> CompletableFuture.supplyAsync(search::shake).exceptionally(any -> false).join());
  }

  @Test
  void oneThatReadsAnUndeclaredParameterFails() {
    assertRefused(
        "reads the parameter depth", search -> search.parameter(Parameter.text("depth", "", "")));
  }

  @Test
  void oneThatAchievesNothingFails() {
    assertRefused("neither improves", Search::countStep);
    Consumer<BlockSearch> piled =
        search ->
            search.offer(search.best().stream().map(any -> new Rectangle(0, 0, 4, 3)).toList());
    assertFails("neither improves", () -> Conformance.check(new OwnForHalls("own", piled)));
  }
}
