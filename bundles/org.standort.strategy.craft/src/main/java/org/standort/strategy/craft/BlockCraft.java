package org.standort.strategy.craft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.standort.api.BlockSearch;
import org.standort.api.BlockStrategy;
import org.standort.model.Matrix;
import org.standort.model.Rectangle;

/**
 * CRAFT in a hall (G. C. Armour and E. S. Buffa, 1963). Each step estimates what every exchange of
 * two neighbours, or of two facilities with the same area, would save if they traded centres. It
 * makes the most promising one that also saves once its blocks are rectangles that keep all rules,
 * and ends when there is none.
 *
 * <p>The estimates take O(n) each, and one call of the block costs if there are any.
 */
@Component(property = "org.standort.strategy=craft")
public final class BlockCraft implements BlockStrategy {
  @Override
  public String name() {
    return "craft";
  }

  @Override
  public String description() {
    return "exchanges neighbours or equal areas, until none improves";
  }

  @Override
  public boolean keepsItsPath() {
    return true;
  }

  @Override
  public void search(BlockSearch search) {
    boolean improved = true;
    while (improved && !search.stopped()) {
      improved = step(search);
    }
  }

  private record Pair(int a, int b) {}

  private static boolean step(BlockSearch search) {
    List<Rectangle> before = search.best();
    BlockExchanges exchanges = new BlockExchanges(search, before);
    int n = before.size();
    Matrix table =
        Matrix.of(
            n,
            n,
            (a, b) ->
                a < b && !search.stopped() ? exchanges.estimate(a, b) : Double.POSITIVE_INFINITY);
    Matrix.Cells estimates = (a, b) -> table.get(Math.min(a, b), Math.max(a, b));
    List<Pair> promising = new ArrayList<>();
    for (int a = 0; a < n; a++) {
      for (int b = a + 1; b < n; b++) {
        if (table.get(a, b) < 0) {
          promising.add(new Pair(a, b));
        }
      }
    }
    promising.sort(Comparator.comparingDouble(pair -> table.get(pair.a(), pair.b())));
    for (Pair pair : promising) {
      if (!search.stopped() && carryOut(search, exchanges, pair)) {
        search.trace(before, estimates, List.of(pair.a(), pair.b()));
        search.countStep();
        return true;
      }
    }
    search.trace(before, estimates, List.of());
    return false;
  }

  /** Others are pushed aside only if the pair's own floor will not do. */
  private static boolean carryOut(BlockSearch search, BlockExchanges exchanges, Pair pair) {
    List<List<Rectangle>> drafts =
        Stream.concat(
                Stream.of(exchanges.traded(pair.a(), pair.b())),
                exchanges.redivided(pair.a(), pair.b()))
            .toList();
    List<List<Rectangle>> inPlace =
        drafts.stream()
            .filter(blocks -> search.problem().breaches(blocks).isEmpty())
            .sorted(Comparator.comparingDouble(search::cost))
            .toList();
    return inPlace.isEmpty()
        ? drafts.stream()
            .anyMatch(
                draft ->
                    search.repair(draft).filter(blocks -> improves(search, blocks)).isPresent())
        : inPlace.stream().anyMatch(blocks -> improves(search, blocks));
  }

  private static boolean improves(BlockSearch search, List<Rectangle> blocks) {
    double cost = search.bestCost();
    return search.cost(blocks) < search.cost(search.best())
        && search.offer(blocks)
        && search.bestCost() < cost;
  }
}
