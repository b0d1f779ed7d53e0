package org.standort.servers;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium from the PATH. It resolves only names in .test, and reaches loopback alone. */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;
  private final Path downloads;

  Browser(Path folder) throws IOException {
    downloads = Files.createDirectories(folder.resolve("downloads"));
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(find("chromium").orElseThrow())
            .addArguments(
                "--headless",
                "--window-size=1440,1000",
                "--user-data-dir=" + folder.resolve("profile"),
                "--host-resolver-rules=MAP *.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--no-proxy-server",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-quic",
                "--disable-gpu",
                "--disable-dev-shm-usage")
            .setExperimentalOption(
                "prefs",
                Map.of(
                    "download.default_directory",
                    downloads.toString(),
                    "profile.default_content_setting_values.automatic_downloads",
                    1));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root otherwise.
    }
    options.setAcceptInsecureCerts(true);
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
    File executable = find("chromedriver").orElseThrow();
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(executable).build(), options);
  }

  static boolean isInstalled() {
    return find("chromium").isPresent() && find("chromedriver").isPresent();
  }

  /** Skips the test where there is no browser, unless one is required. */
  static void assumeInstalled() {
    String missing = "chromium and chromedriver are not on the PATH";
    assertTrue(
        isInstalled() || !"required".equals(System.getProperty("standort.browser")), missing);
    assumeTrue(isInstalled(), missing);
  }

  private static Optional<File> find(String command) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, command))
        .filter(File::canExecute)
        .findFirst();
  }

  /** The element, once it shows and takes input. */
  WebElement element(String selector) throws Exception {
    Patience.until(
        selector,
        () -> {
          try {
            return all(selector).stream().anyMatch(each -> each.isDisplayed() && each.isEnabled());
          } catch (StaleElementReferenceException redrawn) {
            return false;
          }
        });
    return driver.findElement(By.cssSelector(selector));
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  void click(String selector) throws Exception {
    element(selector).click();
  }

  String text(String selector) {
    return String.valueOf(
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent).join('|')",
            selector));
  }

  void awaitText(String selector, String part) throws Exception {
    try {
      Patience.until(selector + " to say " + part, () -> text(selector).contains(part));
    } catch (AssertionError late) {
      throw new AssertionError(text(selector) + "; " + text("#alert-text, #fault"), late);
    }
  }

  /** Opens a {@code details} element, unless it is open. */
  void unfold(String details) throws Exception {
    if (element(details).getDomAttribute("open") == null) {
      click(details + " > summary");
    }
  }

  void choose(String select, String value) throws Exception {
    click(select + " option[value='" + value + "']");
  }

  void upload(List<Path> files) throws Exception {
    element("#choose");
    all("#files").get(0).sendKeys(files.stream().map(Path::toString).collect(joining("\n")));
  }

  /** Whether an expression of JavaScript is true. */
  boolean holds(String condition) {
    return Boolean.TRUE.equals(driver.executeScript("return " + condition));
  }

  void switchToTabOtherThan(String handle) {
    driver
        .switchTo()
        .window(
            driver.getWindowHandles().stream()
                .filter(each -> !each.equals(handle))
                .findFirst()
                .orElseThrow());
  }

  Actions actions() {
    return new Actions(driver);
  }

  void press(CharSequence... keys) {
    actions().sendKeys(keys).perform();
  }

  Path downloaded(String name) throws Exception {
    Path file = downloads.resolve(name);
    Patience.until(name, () -> Files.exists(file) && Files.size(file) > 0);
    return file;
  }

  /**
   * Script errors, breaches of the content security policy and failed loads since the last call.
   */
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
