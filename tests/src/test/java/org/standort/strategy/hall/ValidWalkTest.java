package org.standort.strategy.hall;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.standort.api.BlockSearch;
import org.standort.api.BlockStrategy;
import org.standort.api.Options;
import org.standort.api.Rule;
import org.standort.engine.Solvers;
import org.standort.model.Hall;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Size;

class ValidWalkTest {
  private static final class Walk implements BlockStrategy {
    @Override
    public String name() {
      return "walk";
    }

    @Override
    public void search(BlockSearch search) {
      ValidWalk.run(search, new Cooling(search, 1000, 1));
    }
  }

  private static final class Apart implements Rule {
    @Override
    public String name() {
      return "apart";
    }

    @Override
    public boolean appliesTo(Problem problem) {
      return true;
    }

    @Override
    public Check prepare(Problem problem) {
      return layout ->
          problem.blocks(layout).get(0).gap(problem.blocks(layout).get(1)) >= 3
              ? List.of()
              : List.of("too near");
    }
  }

  @Test
  void aChainClosesUpAsFarAsARuleLetsIt() {
    List<String> names = IntStream.range(0, 6).mapToObj(i -> "M" + i).toList();
    Hall.Builder hall = Hall.builder(40, 20);
    names.forEach(name -> hall.size(name, new Size.Machine(2, 2, true, 0)));
    Problem chain =
        Problem.builder(names, hall.build())
            .flows(Matrix.of(6, 6, (a, b) -> b == a + 1 ? 1 : 0))
            .build();
    double cost =
        Solvers.builder()
            .rule(new Apart())
            .blockStrategy(new Walk())
            .build()
            .solve(chain, Options.defaults().withStrategy("walk").withSeed(1).withMaxSteps(1000))
            .cost();
    assertTrue(cost >= 13 - 1e-3 && cost < 13.5, "the optimum is 13, not " + cost);
  }
}
