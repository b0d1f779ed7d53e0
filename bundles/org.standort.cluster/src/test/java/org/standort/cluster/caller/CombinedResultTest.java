package org.standort.cluster.caller;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.standort.model.Costs;
import org.standort.model.Layout;
import org.standort.model.Solution;
import org.standort.model.StopReason;

class CombinedResultTest {
  private static Solution costing(double cost) {
    Layout layout = Layout.of(25, IntStream.range(0, 25).toArray());
    return Solution.builder(Samples.HARD, layout, Costs.of(Map.of("transport", cost))).build();
  }

  @Test
  void aLongHistoryIsThinnedOutAndKeepsBothEnds() {
    CombinedResult combined = new CombinedResult(costing(2000));
    IntStream.rangeClosed(1, 1500).forEach(saved -> combined.offer(costing(2000 - saved)));
    List<Solution.Improvement> history = combined.solution(StopReason.NONE).history();
    assertTrue(history.size() >= 200 && history.size() <= 400, () -> history.size() + " samples");
    assertEquals(2000, history.get(0).cost());
    assertEquals(500, history.get(history.size() - 1).cost());
  }
}
