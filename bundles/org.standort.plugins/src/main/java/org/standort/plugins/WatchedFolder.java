package org.standort.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.standort.command.PluginFolder;
import org.standort.model.InputException;

/** Points Felix FileInstall at a folder, and has it report to a {@link Deployment}. */
@Component
public final class WatchedFolder implements PluginFolder {
  /** Hidden files are left alone: editors and copying tools keep their drafts in them. */
  private static final String JAR_NAME = "(?i)[^.].*\\.jar";

  private static final String FOLDER_PROPERTY = "standort.plugins.folder";

  /**
   * FileInstall splits its folder's name at commas before it fills in variables; so it gets one.
   */
  private static final Map<String, String> SETTINGS =
      Map.of(
          "dir", "${" + FOLDER_PROPERTY + "}",
          "filter", JAR_NAME,
          "subdir.mode", "skip",
          "noInitialDelay", "true",
          "disableNio2", "true",
          "poll", "200",
          "log.level", "0");

  private final BundleContext context;
  private final Diagnosis diagnosis;
  private final Bundle fileInstall =
      Objects.requireNonNull(FrameworkUtil.getBundle(ArtifactInstaller.class));
  private @Nullable Watch watch;

  private record Watch(Deployment deployment, ServiceRegistration<?> registration) {}

  /** Called by Declarative Services. */
  @Activate
  public WatchedFolder(BundleContext context, @Reference ServiceComponentRuntime components) {
    this.context = context;
    this.diagnosis = new Diagnosis(context, components);
  }

  @Override
  public synchronized void watch(Path folder, Consumer<String> news) {
    List<String> names = jarNames(folder);
    stop();
    Deployment deployment = new Deployment(context, diagnosis, folder, news);
    watch =
        new Watch(deployment, context.registerService(ArtifactInstaller.class, deployment, null));
    start(folder);
    List<String> faults = deployment.open(names);
    if (!faults.isEmpty()) {
      stop();
      throw new InputException(String.join("\n", faults));
    }
    if (names.isEmpty()) {
      news.accept("There is no jar in " + folder + " yet.");
    }
  }

  private static List<String> jarNames(Path folder) {
    String place = "--plugins " + folder;
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !Files.isDirectory(entry))
          .map(entry -> entry.getFileName().toString())
          .filter(name -> name.matches(JAR_NAME))
          .toList();
    } catch (NoSuchFileException e) {
      throw new InputException(place, "there is no such folder; check the path");
    } catch (NotDirectoryException e) {
      throw new InputException(place, "this is a file; name the folder that holds the jars");
    } catch (IOException e) {
      throw new InputException(place, "the folder cannot be read; check its permissions");
    }
  }

  /** FileInstall makes its first scan before its start returns. */
  private void start(Path folder) {
    SETTINGS.forEach((key, value) -> System.setProperty("felix.fileinstall." + key, value));
    String escaped = folder.toAbsolutePath().toString().replaceAll("[\\\\{}]", "\\\\$0");
    System.setProperty(FOLDER_PROPERTY, escaped);
    try {
      fileInstall.start(Bundle.START_TRANSIENT);
    } catch (BundleException e) {
      throw new IllegalStateException("FileInstall does not start", e);
    }
  }

  private void stop() {
    try {
      fileInstall.stop(Bundle.STOP_TRANSIENT);
    } catch (BundleException e) {
      throw new IllegalStateException("FileInstall does not stop", e);
    }
    if (watch != null) {
      watch.registration().unregister();
      watch.deployment().uninstallAll();
      watch = null;
    }
  }

  /** The plug-ins stay: they are ordinary bundles, which stop with the framework. */
  @Deactivate
  synchronized void deactivate() throws BundleException {
    fileInstall.stop(Bundle.STOP_TRANSIENT);
  }
}
