package org.standort.cli.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.standort.cli.test.Invocation.standort;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleContext;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.junit5.context.BundleContextExtension;
import org.standort.api.Evaluator;
import org.standort.api.Search;
import org.standort.api.SolutionWriter;
import org.standort.api.Strategy;
import org.standort.api.Term;
import org.standort.model.Problem;
import org.standort.model.Solution;

@ExtendWith(BundleContextExtension.class)
class BatchTest {
  @InjectBundleContext BundleContext context;
  @TempDir Path folder;
  private Path out;
  private Path first;
  private Path second;

  @BeforeEach
  void copyTwoScenarios() throws IOException {
    out = folder.resolve("out");
    first = Files.copy(Invocation.TRANSPORT, folder.resolve("007.json"));
    second = Files.copy(Invocation.PRODUCTION, folder.resolve("dear.json"));
  }

  private Invocation batch(Object... more) {
    return standort(
        Stream.concat(Stream.of("batch", "-o", out, first, second), Stream.of(more)).toArray());
  }

  private List<String> summary() throws IOException {
    return Files.readAllLines(out.resolve("summary.csv"));
  }

  @Test
  void theSummaryComparesScenariosAndABadOneFailsAlone() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.json"), "{");
    Path stuck =
        Files.writeString(
            folder.resolve("stuck.json"),
            """
            {"format": "standort-problem/1", "facilities": ["a"], "locations": ["x"],
             "flows": [[0]], "distances": [[0]], "productionCosts": [[null]]}""");
    batch(broken, stuck, folder.resolve("missing.json"))
        .exits(2)
        .prints("007 solved 88 0 yes", "dear solved 1264 1176 yes", "stuck infeasible")
        .says("error: broken: ", "no such file");
    List<String> rows = summary();
    assertEquals(6, rows.size());
    assertTrue(rows.get(0).endsWith(",Input,Note,transport,production"), rows::toString);
    assertTrue(rows.get(1).endsWith(",88,"), rows::toString);
    assertTrue(rows.get(3).startsWith("broken,bad input,"), rows::toString);
    standort("evaluate", second, out.resolve("dear.json"), "--format=json").exits(0).costs("1264");
    batch(stuck).exits(3);
  }

  @Test
  void aRerunSkipsWhatIsFinishedAndAddsFormatsToIt() throws IOException {
    batch().exits(0);
    String result = Files.readString(out.resolve("dear.json"));
    List<String> rows = summary();
    batch("--format=xlsx,text", "--threads=2").exits(0).says("007: skipped", "dear: skipped");
    assertEquals(result, Files.readString(out.resolve("dear.json")));
    assertEquals(rows, summary());
    assertTrue(Files.readString(out.resolve("dear.txt")).contains("Proven optimal"));
    assertTrue(Files.exists(out.resolve("summary.xlsx")));
    standort("evaluate", second, out.resolve("dear.xlsx"), "--format=json").exits(0).costs("1264");
  }

