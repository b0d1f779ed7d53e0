package org.standort.servers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.spi.ToolProvider;

/** Plug-ins of one class each, built against the installation's jars. */
enum PluginJar {
  /** Adds 1,000 to every layout of a problem with a table "rent". */
  RENT(
      "Evaluator",
      """
      public String term() { return "rent"; }
      public Term prepare(Problem problem) { return any -> 1000; }"""),

  /** The same with a table "toll", and the parameter "fee", by default 7. */
  TOLL(
      "Evaluator",
      """
      public String term() { return "toll"; }
      public java.util.List<Parameter> termParameters() {
        return java.util.List.of(Parameter.number("fee", 7, 0, 100, "What each layout pays."));
      }
      public Term prepare(Problem problem) {
        double fee = Double.parseDouble(parameter(problem, termParameters().get(0)));
        return any -> fee;
      }"""),

  /** Adds its parameter "amount" to every layout of every problem. */
  FEE(
      "Evaluator",
      """
      Parameter amount = Parameter.integer("amount", 1, 0, 99, "");
      public String term() { return "fee"; }
      public boolean appliesTo(Problem problem) { return true; }
      public java.util.List<Parameter> termParameters() { return java.util.List.of(amount); }
      public Term prepare(Problem problem) {
        int fee = Integer.parseInt(parameter(problem, amount));
        return any -> fee;
      }"""),

  /** The rule "daylight": the first facility may not stand on the second location. */
  DAYLIGHT(
      "Rule",
      """
      public String name() { return "daylight"; }
      public Check prepare(Problem problem) {
        return layout -> layout.locationOf(0) == 1
            ? java.util.List.of(problem.facilities().get(0) + " has no window")
            : java.util.List.of();
      }"""),

  /** The strategy "held": tabu, which pauses while its process's folder has a file "hold". */
  HELD(
      "Strategy",
      """
      public String name() { return "held"; }
      public void search(Search search) {
        search.delegate("tabu", 50);
        while (new java.io.File("hold").exists() && !search.stopped()) {
          java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
        }
        search.delegate("tabu", Long.MAX_VALUE);
      }""");

  private static final String SOURCE =
      """
      package %s;
      import org.standort.api.*;
      import org.standort.model.*;
      public class Plugin implements %s { %s }""";
  private static final String MANIFEST =
      """
      Manifest-Version: 1.0
      Bundle-ManifestVersion: 2
      Bundle-SymbolicName: %s
      Import-Package: org.standort.api,org.standort.model
      Service-Component: plugin.xml
      """;
  private static final String COMPONENT =
      """
      <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%s">
        <service><provide interface="org.standort.api.%s"/></service>
        <implementation class="%1$s.Plugin"/>
      </scr:component>""";

  private final String service;
  private final String body;

  PluginJar(String service, String body) {
    this.service = service;
    this.body = body;
  }

  /** Builds the jar in the folder. */
  Path buildIn(Path folder) throws IOException {
    String name = name().toLowerCase(Locale.ROOT);
    Path work = Files.createDirectories(folder.resolve(name));
    Path source =
        Files.writeString(work.resolve("Plugin.java"), SOURCE.formatted(name, service, body));
    String jars =
        Standort.HOME.resolve("sdk/org.standort.api.jar")
            + File.pathSeparator
            + Standort.HOME.resolve("sdk/org.standort.model.jar");
    assertEquals(
        0,
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(System.out, System.err, "--release", "17", "-cp", jars, source.toString()));
    Path jar = folder.resolve(name + ".jar");
    Manifest manifest =
        new Manifest(new ByteArrayInputStream(MANIFEST.formatted(name).getBytes(UTF_8)));
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      out.putNextEntry(new JarEntry("plugin.xml"));
      out.write(COMPONENT.formatted(name, service).getBytes(UTF_8));
      out.putNextEntry(new JarEntry(name + "/Plugin.class"));
      Files.copy(work.resolve("Plugin.class"), out);
    }
    return jar;
  }
}
