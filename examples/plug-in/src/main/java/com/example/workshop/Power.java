package com.example.workshop;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Component;
import org.standort.api.Rule;
import org.standort.model.Numbers;
import org.standort.model.Problem;

/** Each location is on a numbered circuit, and the machines on one may draw only so much. */
@Component(property = "org.standort.rule=power")
public final class Power implements Rule {
  private static final double MOST_KILOWATTS = 100;

  @Override
  public String name() {
    return "power";
  }

  @Override
  public Set<String> tables() {
    return Set.of("power", "circuits");
  }

  @Override
  public Check prepare(Problem problem) {
    double[] kilowatts = problem.table("power").column("kW", problem.facilities());
    double[] circuit = problem.table("circuits").column("circuit", problem.locations());
    return layout -> {
      Map<Double, Double> drawn = new TreeMap<>();
      for (int facility = 0; facility < layout.facilities(); facility++) {
        drawn.merge(circuit[layout.locationOf(facility)], kilowatts[facility], Double::sum);
      }
      drawn.values().removeIf(sum -> sum <= MOST_KILOWATTS);
      return drawn.entrySet().stream().map(Power::overload).toList();
    };
  }

  private static String overload(Map.Entry<Double, Double> load) {
    return "the machines on circuit %s draw %s kW, which is too much"
        .formatted(Numbers.format(load.getKey()), Numbers.format(load.getValue()));
  }
}
