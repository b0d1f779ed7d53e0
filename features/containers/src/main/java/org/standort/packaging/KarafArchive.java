package org.standort.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Karaf's features file, and the KAR that holds it together with every bundle that it names. */
final class KarafArchive {
  /** Below Karaf's default of 80, so that the services are complete when applications start. */
  private static final int OWN_START_LEVEL = 70;

  /** Where Karaf's own features put their libraries. */
  private static final int LIBRARY_START_LEVEL = 30;

  /**
   * Karaf has a shell, a logger and a Configuration Admin, and a second one would get in the way.
   */
  private static final Pattern BUILT_IN =
      Pattern.compile("org.apache.felix.(gogo..*|configadmin)|org.standort.web.log");

  private final List<ContainerFeature> features;
  private final Map<String, Coordinates> coordinates;
  private final String version;

  /** Takes the bundles' coordinates by file name. */
  KarafArchive(
      List<ContainerFeature> features, Map<String, Coordinates> coordinates, String version) {
    this.features = features;
    this.coordinates = coordinates;
    this.version = version;
  }

  /** Takes further files for the KAR, by their paths in it. */
  void write(Path featuresFile, Path kar, Map<String, Path> texts) throws IOException {
    Files.writeString(featuresFile, featuresXml());
    Coordinates own = new Coordinates("org.standort", "containers", version);
    Zip zip =
        new Zip()
            .add("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\n")
            .add("repository/" + own.path("-features.xml"), featuresFile);
    for (ContainerFeature feature : features) {
      for (BundleJar bundle : bundlesOf(feature)) {
        zip.add("repository/" + coordinatesOf(bundle).path(".jar"), bundle.file());
      }
    }
    for (Map.Entry<String, Path> text : texts.entrySet()) {
      zip.add(text.getKey(), text.getValue());
    }
    zip.write(kar);
  }

  private String featuresXml() throws IOException {
    StringBuilder xml = new StringBuilder();
    for (ContainerFeature feature : features) {
      xml.append(
          "  <feature name=\"standort-%s\" version=\"%s\" install=\"%s\" description=\"%s\">\n"
              .formatted(
                  feature.name(),
                  version,
                  feature.automatic() ? "auto" : "manual",
                  feature.escapedDescription()));
      for (String base : feature.requires()) {
        xml.append("    <feature version=\"%s\">standort-%s</feature>\n".formatted(version, base));
      }
      for (BundleJar bundle : bundlesOf(feature)) {
        xml.append(
            "    <bundle start-level=\"%s\" dependency=\"%b\">%s</bundle>\n"
                .formatted(
                    bundle.isOwn() ? OWN_START_LEVEL : LIBRARY_START_LEVEL,
                    !bundle.isOwn(),
                    coordinatesOf(bundle).url()));
      }
      xml.append("  </feature>\n");
    }
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <features name="standort-%s" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">
        %s</features>
        """
        .formatted(version, xml);
  }

  private static List<BundleJar> bundlesOf(ContainerFeature feature) {
    return feature.bundles().stream()
        .filter(bundle -> !BUILT_IN.matcher(bundle.symbolicName()).matches())
        .toList();
  }

  private Coordinates coordinatesOf(BundleJar bundle) throws IOException {
    Coordinates found = coordinates.get(bundle.file().getFileName().toString());
    if (found == null) {
      throw new IOException(
          bundle.file() + " is no dependency of features/product, or is one in another version");
    }
    return found;
  }
}
