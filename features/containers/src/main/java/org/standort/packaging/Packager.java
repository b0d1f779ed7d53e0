package org.standort.packaging;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Writes the features file, the KAR and the p2 repository. */
public final class Packager {
  private Packager() {}

  /** Takes the folder of the built features, this module's build folder, and the version. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<ContainerFeature> features = FeatureFolder.featuresIn(Path.of(arguments[0]).normalize());
    Path target = Path.of(arguments[1]);
    String version = arguments[2];

    new KarafArchive(features, Coordinates.listedIn(target.resolve("coordinates.txt")), version)
        .write(
            target.resolve("standort-" + version + "-features.xml"),
            target.resolve("standort-" + version + ".kar"));

    Path work = target.resolve("p2-work");
    P2Tools tools = new P2Tools(target.resolve("p2-tools/plugins"), work);
    new P2Repository(features, version).publish(tools, work.resolve("site"), target.resolve("p2"));
  }
}
