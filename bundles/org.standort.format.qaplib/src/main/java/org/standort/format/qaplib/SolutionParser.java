package org.standort.format.qaplib;

import java.util.Arrays;
import org.standort.api.Source;
import org.standort.model.Layout;
import org.standort.model.Numbers;
import org.standort.model.Problem;
import org.standort.model.Sum;

/** Reads one solution. Its stated cost tells which way round the permutation is meant. */
final class SolutionParser {
  /** Other programs sum decimals in their own order. Whole costs must agree exactly. */
  private static final double TOLERANCE = 1e-9;

  private final NumberScanner numbers;
  private final Source source;
  private final Problem problem;

  SolutionParser(NumberScanner numbers, Source source, Problem problem) {
    this.numbers = numbers;
    this.source = source;
    this.problem = problem;
  }

  Layout parse() {
    int size = numbers.size();
    if (size != problem.locations().size() || size < problem.facilities().size()) {
      throw numbers.fault(
          "the solution has size %s, but the problem has %s; check that they belong together"
              .formatted(size, problem));
    }
    double stated = next(size);
    int[] listed = permutation(size);
    Layout direct = layout(listed);
    double cost = transport(direct);
    if (agree(cost, stated)) {
      return direct;
    }
    int[] inverted = new int[size];
    for (int at = 0; at < size; at++) {
      inverted[listed[at]] = at;
    }
    Layout inverse = layout(inverted);
    if (agree(transport(inverse), stated)) {
      note(
          "read as the inverse permutation (each location's facility), since only that gives the"
              + " stated cost of "
              + Numbers.format(stated));
      return inverse;
    }
    note(
        ("warning: the stated cost is %s, but the layout's transport costs %s and its inverse's"
                + " %s; read as listed (each facility's location)")
            .formatted(
                Numbers.format(stated), Numbers.format(cost), Numbers.format(transport(inverse))));
    return direct;
  }

  private int[] permutation(int size) {
    int[] listed = new int[size];
    boolean[] seen = new boolean[size + 1];
    for (int at = 0; at < size; at++) {
      double value = next(size);
      if (value < 0 || value > size || value != Math.rint(value)) {
        throw numbers.fault(
            "%s is no location; give whole numbers from 1 to %s"
                .formatted(Numbers.format(value), size));
      }
      listed[at] = (int) value;
      if (seen[listed[at]]) {
        throw numbers.fault(listed[at] + " is listed twice; list each location once");
      }
      seen[listed[at]] = true;
    }
    if (seen[0] && seen[size]) {
      throw numbers.fault("both 0 and %s are listed; count from 1 to %s".formatted(size, size));
    }
    if (numbers.hasNext()) {
      throw numbers.fault(
          "%s follows the %s locations; remove it".formatted(Numbers.format(numbers.next()), size));
    }
    if (seen[0]) {
      note("read as counting from 0");
      return listed;
    }
    return Arrays.stream(listed).map(location -> location - 1).toArray();
  }

  private double next(int size) {
    if (!numbers.hasNext()) {
      throw numbers.fault(
          "the file ends early; it needs the size, the cost and " + size + " locations");
    }
    return numbers.next();
  }

  /** Entries past the last facility stand for spare locations. */
  private Layout layout(int[] permutation) {
    return Layout.of(permutation.length, Arrays.copyOf(permutation, problem.facilities().size()));
  }

  private double transport(Layout layout) {
    Sum sum = new Sum();
    for (int from = 0; from < layout.facilities(); from++) {
      for (int to = 0; to < layout.facilities(); to++) {
        sum.add(
            problem.flows().get(from, to)
                * problem.distances().get(layout.locationOf(from), layout.locationOf(to)));
      }
    }
    return sum.value();
  }

  private static boolean agree(double cost, double stated) {
    boolean whole = cost == Math.rint(cost) && Math.abs(cost) < 0x1p53;
    return Math.abs(cost - stated) <= (whole ? 0 : TOLERANCE * Math.abs(cost));
  }

  private void note(String line) {
    source.note(source.path().orElseThrow() + ": " + line);
  }
}
