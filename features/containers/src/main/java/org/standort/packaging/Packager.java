package org.standort.packaging;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes the features file, the KAR and the p2 repository. */
public final class Packager {
  private Packager() {}

  /** Takes the folder of the built features, this module's build folder, and the version. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Path.of(arguments[0]).normalize();
    List<ContainerFeature> features = FeatureFolder.featuresIn(folder);
    Map<String, Path> texts = texts(folder.resolve("product/target/standort"));
    Path target = Path.of(arguments[1]);
    String version = arguments[2];

    new KarafArchive(features, Coordinates.listedIn(target.resolve("coordinates.txt")), version)
        .write(
            target.resolve("standort-" + version + "-features.xml"),
            target.resolve("standort-" + version + ".kar"),
            texts);

    Path work = target.resolve("p2-work");
    P2Tools tools = new P2Tools(target.resolve("p2-tools/plugins"), work);
    new P2Repository(features, folder.resolveSibling("bundles"), version)
        .publish(tools, work.resolve("site"), target.resolve("p2"));
    for (Map.Entry<String, Path> text : texts.entrySet()) {
      Path copy = target.resolve("p2").resolve(text.getKey());
      Files.createDirectories(copy.resolveSibling(""));
      Files.copy(text.getValue(), copy);
    }
  }

  /** The installation's changelog and licences, by their paths in it. */
  private static Map<String, Path> texts(Path home) throws IOException {
    Map<String, Path> texts = new TreeMap<>(Map.of("CHANGELOG.md", home.resolve("CHANGELOG.md")));
    try (Stream<Path> files = Files.walk(home.resolve("licences"))) {
      files
          .filter(Files::isRegularFile)
          .forEach(
              file ->
                  texts.put(
                      home.relativize(file).toString().replace(File.separatorChar, '/'), file));
    }
    return texts;
  }
}
