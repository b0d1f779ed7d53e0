package org.standort.format.result;

import java.util.List;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Sum;

/**
 * What a flow costs in a layout.
 *
 * @param flow the two facilities, and the volume between them
 * @param rate what a unit of volume costs over a unit of distance
 * @param distance how far it travels
 * @param cost its transport cost; both ways, if the flow is mutual
 */
public record FlowCost(Flow flow, double rate, double distance, double cost) {
  /** Prices a flow. */
  public static FlowCost of(Problem problem, Layout layout, Flow flow) {
    double distance = distance(problem, layout, flow.from(), flow.to());
    double weight = problem.flows().get(flow.from(), flow.to());
    double cost = weight * distance;
    double rate = flow.amount() == 0 ? 1 : Figures.rounded(weight / flow.amount(), 12);
    return new FlowCost(flow, rate, distance, Sum.of(flow.mutual() ? 2 * cost : cost));
  }

  /**
   * The flows that cost most, the costliest first.
   *
   * @param inPairs whether to list each pair once, where it has the same flow and distance each way
   */
  public static List<FlowCost> costliest(
      Problem problem, Layout layout, int limit, boolean inPairs) {
    Matrix flows = problem.flows();
    boolean mutual =
        inPairs
            && flows.isSymmetric()
            && problem.volumes().isSymmetric()
            && problem.distances().isSymmetric();
    Matrix.Cells cost =
        (from, to) ->
            Math.max(0, flows.get(from, to) * distance(problem, layout, from, to))
                * (mutual && from != to ? 2 : 1);
    return Flow.top(flows, mutual, limit, cost).stream()
        .map(
            flow ->
                new Flow(
                    flow.from(),
                    flow.to(),
                    problem.volumes().get(flow.from(), flow.to()),
                    flow.mutual()))
        .map(flow -> of(problem, layout, flow))
        .toList();
  }

  /** The distance from one facility to another. */
  public static double distance(Problem problem, Layout layout, int from, int to) {
    return problem.distances().get(layout.locationOf(from), layout.locationOf(to));
  }
}
