package com.example.workshop;

import org.osgi.service.component.annotations.Component;
import org.standort.api.BlockTerm;
import org.standort.api.Evaluator;
import org.standort.api.Term;
import org.standort.model.Hall;
import org.standort.model.InputException;
import org.standort.model.Problem;
import org.standort.model.Rectangle;

/**
 * Fumes leave by a duct from the side of a block to the nearest outer wall, at a cost per metre.
 */
@Component(property = "org.standort.term=ducts")
public final class Ducts implements Evaluator {
  @Override
  public String term() {
    return "ducts";
  }

  @Override
  public Term prepare(Problem problem) {
    Hall hall = problem.hall().orElseThrow(() -> new InputException("ducts need a hall"));
    double[] perMetre = problem.table("ducts").column("per metre", problem.facilities());
    return new BlockTerm(
        problem,
        blocks -> {
          double cost = 0;
          for (int facility = 0; facility < perMetre.length; facility++) {
            cost += perMetre[facility] * toWall(blocks.get(facility), hall);
          }
          return cost;
        });
  }

  private static double toWall(Rectangle block, Hall hall) {
    double alongX = Math.min(block.x(), hall.width() - block.x() - block.width());
    double alongY = Math.min(block.y(), hall.depth() - block.y() - block.depth());
    return Math.max(0, Math.min(alongX, alongY));
  }
}
