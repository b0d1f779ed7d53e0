package org.standort.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Felix, for one run. Each run has storage of its own, so any number can run at once. */
final class FelixFramework {
  /** How long the bundles get to stop before the process ends without them. */
  private static final long STOP_MILLIS = 10_000;

  private final Preloading preloading = new Preloading();
  private final Path storage;
  private final Framework framework;

  FelixFramework(Map<String, String> properties) throws IOException {
    preloading.start();
    storage = createStorage();
    Map<String, String> configuration = new HashMap<>(properties);
    configuration.put(Constants.FRAMEWORK_STORAGE, storage.toString());
    configuration.put("felix.cache.locking", "false");
    configuration.put("felix.resolver.parallelism", "1");
    // Felix logs to standard output; what matters of it arrives here as exceptions.
    configuration.put("felix.log.level", "0");
    if (VectorModule.load()) {
      configuration.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, VectorModule.NAME);
    }
    framework = new FrameworkFactory().newFramework(configuration);
  }

  /** A new folder for this user alone. {@code createTempDirectory} would start the cryptography. */
  private static Path createStorage() throws IOException {
    Path folder = Path.of(System.getProperty("java.io.tmpdir"), "standort" + System.nanoTime());
    try {
      return Files.createDirectory(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } catch (FileAlreadyExistsException | UnsupportedOperationException e) {
      return Files.createTempDirectory("standort");
    }
  }

  /** Starts the features' bundles, libraries first. When it returns, their services are there. */
  void start(List<InstalledFeature> features)
      throws BundleException, IOException, InterruptedException {
    framework.start();
    List<Bundle> libraries = new ArrayList<>();
    List<Bundle> own = new ArrayList<>();
    Set<String> optional = new HashSet<>();
    Set<String> deferred = new HashSet<>();
    Set<Path> installed = new HashSet<>();
    for (InstalledFeature feature : features) {
      optional.addAll(feature.optionalBundles());
      deferred.addAll(feature.deferredBundles());
      for (Path jar : feature.jars()) {
        if (installed.add(jar.getFileName())) {
          Bundle bundle = install(jar);
          (bundle.getSymbolicName().startsWith("org.standort.") ? own : libraries).add(bundle);
        }
      }
    }
    framework.adapt(FrameworkWiring.class).resolveBundles(null);
    // Classes that refer to each other can deadlock when two threads initialise them.
    preloading.join();
    libraries.addAll(own);
    for (Bundle bundle : libraries) {
      boolean fragment =
          bundle.adapt(BundleRevision.class).getTypes() == BundleRevision.TYPE_FRAGMENT;
      boolean leftOut =
          bundle.getState() == Bundle.INSTALLED && optional.contains(bundle.getSymbolicName());
      if (!fragment && !leftOut && !deferred.contains(bundle.getSymbolicName())) {
        bundle.start(Bundle.START_TRANSIENT);
      }
    }
  }

  /** Installs a jar where it lies. Felix decodes the location's percent signs, and nothing else. */
  private Bundle install(Path jar) throws BundleException {
    // Felix rewrites this file for each bundle, and ext4 sends a rewritten file to the disk at
    // once.
    storage.resolve("bundle0/bundle.id").toFile().delete();
    String location = "reference:file:" + jar.toString().replace("%", "%25");
    return framework.getBundleContext().installBundle(location);
  }

  /** The command line, which takes the arguments and gives the exit code. */
  @SuppressWarnings("unchecked")
  ToIntFunction<String[]> commandLine() throws BundleException, InvalidSyntaxException {
    BundleContext context = framework.getBundleContext();
    ServiceReference<?>[] found =
        context.getServiceReferences(ToIntFunction.class.getName(), "(standort.main=true)");
    Object service = found == null ? null : context.getService(found[0]);
    if (service == null) {
      throw new BundleException("the command line lacks the solver or the formats service");
    }
    return (ToIntFunction<String[]>) service;
  }

  /** Stops the bundles. */
  synchronized void stop() {
    try {
      framework.stop();
      framework.waitForStop(STOP_MILLIS);
    } catch (BundleException e) {
      System.err.println("warning: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  void removeStorage() {
    delete(storage.toFile());
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    file.delete();
  }
}
