package org.standort.engine.hall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.standort.model.Footprint;
import org.standort.model.Rectangle;
import org.standort.model.Size;

/** Finds a valid layout that moves few facilities from today's places, and those not far. */
final class NearToday {
  /** Tries, times the facilities squared. */
  private static final int WORK = 150_000;

  private static final int MOST_TRIES = 300;
  private static final int PATIENCE = 60;
  private static final int MOST_NEIGHBOURS = 6;

  /** A move counts as much as a way of so many mean sides. */
  private static final double MOVE = 3;

  private final HallRules rules;

  /** Today is the same for all seeds, and so is the layout next to it. */
  private final SplittableRandom random = new SplittableRandom(0);

  private final List<Rectangle> today;
  private @Nullable List<Rectangle> nearest;

  NearToday(HallRules rules) {
    this.rules = rules;
    today = IntStream.range(0, rules.facilities).mapToObj(this::wish).toList();
  }

  /** A new facility would be in the middle. */
  private Rectangle wish(int facility) {
    Rectangle fixed = rules.fixed(facility);
    Footprint place = rules.today(facility);
    double side = Math.sqrt(rules.size(facility).area());
    if (fixed != null) {
      return fixed;
    }
    if (place == null) {
      return new Rectangle(0, 0, side, side).centredOn(floor());
    }
    return place.isRectangle() ? place.block() : straightened(place);
  }

  /** An L as a rectangle across its outline, at the end where most of it is. */
  private static Rectangle straightened(Footprint place) {
    List<Rectangle> parts = place.parts();
    double left = parts.stream().mapToDouble(Rectangle::x).min().orElseThrow();
    double low = parts.stream().mapToDouble(Rectangle::y).min().orElseThrow();
    double right = parts.stream().mapToDouble(part -> part.x() + part.width()).max().orElseThrow();
    double top = parts.stream().mapToDouble(part -> part.y() + part.depth()).max().orElseThrow();
    Rectangle mass = place.block();
    double width = right - left < top - low ? right - left : mass.area() / (top - low);
    double depth = mass.area() / width;
    return new Rectangle(
        2 * mass.centreX() <= left + right ? left : right - width,
        2 * mass.centreY() <= low + top ? low : top - depth,
        width,
        depth);
  }

  private Rectangle floor() {
    return new Rectangle(0, 0, rules.hall.width(), rules.hall.depth());
  }

  /** Takes a repair that pushes blocks aside, for where no free floor will do. */
  Optional<List<Rectangle>> find(Function<List<Rectangle>, Optional<List<Rectangle>>> repair) {
    int n = rules.facilities;
    int tries = Math.max(2, Math.min(WORK / n / n, MOST_TRIES));
    Refitting refitting = new Refitting(rules, today, random);
    for (int attempt = 0, until = tries; attempt < until; attempt++) {
      if (refitting.attempt(attempt % MOST_NEIGHBOURS).filter(this::takes).isPresent()) {
        until = Math.min(tries, attempt + PATIENCE);
      }
    }
    List<List<Rectangle>> cuts = new ArrayList<>();
    if ((nearest == null || 2 * rules.moves(nearest) > n)
        && rules.hall.sizes().values().stream().allMatch(size -> size instanceof Size.Department)) {
      for (int attempt = 0; attempt < tries; attempt++) {
        List<Rectangle> blocks = new ArrayList<>(today);
        cut(IntStream.range(0, n).boxed().toList(), floor(), blocks);
        takes(blocks);
        cuts.add(blocks);
      }
    }
    if (nearest == null) {
      repair.apply(today).ifPresent(this::takes);
    }
    if (nearest == null) {
      cuts.stream()
          .min(Comparator.comparingDouble(this::distance))
          .flatMap(repair)
          .ifPresent(this::takes);
    }
    return Optional.ofNullable(nearest);
  }

  /** Keeps a layout if it is valid and the nearest so far. */
  private boolean takes(List<Rectangle> blocks) {
    boolean better =
        (nearest == null || distance(blocks) < distance(nearest))
            && rules.ownBreaches(blocks).isEmpty();
    nearest = better ? blocks : nearest;
    return better;
  }

  private double distance(List<Rectangle> blocks) {
    return MOVE * rules.meanSide() * rules.moves(blocks)
        + IntStream.range(0, blocks.size())
            .mapToDouble(f -> way(blocks.get(f), today.get(f)))
            .sum();
  }

  /** How far the sides of one block are from those of another. */
  static double way(Rectangle a, Rectangle b) {
    return Math.max(Math.abs(a.centreX() - b.centreX()), Math.abs(a.width() - b.width()) / 2)
        + Math.max(Math.abs(a.centreY() - b.centreY()), Math.abs(a.depth() - b.depth()) / 2);
  }

  private record Cut(List<Integer> first, List<Integer> second, boolean upright, double share) {}

  /** Divides a room by straight cuts, best between centres that are far apart today. */
  private void cut(List<Integer> group, Rectangle room, List<Rectangle> blocks) {
    double whole = group.stream().mapToDouble(f -> rules.size(f).area()).sum();
    if (group.size() == 1) {
      double scale = Math.sqrt(whole / room.area());
      Rectangle block =
          new Rectangle(0, 0, room.width() * scale, room.depth() * scale).centredOn(room);
      blocks.set(
          group.get(0),
          new Rectangle(
              rules.onGrid(block.x()), rules.onGrid(block.y()), block.width(), block.depth()));
      return;
    }
    Cut best = new Cut(List.of(), List.of(), true, 0);
    double least = Double.POSITIVE_INFINITY;
    for (boolean upright : new boolean[] {true, false}) {
      List<Integer> order =
          group.stream().sorted(Comparator.comparingDouble(f -> centre(f, upright))).toList();
      double area = 0;
      for (int k = 1; k < order.size(); k++) {
        area += rules.size(order.get(k - 1)).area();
        double share = area / whole;
        double between = centre(order.get(k), upright) - centre(order.get(k - 1), upright);
        double thinner = Math.min(share, 1 - share) * (upright ? room.width() : room.depth());
        double fault = random.nextDouble(0.1, 1) / (between + rules.meanSide() / 10) / thinner;
        if (fault < least) {
          least = fault;
          best = new Cut(order.subList(0, k), order.subList(k, order.size()), upright, share);
        }
      }
    }
    cut(best.first(), part(room, best.upright(), 0, best.share()), blocks);
    cut(best.second(), part(room, best.upright(), best.share(), 1 - best.share()), blocks);
  }

  private double centre(int facility, boolean alongX) {
    return alongX ? today.get(facility).centreX() : today.get(facility).centreY();
  }

  private static Rectangle part(Rectangle room, boolean upright, double from, double share) {
    return upright
        ? new Rectangle(
            room.x() + from * room.width(), room.y(), share * room.width(), room.depth())
        : new Rectangle(
            room.x(), room.y() + from * room.depth(), room.width(), share * room.depth());
  }
}
