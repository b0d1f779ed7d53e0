package org.standort.cli.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.cli.test.Invocation.TRANSPORT;
import static org.standort.cli.test.Invocation.standort;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.junit5.context.BundleContextExtension;
import org.standort.api.Evaluator;
import org.standort.api.Parameter;
import org.standort.api.ProblemReader;
import org.standort.api.Search;
import org.standort.api.SolutionWriter;
import org.standort.api.Source;
import org.standort.api.Strategy;
import org.standort.api.Term;
import org.standort.command.Subcommand;
import org.standort.model.InputException;
import org.standort.model.Matrix;
import org.standort.model.Problem;
import org.standort.model.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line knows plug-ins only from the service registry. */
@ExtendWith(BundleContextExtension.class)
class PlugInsTest {
  /** What a test registers through this is gone after the test. */
  @InjectBundleContext BundleContext context;

  @TempDir Path folder;

  @Test
  void everyBundleIsActive() {
    for (Bundle bundle : context.getBundles()) {
      assertEquals(Bundle.ACTIVE, bundle.getState(), bundle::toString);
    }
  }

  @Test
  void aStrategyIsUsableOnceItIsRegistered() {
    standort("solve", TRANSPORT, "--strategy=own").exits(2).says("own");
    register(search -> search.swap(2, 3));
    standort("list").prints(" own ");
    standort("solve", TRANSPORT, "--strategy=own", "--format=json").exits(0).costs("96");
  }

  @Test
  void anEvaluatorsParameterCountsAlikeInEveryCommandAndIsRecorded() throws IOException {
    context.registerService(Evaluator.class, new Fee(), null);
    standort("list").prints("--set fee.amount=N", "(0 to 99, default: 1)");
    String set = "--set=fee.amount=20";
    Path result = folder.resolve("result.json");
    Path page = folder.resolve("result.html");
    Path table = folder.resolve("result.csv");
    standort("solve", TRANSPORT, set, "--max-steps=0", "-o", result, "-o", page, "-o", table)
        .exits(0)
        .prints("Priced with fee.amount=20.");
    String version = context.getBundle().getVersion().toString();
    for (Path file : List.of(page, table)) {
      String origin = Fee.class.getName() + " " + version + ", with fee.amount=20";
      assertTrue(Files.readString(file).contains(origin), file::toString);
    }
    standort("evaluate", TRANSPORT, result, set, "--format=json")
        .costs("132")
        .prints("\"version\": \"" + version + "\", \"parameters\": {\"amount\": \"20\"}");
    standort("evaluate", TRANSPORT, result, "--format=json").costs("113");
    standort("evaluate", TRANSPORT, result, "--set=amount=20").exits(2).says("TERM.NAME");
    standort("check", TRANSPORT, "--set=fee.amount=100").exits(2).says("from 0 to 99");

    Path batch = folder.resolve("batch");
    standort("batch", TRANSPORT, set, "--max-steps=0", "-o", batch).says("solved; cost 132");
    standort("batch", TRANSPORT, set, "--max-steps=0", "-o", batch).says("finished; cost 132");
    standort("batch", TRANSPORT, "--max-steps=0", "-o", batch).says("solved; cost 113");
  }

  private static final class Fee implements Evaluator {
    private static final Parameter AMOUNT = Parameter.integer("amount", 1, 0, 99, "");

    @Override
    public String term() {
      return "fee";
    }

    @Override
    public boolean appliesTo(Problem problem) {
      return true;
    }

    @Override
    public List<Parameter> termParameters() {
      return List.of(AMOUNT);
    }

    @Override
    public Term prepare(Problem problem) {
      int amount = Integer.parseInt(parameter(problem, AMOUNT));
      return layout -> amount;
    }
  }

  @Test
  void aSearchThatIsSlowToBeginIsNotTakenForStalled() {
    register(
        search -> {
          try {
            Thread.sleep(700);
          } catch (InterruptedException e) {
            throw new IllegalStateException(e);
          }
          if (!search.stopped()) {
            search.swap(2, 3);
          }
        });
    standort("solve", TRANSPORT, "--strategy=own", "--format=json").exits(0).costs("96");
  }

  @Test
  void whatAPlugInPrintsStaysOutOfTheResult() {
    register(search -> System.out.println("chatter"));
    standort("solve", TRANSPORT, "--strategy=own", "--format=json").costs("112").says("chatter");
  }

  @Test
  void aFailedJobStillPrintsAndWritesItsBestLayout() {
    register(
        search -> {
          search.swap(2, 3);
          throw new IllegalStateException("broken gear");
        });
    Path result = folder.resolve("result.json");
    Invocation solve =
        standort("solve", TRANSPORT, "--strategy=own", "--format=json", "-o", result);
    solve.costs("96").says("broken gear");
    assertEquals(1, solve.exit());
    standort("evaluate", TRANSPORT, result, "--format=json").costs("96");
  }

