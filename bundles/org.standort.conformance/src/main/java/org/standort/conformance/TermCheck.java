package org.standort.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.standort.api.ClosedForm;
import org.standort.api.Evaluator;
import org.standort.api.LinearTerm;
import org.standort.api.QuadraticTerm;
import org.standort.api.Term;
import org.standort.api.Tracker;
import org.standort.model.Layout;
import org.standort.model.Matrix;
import org.standort.model.Numbers;
import org.standort.model.Problem;

/** The checks of one term on one problem. */
final class TermCheck {
  private static final int LAYOUTS = 20;

  /** The most swaps tried on a layout: all of them, in both orders, up to 16 locations. */
  private static final int SWAPS = 240;

  /** What the solver lets a term's numbers differ by, relative to its costs. */
  private static final double RELATIVE_ERROR = 1e-9;

  private final Evaluator evaluator;
  private final Problem problem;
  private final String subject;
  private final Random random = new Random(1);

  /** A swap on a layout, with the costs before and after it. */
  private record Sample(Layout layout, int r, int s, double before, double after) {}

  TermCheck(Evaluator evaluator, Problem problem, String subject) {
    this.evaluator = evaluator;
    this.problem = problem;
    this.subject = subject;
  }

  /** Runs the checks, and returns how many different costs they met. */
  long run() {
    Term term = evaluator.prepare(problem);
    List<Sample> samples = samples(term);
    double size = samples.stream().mapToDouble(each -> Math.abs(each.after())).max().orElse(0);
    double slack = RELATIVE_ERROR * size;
    compareCosts(term, "a second call gives", samples, slack);
    compareCosts(evaluator.prepare(problem), "a second prepare gives", samples, slack);
    compareDeltas(term, "", samples, slack);
    term.closedForm()
        .ifPresent(
            form -> {
              checkShape(form);
              compareCosts(form, "its closed form gives", samples, slack);
            });
    compareOnThreads(term, samples, slack);
    compareTrackers(term, slack);
    return samples.stream()
        .flatMap(each -> Stream.of(each.before(), each.after()))
        .distinct()
        .count();
  }

  private List<Sample> samples(Term term) {
    int locations = problem.locations().size();
    int pairs = locations * (locations - 1);
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < LAYOUTS; i++) {
      Layout layout = Sampling.randomLayout(problem, random);
      double before = cost(term, layout);
      for (int k = 0; k < Math.min(pairs, SWAPS); k++) {
        int pair = pairs <= SWAPS ? k : random.nextInt(pairs);
        int r = pair % locations;
        int s = (r + 1 + pair / locations) % locations;
        samples.add(new Sample(layout, r, s, before, cost(term, layout.swapped(r, s))));
      }
    }
    return samples;
  }

  /** Feasible or not: a search passes through both kinds as it makes a three-way exchange. */
  private void compareCosts(Term term, String claim, List<Sample> samples, double slack) {
    for (Sample sample : samples) {
      Layout layout = sample.layout().swapped(sample.r(), sample.s());
      double cost = cost(term, layout);
      if (Math.abs(cost - sample.after()) > slack) {
        throw fault(
            "costs %s for the layout %s, but %s %s"
                .formatted(
                    Numbers.format(sample.after()),
                    problem.assignment(layout),
                    claim,
                    Numbers.format(cost)));
      }
    }
  }

  private void compareDeltas(Term term, String when, List<Sample> samples, double slack) {
    for (Sample sample : samples) {
      compareDelta(() -> term.delta(sample.layout(), sample.r(), sample.s()), when, sample, slack);
    }
  }

  private void compareDelta(DoubleSupplier claim, String when, Sample sample, double slack) {
    double delta = finite(claim, () -> when + swap(sample));
    if (Math.abs(delta - (sample.after() - sample.before())) > slack) {
      throw fault(
          "gives %s %s, but its cost goes from %s to %s"
              .formatted(
                  Numbers.format(delta),
                  when + swap(sample),
                  Numbers.format(sample.before()),
                  Numbers.format(sample.after())));
    }
  }

  private void compareOnThreads(Term term, List<Sample> samples, double slack) {
    Sampling.onThreads(
        samples,
        random,
        own -> {
          compareCosts(term, "on several threads at once it gives", own, slack);
          compareDeltas(term, "on several threads at once ", own, slack);
        });
  }

  /** Two trackers take turns on walks of their own, which also shows any state that they share. */
  private void compareTrackers(Term term, double slack) {
    Layout[] layouts = {
      Sampling.randomLayout(problem, random), Sampling.randomLayout(problem, random)
    };
    List<Tracker> trackers =
        Stream.of(layouts).flatMap(start -> term.track(start).stream()).toList();
    int locations = problem.locations().size();
    for (int turn = 0;
        trackers.size() == layouts.length && locations > 1 && turn < LAYOUTS * SWAPS;
        turn++) {
      Tracker tracker = trackers.get(turn % 2);
      Layout layout = layouts[turn % 2];
      int r = random.nextInt(locations);
      int s = (r + 1 + random.nextInt(locations - 1)) % locations;
      Sample sample =
          new Sample(layout, r, s, cost(term, layout), cost(term, layout.swapped(r, s)));
      compareDelta(() -> tracker.delta(r, s), "from its tracker ", sample, slack);
      if (random.nextBoolean()) {
        tracker.swap(r, s);
        layouts[turn % 2] = layout.swapped(r, s);
      }
    }
  }

  private void checkShape(ClosedForm form) {
    int facilities = problem.facilities().size();
    int locations = problem.locations().size();
    if (form instanceof LinearTerm linear) {
      checkShape(linear.costs(), facilities, locations);
    } else if (form instanceof QuadraticTerm quadratic) {
      checkShape(quadratic.betweenFacilities(), facilities, facilities);
      checkShape(quadratic.betweenLocations(), locations, locations);
    }
  }

  private void checkShape(Matrix matrix, int rows, int columns) {
    if (matrix.rows() != rows || matrix.columns() != columns) {
      throw fault(
          "has a matrix of %s x %s in its closed form, where one of %s x %s belongs"
              .formatted(matrix.rows(), matrix.columns(), rows, columns));
    }
    for (int cell = 0; cell < rows * columns; cell++) {
      double value = matrix.get(cell / columns, cell % columns);
      finite(() -> value, () -> "in a matrix of its closed form");
    }
  }

  private double cost(Term term, Layout layout) {
    return finite(() -> term.cost(layout), () -> "as the cost of " + problem.assignment(layout));
  }

  private double finite(DoubleSupplier call, Supplier<String> what) {
    double value;
    try {
      value = call.getAsDouble();
    } catch (RuntimeException thrown) {
      throw new AssertionError(subject + " throws " + thrown + " " + what.get(), thrown);
    }
    if (!Double.isFinite(value)) {
      throw fault("gives " + value + " " + what.get() + "; it must give finite numbers");
    }
    return value;
  }

  private String swap(Sample sample) {
    return "as the delta of swapping %s and %s in the layout %s"
        .formatted(
            content(sample.layout(), sample.r()),
            content(sample.layout(), sample.s()),
            problem.assignment(sample.layout()));
  }

  private String content(Layout layout, int location) {
    int facility = layout.facilityAt(location);
    return "%s (%s)"
        .formatted(
            problem.locations().get(location),
            facility == Layout.NONE ? "empty" : problem.facilities().get(facility));
  }

  private AssertionError fault(String deed) {
    return new AssertionError(subject + " " + deed);
  }
}
