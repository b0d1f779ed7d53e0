package org.standort.servers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The workbench behind nginx, with the manual's configuration on a free port of loopback. */
class NginxIT {
  private static final String NGINX = "/usr/sbin/nginx";
  private static final String TOKEN = "a-token-for-this-test-only";
  private static final String FRAME =
      """
      daemon off; master_process off; pid nginx.pid; error_log stderr; events {}
      http {
        access_log off; client_body_temp_path body; proxy_temp_path proxy;
        fastcgi_temp_path fastcgi; uwsgi_temp_path uwsgi; scgi_temp_path scgi;
        %s
      }""";

  @TempDir Path folder;

  @Test
  void uploadsSolvesAndDownloadsUnderASubPathOverTls() throws Exception {
    Browser.assumeInstalled();
    Program.assumeWorks("standort.nginx", folder, "sh", "-c", NGINX + " -v && openssl version");
    Program.run(
        folder,
        Map.of(),
        "sh",
        "-c",
        "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=plan.test -keyout standort.key -out standort.crt");
    Path token = Files.writeString(folder.resolve("token"), TOKEN);
    try (Standort server =
            Standort.serve(folder, "--allow-host", "plan.test", "--token-file", token);
        Browser browser = new Browser(folder)) {
      String address = server.address();
      int port = freePort();
      try (Program nginx = nginx(port, address)) {
        Patience.until(
            "nginx", () -> Files.exists(folder.resolve("nginx.pid")) || !nginx.isAlive());
        assertTrue(nginx.isAlive(), nginx.output());
        use(browser, "https://plan.test:" + port + "/standort/");

        browser.driver.get("https://other.test:" + port + "/standort/");
        browser.awaitText("body", "does not answer to that host name");
      }
    }
  }

  private static int freePort() throws Exception {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private Program nginx(int port, String standort) throws Exception {
    String manual = Files.readString(Standort.HOME.resolve("docs/http-api.md"));
    String server =
        manual
            .replaceFirst("(?s).*```nginx\n(.*?)```.*", "$1")
            .replace("listen 443", "listen 127.0.0.1:" + port)
            .replace("plan.example.com", "plan.test")
            .replace("/etc/ssl/", "")
            .replace("http://127.0.0.1:8080", standort);
    Path file = Files.writeString(folder.resolve("nginx.conf"), FRAME.formatted(server));
    return new Program(folder, Map.of(), NGINX, "-e", "stderr", "-p", folder, "-c", file);
  }

  private void use(Browser browser, String address) throws Exception {
    browser.driver.get(address);
    browser.element("#token").sendKeys(TOKEN, Keys.ENTER);
    browser.element("#example-machine-shop");
    browser.complaints();

    String padded = Client.example("pack-transport.json") + " ".repeat(5 << 20);
    browser.upload(List.of(Files.writeString(folder.resolve("plant.json"), padded)));
    browser.awaitText("#total", "112");
    browser.unfold("#options");
    browser.choose("#strategy", "best-improvement");
    browser.click("#solve");
    browser.awaitText("#run-state", "Finished");
    browser.awaitText("#total", "88");

    Object workbook =
        browser.driver.executeScript(
            """
            const headers = { Authorization: `Bearer ${arguments[0]}` };
            return fetch("api/v1/jobs?example=pack-transport&maxSteps=1", { method: "POST", headers })
              .then(job => fetch(job.headers.get("Location") + "/result?format=xlsx", { headers }))
              .then(file => file.text())
              .then(text => text.slice(0, 2));""",
            TOKEN);
    assertEquals("PK", workbook);
    assertEquals(List.of(), browser.complaints());
  }
}
