package org.standort.bndtools;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What bnd's launcher calls once all bundles have started. Its answer is the exit code. */
@Component(property = "main.thread=true")
public final class BndMain implements Callable<Integer> {
  private final ToIntFunction<String[]> commandLine;
  private final String[] arguments;

  /** Called by Declarative Services. */
  @Activate
  public BndMain(
      @Reference(target = "(standort.main=true)") ToIntFunction<String[]> commandLine,
      @Reference(service = Object.class, target = "(launcher.arguments=*)")
          Map<String, Object> launcher) {
    this.commandLine = commandLine;
    arguments = (String[]) Objects.requireNonNull(launcher.get("launcher.arguments"));
  }

  @Override
  public Integer call() {
    return commandLine.applyAsInt(arguments);
  }
}
