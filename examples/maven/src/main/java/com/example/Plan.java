package com.example;

import java.io.IOException;
import java.nio.file.Path;
import org.standort.api.Formats;
import org.standort.api.Options;
import org.standort.api.Solver;
import org.standort.api.Source;
import org.standort.engine.Solvers;
import org.standort.format.PlainFormats;
import org.standort.model.Problem;
import org.standort.model.Solution;

public class Plan {
  public static void main(String[] args) throws IOException {
    Formats formats = PlainFormats.fromClassPath();
    Solver solver = Solvers.fromClassPath();

    Problem problem = formats.readProblem(Source.of(Path.of(args[0])));
    Solution solution = solver.solve(problem, Options.defaults());
    formats.writeSolution(solution, Path.of(args[1]));

    System.out.println("cost " + solution.cost());
    solution.warnings().forEach(System.err::println);
    solution.assignment().forEach((facility, at) -> System.out.println(facility + ": " + at));
  }
}
