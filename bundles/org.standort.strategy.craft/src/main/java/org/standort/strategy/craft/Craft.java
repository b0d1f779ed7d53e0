package org.standort.strategy.craft;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.standort.api.Parameter;
import org.standort.api.Search;
import org.standort.api.Strategy;

/**
 * The descent of CRAFT (Computerized Relative Allocation of Facilities Technique): make the best
 * exchange of two or three locations' contents while one lowers the cost. The deltas are exact,
 * where CRAFT estimates them from the centroids of unequal areas.
 *
 * <p>It ends in a local optimum of its last kind of exchange. A step with three-way exchanges
 * prices n(n-1)(n-2)/3 of them, each in O(1) where all terms have closed forms.
 */
@Component(property = "org.standort.strategy=craft")
public final class Craft implements Strategy {
  private static final Parameter MOVES =
      Parameter.choice("moves", MoveSet.labels(), "which exchanges to try, in which order");
  private static final Parameter RESTARTS =
      Parameter.integer(
          "restarts", 0, 0, Integer.MAX_VALUE, "further descents, each from a random layout");

  @Override
  public String name() {
    return "craft";
  }

  @Override
  public String description() {
    return "the best two-way or three-way exchange, until none improves";
  }

  @Override
  public boolean keepsItsPath() {
    return true;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(MOVES, RESTARTS);
  }

  @Override
  public void search(Search search) {
    MoveSet moves = MoveSet.labelled(search.parameter(MOVES));
    descend(search, moves);
    for (int left = Integer.parseInt(search.parameter(RESTARTS));
        left > 0 && !search.stopped();
        left--) {
      search.moveTo(search.randomLayout());
      descend(search, moves);
    }
  }

  private static void descend(Search search, MoveSet moves) {
    for (Neighbourhood neighbourhood : moves.phases()) {
      boolean improved = true;
      while (improved && !search.stopped()) {
        improved = neighbourhood.improve(search);
      }
    }
  }
}
