package org.standort.format.result;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.standort.model.Matrix;
import org.standort.model.Problem;

/** The flow from one facility to another, or, if {@code mutual}, the same amount each way. */
public record Flow(int from, int to, double amount, boolean mutual) {
  private record Scored(Flow flow, double score) {}

  /**
   * The flows with the highest scores, highest first, leaving out those that score 0.
   *
   * @param mutual whether each pair is to be listed once, which needs symmetric flows
   */
  public static List<Flow> top(Matrix flows, boolean mutual, int limit, Matrix.Cells score) {
    Comparator<Scored> order = Comparator.comparingDouble(Scored::score);
    PriorityQueue<Scored> best = new PriorityQueue<>(order);
    for (int from = 0; from < flows.rows(); from++) {
      for (int to = mutual ? from : 0; to < flows.rows(); to++) {
        double value = score.at(from, to);
        if (value != 0 && (best.size() < limit || value > best.element().score())) {
          best.add(
              new Scored(new Flow(from, to, flows.get(from, to), mutual && from != to), value));
          if (best.size() > limit) {
            best.remove();
          }
        }
      }
    }
    return best.stream()
        .sorted(
            order
                .reversed()
                .thenComparingInt(each -> each.flow().from())
                .thenComparingInt(each -> each.flow().to()))
        .map(Scored::flow)
        .toList();
  }

  /** The two facilities, with an arrow between them. */
  public String label(Problem problem) {
    return problem.facilities().get(from) + (mutual ? " ↔ " : " → ") + problem.facilities().get(to);
  }
}
