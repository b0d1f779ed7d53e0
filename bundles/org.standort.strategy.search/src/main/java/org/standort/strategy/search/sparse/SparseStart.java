package org.standort.strategy.search.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.standort.api.Search;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/**
 * Offers starts for sparse flows. An {@link Overlay} settles the large-scale order, which swaps
 * alone hardly ever find. It then guides a {@link Growth}, which gets the details right where most
 * partners can be neighbours, and soon gives up elsewhere.
 */
public final class SparseStart {
  /** With more partners than this on average, all facilities are a hop or two apart. */
  private static final int SPARSE_PARTNERS = 30;

  /** The most of the budget that it takes. It needs that only while large growths nearly fit. */
  private static final double SHARE = 0.7;

  /** The links on short cycles get a trial of their own if they are at least this share. */
  private static final double LEAST_MESHED = 0.4;

  /** The smoothing of a guide: more passes steady its directions, but bend them at the walls. */
  private static final int GUIDE_PASSES = 8;

  /** A seed is the best of so many random facilities. */
  private static final int SEED_DRAWS = 100;

  /** A seed is tried on so many locations around the best so far. */
  private static final int SHIFTS = 8;

  /** It ends after so many passes over the guides have gained nothing. */
  private static final int VAIN_PASSES = 2;

  /** A growth in which less than this share of the links fit is not worth finishing. */
  private static final double LEAST_FITTING = 0.5;

  private final Search search;
  private final Problem problem;
  private final Proximity proximity;
  private final double[][] floor;
  private final double end;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Guide(int[] layout, double[][] points) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Grown(int[] layout, int fits) {}

  private SparseStart(Search search, Proximity proximity) {
    this.search = search;
    this.proximity = proximity;
    problem = search.problem();
    end = search.progress() + SHARE * (1 - search.progress());
    Matrix distances = problem.distances();
    floor =
        PivotMap.of(
            distances.rows(),
            from ->
                IntStream.range(0, distances.rows())
                    .mapToDouble(to -> distances.get(from, to) + distances.get(to, from))
                    .toArray(),
            search.random());
  }

  /** Whether there are flows, and few enough. */
  public static boolean suits(Problem problem) {
    Matrix flows = problem.flows();
    long most = (long) SPARSE_PARTNERS * flows.rows() / 2;
    long count = 0;
    for (int from = 0; from < flows.rows() && count <= most; from++) {
      for (int to = 0; to < flows.rows(); to++) {
        count += flows.get(from, to) > 0 && from != to ? 1 : 0;
      }
    }
    return count > 0 && count <= most;
  }

  /** Does nothing unless it {@link #suits} the problem. */
  public static void offer(Search search) {
    if (search.stopped() || !suits(search.problem())) {
      return;
    }
    Proximity proximity = new Proximity(search);
    if (search.stopped()) {
      return;
    }
    SparseStart start = new SparseStart(search, proximity);
    FlowGraph all = FlowGraph.of(proximity);
    FlowGraph meshed = all.meshed();
    if (meshed.links < all.links && meshed.links >= LEAST_MESHED * all.links) {
      start.offer(meshed);
    }
    if (all.links > 0 && !start.stopped()) {
      start.offer(all);
    }
  }

  private boolean stopped() {
    return search.stopped() || search.progress() > end;
  }