  @Test
  void aChangedInputIsSolvedAgainInEveryFormatThatItHad() throws IOException {
    batch("--format=text").exits(0);
    Files.copy(second, first, StandardCopyOption.REPLACE_EXISTING);
    batch().exits(0).says("007: solved; cost 1264", "dear: skipped");
    assertTrue(Files.readString(out.resolve("007.txt")).contains("1264"));

    Files.writeString(first, "{");
    batch().exits(2).says("007.json is from an earlier run");
    assertTrue(Files.readString(out.resolve("007.json")).contains("1264"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--seed=2",
        "--time-limit=1h",
        "--strategy=exact",
        "--pin=Saw=Bay 1",
        "--transport-rate=2"
      })
  void otherOptionsAreAnotherQuestion(String option) {
    batch().exits(0);
    batch(option).exits(0).says("007: solved", "dear: solved");
  }

  @Test
  void aDamagedResultOrRecordIsNotFinished() throws IOException {
    batch().exits(0);
    Path result = out.resolve("007.json");
    Files.writeString(result, Files.readString(result).replace("\"cost\": 88", "\"cost\": 1"));
    Files.writeString(out.resolve(".batch/dear.properties"), "digest=\\u12");
    batch().exits(0).says("007: solved", "dear: solved");
    Files.writeString(out.resolve(".batch/dear.properties"), "format=standort-batch/2");
    batch().exits(2).says("007: skipped", "a later release");
  }

  @Test
  void aChangedFileAndABetterLayoutAreKeptAside() throws IOException {
    batch("--format=text").exits(0);
    Files.writeString(out.resolve("dear.txt"), "my notes");
    batch("--format=text").exits(0).says("dear: skipped", "dear.txt is not as a batch wrote it");
    batch("--max-steps=0").exits(0).says("007: solved; cost 112", "costs less than the new one");
    assertEquals("my notes", Files.readString(out.resolve("replaced/dear.1.txt")));
    standort("evaluate", first, out.resolve("replaced/007.1.json"), "--format=json").costs("88");
    assertFalse(Files.exists(out.resolve("replaced/007.1.txt")));
  }

  @Test
  void aFormatThatCannotHoldAResultIsRefusedBeforeTheSearch() {
    batch("--format=sln", "--strategy=tabu", "--target=88")
        .exits(2)
        .says("007: solved", "error: dear: ");
    assertFalse(Files.exists(out.resolve("dear.json")));
  }

  @Test
  void afterAFailedWriteARerunKnowsItsFilesAndRenewsThem() throws IOException {
    AtomicBoolean full = new AtomicBoolean();
    SolutionWriter note =
        new SolutionWriter() {
          @Override
          public String name() {
            return "note";
          }

          @Override
          public List<String> extensions() {
            return List.of("note");
          }

          @Override
          public void writeSolution(Solution solution, OutputStream to) throws IOException {
            if (full.get()) {
              throw new IOException("No space left on device");
            }
            to.write(("seed " + solution.seed()).getBytes(StandardCharsets.UTF_8));
          }
        };
    context.registerService(SolutionWriter.class, note, null);
    batch("--format=note,text").exits(0);
    full.set(true);
    batch("--seed=2").exits(1).says("dear.note could not be written: No space left");
    full.set(false);

    Invocation rerun = batch("--seed=2").exits(0).says("dear: skipped");

    assertFalse(rerun.err().contains("not as a batch wrote it"), rerun::toString);
    assertEquals("seed 2", Files.readString(out.resolve("dear.note")));
    assertTrue(Files.readString(out.resolve("dear.txt")).contains("seed 2"));
    assertFalse(Files.exists(out.resolve("replaced")));
  }

  @Test
  void aMistakeThatConcernsAllIsSaidOnce() throws IOException {
    batch("--strategy=tabo").exits(2).says("did you mean");
    assertFalse(Files.exists(out));
    Path many = Files.createDirectory(folder.resolve("many"));
    Files.copy(first, many.resolve("a.json"));
    batch(many).exits(2).says("A folder is one scenario");
  }

  @Test
  void aPlugInThatChangesTheCostsOutdatesTheResults() {
    batch().exits(0);
    Evaluator fee =
        new Evaluator() {
          @Override
          public String term() {
            return "fee";
          }

          @Override
          public boolean appliesTo(Problem problem) {
            return true;
          }

          @Override
          public Term prepare(Problem problem) {
            return layout -> 12;
          }
        };
    context.registerService(Evaluator.class, fee, null);
    batch().exits(0).says("007: solved; cost 100");
  }

  @Test
  void aSearchThatFailsKeepsItsLayoutApartUntilItIsFinished() {
    AtomicBoolean broken = new AtomicBoolean(true);
    AtomicBoolean worse = new AtomicBoolean();
    Strategy own =
        new Strategy() {
          @Override
          public String name() {
            return "own";
          }

          @Override
          public void search(Search search) {
            search.swap(2, broken.get() && worse.get() ? 4 : 3);
            if (broken.get()) {
              throw new IllegalStateException("out of order");
            }
          }
        };
    context.registerService(Strategy.class, own, null);
    batch("--strategy=own").exits(1).says("out of order", "at 96").prints("007 failed");
    assertFalse(Files.exists(out.resolve("007.json")));
    worse.set(true);
    batch("--strategy=own").exits(1).says("at 96");
    standort("evaluate", first, out.resolve("unfinished/007.json"), "--format=json").costs("96");
    broken.set(false);
    batch("--strategy=own").exits(0).says("007: solved");
    assertFalse(Files.exists(out.resolve("unfinished/007.json")));
  }

  @Test
  void noFileThatABatchDidNotWriteIsOverwritten() throws IOException {
    standort("batch", first, "-o", folder).exits(2).says("could overwrite the input");
    standort("batch", first, "-o", second).exits(2).says("no folder");
    Path own = Files.writeString(Files.createDirectory(out).resolve("summary.csv"), "mine");
    batch().exits(2).says("summary.csv: no batch wrote this");
    Files.move(own, out.resolve("dear.json"));
    batch().exits(2).says("dear.json: no batch wrote this", "007: solved");
    assertEquals("mine", Files.readString(out.resolve("dear.json")));
  }
}
