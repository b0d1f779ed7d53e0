package org.standort.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The distribution's example projects, in a copy of it that lies outside the checkout. */
final class ExampleProjects {
  private final Path home;

  ExampleProjects(Path parent) throws IOException {
    home = parent.resolve("unpacked distribution");
    try (Stream<Path> files = Files.walk(Build.PRODUCT)) {
      for (Path file : files.toList()) {
        Files.copy(file, home.resolve(Build.PRODUCT.relativize(file)));
      }
    }
  }

  /** A shell that runs the command in the distribution's folder. */
  ProcessBuilder shell(String command) {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", command).directory(home.toFile());
    shell.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    return shell;
  }

  /** Builds the tutorial's plug-in, and returns its jar. */
  Path plugIn() throws Exception {
    Program.run(shell("mvn -B -q -f examples/plug-in -Dmaven.test.skip package"));
    return home.resolve("examples/plug-in/target/workshop.jar");
  }
}
