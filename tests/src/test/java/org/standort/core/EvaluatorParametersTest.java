package org.standort.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.standort.api.Evaluator;
import org.standort.api.Options;
import org.standort.api.Parameter;
import org.standort.api.Solver;
import org.standort.api.SolverException;
import org.standort.api.Term;
import org.standort.model.InputException;
import org.standort.model.Problem;
import org.standort.model.Solution;
import org.standort.model.TermOrigin;

class EvaluatorParametersTest {
  private static final Problem PROBLEM =
      RandomProblems.plain(5, 5, RandomProblems.Values.SMALL, new Random(1)).build();
  private static final Options SHORT = Plugins.steps("auto", 10);
  private static final Solver SOLVER = Plugins.with(new Fee(Parameter.number("rate", 2, 0, 9, "")));

  /** The same for every layout: the value of its parameter. */
  private record Fee(Parameter rate) implements Evaluator {
    @Override
    public String term() {
      return "hall.fee";
    }

    @Override
    public boolean appliesTo(Problem problem) {
      return true;
    }

    @Override
    public List<Parameter> termParameters() {
      return List.of(rate);
    }

    @Override
    public Term prepare(Problem problem) {
      double fee = Double.parseDouble(parameter(problem, rate));
      return layout -> fee;
    }
  }

  private static void assertFee(String expected, Solution solution) {
    assertEquals(Double.valueOf(expected), solution.costs().terms().get("hall.fee"));
    assertEquals(
        new TermOrigin("hall.fee", Fee.class.getName(), "", Map.of("rate", expected)),
        solution.termOrigins().get(1));
  }

  @Test
  void aJobAndAPricingUseAndRecordTheSameValue() {
    for (Problem problem : List.of(PROBLEM, SmallHalls.problem(SmallHalls.today(0, 20)).build())) {
      assertFee("2", SOLVER.solve(problem, SHORT));
      Solution solved = SOLVER.solve(problem, SHORT.withParameter("hall.fee.rate", "7.50"));
      assertFee("7.5", solved);
      assertFee("7.5", SOLVER.evaluate(solved.problem(), solved.layout()));
    }
  }

  @Test
  void theOptionsWinOverTheProblem() {
    Problem stated = PROBLEM.toBuilder().attribute("set.hall.fee.rate", "3").build();
    assertFee("3", SOLVER.check(stated, SHORT));
    assertFee("4", SOLVER.check(stated, SHORT.withParameter("hall.fee.rate", "4")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hall.fee.rate  | the term "hall.fee": rate cannot be "10"; give a number from 0 to 9
          hall.fee.rat   | has no parameter "rat"; it has rate
          transport.rate | the term "transport" has no parameter "rate"; it has none
          hall.fe.rate   | no running evaluator gives this problem a term "hall.fe"
          .rate          | no running evaluator gives this problem a term ""
          """)
  void noValueIsPassedOver(String name, String message) {
    Options options = SHORT.withParameter(name, "10");
    String refusal =
        assertThrows(InputException.class, () -> SOLVER.submit(PROBLEM, options)).getMessage();
    assertTrue(refusal.contains(message), refusal);
    Solution start = SOLVER.check(PROBLEM, SHORT);
    assertThrows(
        InputException.class, () -> SOLVER.evaluate(options.applyTo(PROBLEM), start.layout()));
  }

  @ParameterizedTest
  @CsvSource({"hall.fee.rat, has no parameter \"rat\"", "paint.colour, a term \"paint\""})
  void anUndeclaredAttributeIsAWarningAndTheSameOptionAnError(String name, String cause) {
    for (Problem plain : List.of(PROBLEM, SmallHalls.problem(SmallHalls.today(0, 20)).build())) {
      Problem stored = plain.toBuilder().attribute("set." + name, "7").build();
      Solution solved = SOLVER.solve(stored, SHORT);
      assertFee("2", solved);
      assertEquals(1, solved.warnings().stream().filter(line -> line.contains(cause)).count());
      Problem set = SHORT.withParameter(name, "7").applyTo(stored).toBuilder().build();
      assertThrows(InputException.class, () -> SOLVER.check(set, SHORT));
    }
  }

  @Test
  void anEvaluatorMayNotTakeAFile() {
    Solver solver = Plugins.with(new Fee(Parameter.file("rates", "")));
    String fault =
        assertThrows(SolverException.class, () -> solver.check(PROBLEM, SHORT)).getMessage();
    assertTrue(fault.contains("has the file parameter rates"), fault);
  }

  @Test
  void aFaultInsideTheJdkIsPlacedInTheEvaluator() {
    Solver solver = Plugins.with(new Fee(Parameter.text("rate", "x", "")));
    String fault =
        assertThrows(SolverException.class, () -> solver.check(PROBLEM, SHORT)).getMessage();
    assertTrue(fault.matches(".*NumberFormatException.* in .*Fee\\.prepare.*"), fault);
  }

  @Test
  void theVersionIsThatOfTheEvaluatorsJar() {
    TermOrigin transport = SOLVER.check(PROBLEM, SHORT).termOrigins().get(0);
    assertTrue(transport.evaluator().startsWith("org.standort.evaluator."), transport::toString);
    assertTrue(transport.version().matches("\\d+\\.\\d+\\.\\d+"), transport::toString);
  }
}
