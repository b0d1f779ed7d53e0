package org.standort.format.report.hall;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.standort.format.report.draw.Area;
import org.standort.format.report.draw.Lettering;
import org.standort.format.report.draw.Xy;

/**
 * Labels for blocks, none of which covers another. A name goes into its block, or else onto free
 * floor beside it. Failing that, the facility's number does.
 */
public final class BlockLabels {
  private static final int OUTSIDE_FONT = 9;
  private static final double OUTSIDE_WIDTH = 90;

  /** How far from its block a label may lie, in pixels. */
  private static final double[] GAPS = {5, 16, 28};

  private static final List<Xy> SIDES =
      List.of(new Xy(0, -1), new Xy(0, 1), new Xy(1, 0), new Xy(-1, 0));

  private final Map<Integer, Label> labels = new HashMap<>();
  private final SortedSet<Integer> numbered = new TreeSet<>();
  private final List<Area> taken;
  private final Area floor;
  private final int named;

  /**
   * A block that wants a label.
   *
   * @param facility its facility, whose number is one more
   * @param name its name
   * @param detail what to add if there is room
   * @param room where a label may lie within it
   * @param bounds what other labels must keep clear of
   */
  public record Request(int facility, String name, String detail, Area room, Area bounds) {}

  /** Places the labels; {@code mayNumber} if the drawing can have a key. */
  public BlockLabels(List<Request> blocks, Building building, boolean mayNumber) {
    floor = building.floor();
    taken = new ArrayList<>(building.taken());
    blocks.forEach(block -> taken.add(block.bounds));
    for (Request block : blocks) {
      Label.bold(block.name, block.detail, block.room)
          .or(() -> beside(block.name, block.room))
          .ifPresent(label -> labels.put(block.facility, label));
    }
    named = labels.size();
    for (Request block : blocks) {
      String number = Integer.toString(block.facility + 1);
      if (mayNumber && !labels.containsKey(block.facility)) {
        Label.plain(number, block.room)
            .or(() -> beside(number, block.room))
            .ifPresent(
                label -> {
                  labels.put(block.facility, label);
                  numbered.add(block.facility);
                });
      }
    }
  }

  private Optional<Label> beside(String text, Area block) {
    List<String> lines = Lettering.wrap(text, OUTSIDE_FONT, OUTSIDE_WIDTH);
    Label label = new Label(lines, "", OUTSIDE_FONT, true, false, block.centre());
    Xy reach = block.size().plus(label.area().size(), 1);
    for (double gap : GAPS) {
      for (Xy side : SIDES) {
        Label moved =
            label.at(
                block
                    .centre()
                    .plus(side.x() * (reach.x() / 2 + gap), side.y() * (reach.y() / 2 + gap)));
        Area area = moved.area();
        Area leader = leader(block, area);
        if (floor.holds(area)
            && taken.stream().noneMatch(other -> other.meets(area) || other.meets(leader))) {
          taken.addAll(List.of(area, leader));
          return Optional.of(moved);
        }
      }
    }
    return Optional.empty();
  }

  /** The gap between a block and its label, less a hair at each end. */
  private static Area leader(Area block, Area label) {
    Xy from = block.nearest(label.centre());
    Xy to = label.nearest(block.centre());
    return Area.between(from.towards(to, 0.05), from.towards(to, 0.95));
  }

  /** The facility's label, if it found room. */
  public Optional<Label> of(int facility) {
    return Optional.ofNullable(labels.get(facility));
  }

  /** How many blocks have their names. */
  public int named() {
    return named;
  }

  /** The facilities that have their numbers instead. */
  public List<Integer> numbered() {
    return List.copyOf(numbered);
  }
}