  @Test
  void aFailedWriteKeepsTheOldFileAndTheOtherOutputs() throws IOException {
    context.registerService(SolutionWriter.class, new HalfWriter(), null);
    Path old = Files.writeString(folder.resolve("old.half"), "before");
    Path other = folder.resolve("other.json");
    standort("solve", TRANSPORT, "--max-steps=0", "--format=json", "-o", old, "-o", other)
        .exits(1)
        .says("old.half", "disk full")
        .costs("112");
    assertEquals("before", Files.readString(old));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(old, other), files.sorted().toList());
    }
  }

  @Test
  void aReadersParametersBecomeOptionsAndCanReplaceTheInput() throws IOException {
    assertFalse(standort("solve", "--help").out().contains("--rent"));
    context.registerService(ProblemReader.class, new RentReader(), null);
    Path rent = Files.writeString(folder.resolve("rent"), "7");
    standort("solve", "--help").prints("--rent=FILE", "100% of the rent", "(1 to 12, default: 1)");
    standort("solve", "--rent", rent, "--months=3", "--pin=a=b=c", "--format=json")
        .exits(0)
        .costs("21")
        .says("read the rent");
    standort("check", "--rent", rent).exits(0).prints("read the rent");
    standort("solve", "--rent", rent, "--months=13").exits(2).says("months", "13");
  }

  @Test
  void aReadersParameterWithTheNameOfAnOptionIsNotPassedOverInSilence() throws IOException {
    context.registerService(ProblemReader.class, new RentReader(), null);
    Path rent = Files.writeString(folder.resolve("a.rent"), "7");
    standort("solve", rent, "--rent", rent, "--seed=7")
        .exits(0)
        .says("with seed 1", "--read seed=VALUE");
    standort("solve", "--read", "rent=" + rent, "--read=seed=7").exits(0).says("with seed 7");
    standort("solve", "--rent", rent, "--months=2", "--read=months=3").exits(2).says("keep one");
    standort("solve", "--rent", rent, "--read=month=3").exits(2).says("did you mean \"months\"");
  }

  @Test
  void aReaderThatThrowsIsNamedWithItsFile() throws IOException {
    context.registerService(ProblemReader.class, new RentReader(), null);
    Path rent = Files.writeString(folder.resolve("a.rent"), "seven");
    standort("check", rent, "--rent", rent)
        .exits(1)
        .says(rent + ": the format \"rent\"", "NumberFormatException");
  }

  @Test
  void aBundleAddsACommand() {
    standort("greet").exits(2);
    context.registerService(Subcommand.class, new Greeting(), null);
    standort("--help").prints("greet Say hello.");
    assertTrue(standort("greet", "--help").exits(0).out().contains("--name"));
    standort("greet", "--name=Ada").exits(0).prints("Hello Ada");
    standort("greet").exits(2).says("error: nobody to greet");
  }

  private void register(Consumer<Search> body) {
    context.registerService(Strategy.class, new OwnStrategy("own", body), null);
  }

  private record OwnStrategy(String name, Consumer<Search> body) implements Strategy {
    @Override
    public void search(Search search) {
      body.accept(search);
    }
  }

  private record HalfWriter(String name, List<String> extensions) implements SolutionWriter {
    HalfWriter() {
      this("half", List.of("half"));
    }

    @Override
    public void writeSolution(Solution solution, OutputStream out) throws IOException {
      out.write('x');
      out.flush();
      throw new IOException("disk full");
    }
  }

  private record RentReader(String name, List<String> extensions) implements ProblemReader {
    private static final Parameter RENT = Parameter.file("rent", "100% of the rent");
    private static final Parameter MONTHS = Parameter.integer("months", 1, 1, 12, "How long.");
    private static final Parameter SEED = Parameter.integer("seed", 1, 1, 9, "");

    RentReader() {
      this("rent", List.of("rent"));
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(RENT, MONTHS, SEED);
    }

    @Override
    public Problem readProblem(Source source) throws IOException {
      double rent = Double.parseDouble(Files.readString(Path.of(source.parameter(RENT))));
      source.note("read the rent with seed " + source.parameter(SEED));
      return Problem.builder(List.of("a=b"), List.of("c"))
          .flows(Matrix.of(new double[] {rent}))
          .distances(Matrix.of(new double[] {Double.parseDouble(source.parameter(MONTHS))}))
          .build();
    }
  }

  @Command(description = "Say hello.")
  private static final class Greeting implements Subcommand, Callable<Integer> {
    @Option(names = "--name")
    String who;

    @Override
    public String name() {
      return "greet";
    }

    @Override
    public Callable<Integer> create() {
      return new Greeting();
    }

    @Override
    public Integer call() {
      if (who == null) {
        throw new InputException("nobody to greet");
      }
      System.out.println("Hello " + who);
      return 0;
    }
  }
}
