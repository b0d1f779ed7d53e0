package org.standort.engine.moves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.standort.engine.constraints.Restrictions;
import org.standort.engine.moves.MoveGroup.Change;
import org.standort.engine.plugins.Objective;
import org.standort.model.Layout;
import org.standort.model.PricedLayout;

/**
 * Orders the groups of moves from the current layout to another. Each stage is the group that saves
 * most at that point and breaks no rule, or else the best such pair of groups; where a part of it
 * would do so too, that goes first. What then remains, saving only together or needed only for a
 * rule, is the last stage, as is the rest of a large problem when the {@link WorkLimit} is spent.
 */
public final class Stages {
  private static final int MOST_STAGES = 40;

  /** Pairs are tried among no more groups than this. */
  private static final int MOST_TO_PAIR = 12;

  private final Objective objective;
  private final Restrictions restrictions;
  private final Layout target;
  private final WorkLimit effort;

  private Stages(Objective objective, Restrictions restrictions, Layout target, boolean late) {
    effort = new WorkLimit(late);
    this.objective = objective;
    this.restrictions = restrictions;
    this.target = target;
  }

  /** The layout after each stage; none where the current layout has no price. */
  public static List<PricedLayout> to(
      PricedLayout target, Objective objective, Restrictions restrictions, boolean late) {
    if (!objective.pricesCurrent()) {
      return List.of();
    }
    Stages finder = new Stages(objective, restrictions, target.layout(), late);
    List<MoveGroup> left = MoveGroup.of(objective.problem(), target.layout());
    Layout reached = objective.problem().current().orElseThrow();
    long pricing = (long) reached.facilities() * reached.facilities();
    List<PricedLayout> stages = new ArrayList<>();
    while (left.size() > 1 && stages.size() + 1 < MOST_STAGES && finder.effort.spend(pricing)) {
      Optional<Layout> next = finder.next(reached, left);
      if (next.isEmpty() || next.get().equals(target.layout())) {
        break;
      }
      reached = next.get();
      left = finder.remaining(left, reached);
      stages.add(objective.priced(reached));
    }
    if (!left.isEmpty()) {
      stages.add(target);
    }
    return stages;
  }

  private List<MoveGroup> remaining(List<MoveGroup> groups, Layout reached) {
    return groups.stream()
        .map(group -> group.between(reached, target))
        .filter(group -> !group.facilities().isEmpty())
        .distinct()
        .toList();
  }

  private Optional<Layout> next(Layout reached, List<MoveGroup> left) {
    List<Change> singles = left.stream().map(group -> send(group, new Change(reached, 0))).toList();
    Optional<Layout> single = best(reached, singles);
    if (single.isPresent() || left.size() > MOST_TO_PAIR) {
      return single;
    }
    List<Change> pairs = new ArrayList<>();
    for (int i = 0; i < left.size(); i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(send(left.get(j), singles.get(i)));
      }
    }
    return best(reached, pairs);
  }

  private Change send(MoveGroup group, Change from) {
    return group.send(from, target::locationOf, objective, effort);
  }

  private Optional<Layout> best(Layout reached, List<Change> changes) {
    Layout best = null;
    for (Change change :
        changes.stream().sorted(Comparator.comparingDouble(Change::delta)).toList()) {
      if (change.delta() < 0
          && (best == null || isOnTheWay(change.layout(), best))
          && !restrictions.areWorsened(reached, change.layout())) {
        best = change.layout();
      }
    }
    return Optional.ofNullable(best);
  }

  /** Whether each facility that has arrived in one layout has in the further one too. */
  private boolean isOnTheWay(Layout one, Layout further) {
    return IntStream.range(0, target.facilities())
        .filter(f -> one.locationOf(f) == target.locationOf(f))
        .allMatch(f -> further.locationOf(f) == target.locationOf(f));
  }
}
