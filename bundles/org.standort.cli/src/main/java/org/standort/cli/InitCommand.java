package org.standort.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.standort.cli.options.OutputChecks;
import org.standort.command.Console;
import org.standort.command.ExitCode;
import org.standort.format.table.template.Template;
import org.standort.model.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code standort init}. */
@Command(description = {"Write a small example problem, to overwrite with your own data.", ""})
final class InitCommand implements Callable<Integer> {
  private final Environment environment;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "Where to write it (default: plant.xlsx). The extension chooses the format.")
  private Path file = Path.of("plant.xlsx");

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description =
          "What you have: shop (machines, routings and a floor; the default), chart (a from-to"
              + " chart and distances), warehouse (order lines and slots) or hall (a hall, and"
              + " the sizes of departments and machines).")
  private String kind = Template.SHOP.id();

  InitCommand(Environment environment) {
    this.environment = environment;
  }

  @Override
  public Integer call() throws IOException {
    Template template = Template.named(kind).orElseThrow(this::unknownKind);
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(file.toString(), "this exists already; choose another name");
    }
    OutputChecks.checkWritable(file);
    return environment.interruption().finish(() -> write(template));
  }

  private InputException unknownKind() {
    List<String> kinds = Arrays.stream(Template.values()).map(Template::id).toList();
    return new InputException(
        "there is no template \""
            + kind
            + "\"; give --kind with one of "
            + String.join(", ", kinds));
  }

  private int write(Template template) throws IOException {
    Console console = environment.console();
    template.write(file, environment.formats(), console::warning);
    console.note("Wrote " + file + ". Put in your own data, then run: standort solve " + file);
    return ExitCode.OK;
  }
}
