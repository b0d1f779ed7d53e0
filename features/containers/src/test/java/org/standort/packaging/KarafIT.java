package org.standort.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The KAR, in a real Karaf that has no repository to fall back on. */
@EnabledOnOs(OS.LINUX)
class KarafIT {
  private static final String TOKEN = "a-token-for-this-test-alone-0123456789";

  @TempDir Path folder;

  @Test
  void theDeployedKarSolvesWithKarafsConfigurationAndOpensNoPort() throws Exception {
    Karaf karaf = new Karaf(folder);
    karaf.write("org.standort.solver.cfg", Listings.of("embedding.md", "queueSize ="));
    Files.copy(Build.KAR, karaf.deployFolder().resolve("standort.kar"));
    Trial trial = new Trial(folder);

    try (Program console = karaf.start(trial.jvmOption())) {
      console.await(
          "the KAR's bundles",
          () -> karaf.execute(console, "bundle:list -s").matches("(?s).*Active.*standort.*"));
      karaf.execute(console, "bundle:install -s " + Trial.probeIn(folder).toUri());
      trial.passesIn(console, "org.apache.felix.framework").hasVectorKernel(false);
      assertEquals("7", trial.reported("seed"));
      assertEquals(List.of(), console.listeningAddresses());
    }
  }

  @Test
  void everyOtherFeatureInstallsOnRequest() throws Exception {
    Karaf karaf = new Karaf(folder);
    karaf.replaceLine("config.properties", Listings.of("containers.md", "packages.extra"));
    karaf.set("custom.properties", "karaf.framework", "equinox");
    Trial trial = new Trial(folder);

    try (Program console = karaf.start(trial.jvmOption() + " --add-modules=jdk.incubator.vector")) {
      karaf.execute(console, "kar:install " + Build.KAR.toUri());
      for (ContainerFeature feature : FeatureFolder.featuresIn(Build.ROOT.resolve("features"))) {
        if (!feature.automatic()) {
          karaf.execute(console, "feature:install standort-" + feature.name());
        }
      }
      karaf.execute(console, "bundle:install -s " + Trial.probeIn(folder).toUri());
      trial.passesIn(console, "org.eclipse.osgi").hasVectorKernel(true);

      karaf.execute(console, "standort:load " + Build.ROOT + "/examples/pack-production.json");
      String solved = karaf.execute(console, "standort:solve");
      assertTrue(solved.replace(",", "").contains("1264"), solved);

      String bundles = karaf.execute(console, "bundle:list -s -t 0");
      assertFalse(bundles.contains("org.apache.felix.gogo"), "a second shell:\n" + bundles);
      for (String line : bundles.lines().filter(any -> any.contains("org.standort.")).toList()) {
        assertTrue(line.contains("Active"), line);
      }
      assertEquals(List.of(), console.listeningAddresses());
      servesWhileConfigured(karaf, console);
      worksWhileConfigured(karaf, console);
    }
  }

  private void worksWhileConfigured(Karaf karaf, Program console) throws Exception {
    int port = freePort();
    karaf.write(
        "org.standort.worker.config",
        """
        listen = "127.0.0.1:%1$d"
        join = ["127.0.0.1:%1$d", "localhost:%1$d"]
        threads = I"1"
        """
            .formatted(port));
    console.await("the worker", () -> !console.listeningAddresses().isEmpty());
    List<String> addresses = console.listeningAddresses();
    assertEquals(1, addresses.size(), addresses::toString);
    assertTrue(addresses.get(0).endsWith("0100007F:%04X".formatted(port)), addresses::toString);
    Path result = folder.resolve("result.json");
    Program.run(
        new ProcessBuilder(
            Build.ROOT + "/features/product/target/standort/bin/standort",
            "solve",
            Build.ROOT + "/examples/pack-production.json",
            "--cluster=127.0.0.1:" + port,
            "--output=" + result));
    assertTrue(Files.readString(result).matches("(?s).*1264.*127.0.0.1:" + port + ".*"));
    String both = "answers at 127.0.0.1:%1$d, localhost:%1$d".formatted(port);
    console.await(both, () -> karaf.log().contains(both));
    karaf.execute(console, "bundle:stop org.standort.cluster");
    console.await("the port to close", () -> console.listeningAddresses().isEmpty());
  }

  private static String services(String host, int port) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      String request =
          "GET /api/v1/services HTTP/1.0\r\nHost: %s:%d\r\nAuthorization: Bearer %s\r\n\r\n"
              .formatted(host, port, TOKEN);
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return free.getLocalPort();
    }
  }

  private void servesWhileConfigured(Karaf karaf, Program console) throws Exception {
    int port = freePort();
    // A .config file has types, and arrays.
    karaf.write(
        "org.standort.web.config",
        """
        port = I["%d"]
        data = "%s"
        token-file = "%s"
        allow-host = ["one.example", "two.example"]
        """
            .formatted(
                port, folder.resolve("data"), Files.writeString(folder.resolve("token"), TOKEN)));
    for (int start = 1; start <= 2; start++) {
      long starts = start;
      console.await(
          "the server",
          () ->
              console.output().lines().filter(line -> line.contains("Standort is at")).count()
                  == starts);
      List<String> addresses = console.listeningAddresses();
      assertEquals(1, addresses.size(), addresses::toString);
      assertTrue(addresses.get(0).endsWith("0100007F:%04X".formatted(port)), addresses::toString);
      String answer = services("two.example", port);
      assertTrue(answer.contains("best-improvement"), answer);
      karaf.execute(console, (start == 1 ? "bundle:restart" : "bundle:stop") + " org.standort.web");
    }
    console.await("the port to close", () -> console.listeningAddresses().isEmpty());
  }
}