  private void offer(FlowGraph graph) {
    Overlay overlay = new Overlay(graph, problem.distances(), floor);
    Growth growth = new Growth(problem, graph, proximity.near, floor);
    List<int[]> guides =
        overlay.turns(graph.map(search.random()), search::stopped).stream()
            .map(turn -> stopped() ? turn : overlay.relaxed(turn))
            .toList();
    List<int[]> layouts = new ArrayList<>(guides);
    int most = (int) (LEAST_FITTING * graph.links);
    int[] best = null;
    for (int vain = 0; vain < VAIN_PASSES && most < graph.links && !stopped(); vain++) {
      if (best != null) { // A growth is a far truer map than the first, if perhaps turned wrongly.
        guides = overlay.turns(overlay.map(completed(best)), this::stopped);
      }
      for (int i = 0; i < guides.size() && most < graph.links && !stopped(); i++) {
        Guide guide = new Guide(guides.get(i), overlay.smoothed(guides.get(i), GUIDE_PASSES));
        Grown grown = growBest(growth, seed(graph, guide), guide, graph.links);
        if (grown.fits > most) {
          most = grown.fits;
          best = grown.layout;
          layouts.add(best);
          vain = -1;
        }
      }
    }
    layouts.stream()
        .map(this::completed)
        .min(Comparator.comparingDouble(this::transport))
        .ifPresent(layout -> search.offer(search.repair(Layout.of(floor[0].length, layout))));
  }

  /**
   * Around one with many partners few steps are guesses; at the centre a turned guide errs least.
   */
  private int seed(FlowGraph graph, Guide guide) {
    return search
        .random()
        .ints(SEED_DRAWS, 0, graph.linked.length)
        .map(i -> graph.linked[i])
        .boxed()
        .min(
            Comparator.<Integer>comparingInt(f -> -graph.partners[f].length)
                .thenComparingDouble(f -> StrictMath.hypot(guide.points[0][f], guide.points[1][f])))
        .orElseThrow();
  }

  /** Shifts the seed from where the guide has it, for as long as more links then fit. */
  private Grown growBest(Growth growth, int seed, Guide guide, int links) {
    Grown best = new Grown(guide.layout, 0);
    BitSet tried = new BitSet();
    for (int centre = Layout.NONE; centre != best.layout[seed]; ) {
      centre = best.layout[seed];
      int[] places =
          IntStream.concat(IntStream.of(centre), Arrays.stream(proximity.near[centre]))
              .filter(at -> problem.allows(seed, at))
              .limit(1 + SHIFTS)
              .filter(at -> !tried.get(at))
              .toArray();
      for (int i = 0; i < places.length && best.fits < links && !stopped(); i++) {
        tried.set(places[i]);
        int fits = growth.grow(seed, places[i], guide.points);
        if (fits > best.fits) {
          best = new Grown(growth.layout(), fits);
          if (i > 0) {
            break;
          }
        }
      }
    }
    return best;
  }

  /** Puts those that have no location on the best that is free, next to placed partners first. */
  private int[] completed(int[] partial) {
    int[] layout = partial.clone();
    BitSet free = new BitSet();
    free.set(0, floor[0].length);
    Arrays.stream(layout).filter(at -> at != Layout.NONE).forEach(free::clear);
    for (boolean anchoredOnly : new boolean[] {true, false}) {
      for (int facility = 0; facility < layout.length; facility++) {
        if (layout[facility] == Layout.NONE) {
          int[] anchors =
              Arrays.stream(proximity.partners[facility])
                  .map(partner -> layout[partner])
                  .filter(at -> at != Layout.NONE)
                  .toArray();
          if (anchors.length > 0 || !anchoredOnly) {
            layout[facility] = nearest(free, anchors);
            free.clear(layout[facility]);
          }
        }
      }
    }
    return layout;
  }

  private int nearest(BitSet free, int[] anchors) {
    int best = free.nextSetBit(0);
    double least = Double.POSITIVE_INFINITY;
    for (int at = best; at >= 0 && anchors.length > 0; at = free.nextSetBit(at + 1)) {
      double sum = 0;
      for (int anchor : anchors) {
        sum += problem.distances().get(anchor, at);
      }
      if (sum < least) {
        least = sum;
        best = at;
      }
    }
    return best;
  }

  private double transport(int[] layout) {
    double cost = 0;
    for (int from = 0; from < layout.length; from++) {
      for (int to : proximity.targets[from]) {
        cost += problem.flows().get(from, to) * problem.distances().get(layout[from], layout[to]);
      }
    }
    return cost;
  }
}
