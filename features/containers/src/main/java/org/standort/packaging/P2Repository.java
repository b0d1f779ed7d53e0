package org.standort.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/**
 * Lays the features out as an update site, from which Eclipse's own publisher makes the repository.
 * bnd's exporter would need no tools, but it writes version ranges where feature.xml takes versions
 * and leaves out the bundles' generic requirements, such as that for Declarative Services.
 */
final class P2Repository {
  /**
   * p2 takes the JVM's packages from a fixed list, which may lack the incubator's. So the feature
   * vouches for it; where the JVM does lack it, the bundle stays unresolved.
   */
  private static final String VECTOR_ADVICE =
      """
      provides.0.namespace=java.package
      provides.0.name=jdk.incubator.vector
      provides.0.version=0.0.0
      """;

  private final List<ContainerFeature> features;
  private final Path modules;
  private final String version;

  /** Takes the folder of the bundles' modules for their sources. */
  P2Repository(List<ContainerFeature> features, Path modules, String mavenVersion) {
    this.features = features;
    this.modules = modules;
    this.version = mavenVersion.replaceFirst("-", ".");
  }

  void publish(P2Tools tools, Path site, Path repository) throws IOException, InterruptedException {
    Path featureJars = Files.createDirectories(site.resolve("features"));
    Path plugins = Files.createDirectories(site.resolve("plugins"));
    StringBuilder listing = new StringBuilder();
    for (ContainerFeature feature : features) {
      String id = id(feature.name());
      String file = id + "_" + version + ".jar";
      Zip jar = new Zip().add("feature.xml", featureXml(feature));
      if (feature.name().equals("vector")) {
        jar.add("p2.inf", VECTOR_ADVICE);
      }
      jar.write(featureJars.resolve(file));
      for (BundleJar bundle : feature.bundles()) {
        Path copy = plugins.resolve(bundle.symbolicName() + "_" + bundle.version() + ".jar");
        Files.copy(bundle.file(), copy, StandardCopyOption.REPLACE_EXISTING);
        Path sources = modules.resolve(bundle.symbolicName()).resolve("src/main/java");
        if (Files.isDirectory(sources)) {
          SourceBundle.write(bundle, sources, plugins);
        }
      }
      listing.append(
          """
            <feature url="features/%s" id="%s" version="%s"><category name="standort"/></feature>
          """
              .formatted(file, id, version));
    }
    Files.writeString(
        site.resolve("site.xml"),
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <site>
        %s  <category-def name="standort" label="Standort"/>
        </site>
        """
            .formatted(listing));
    tools.run(
        "org.eclipse.equinox.p2.publisher.UpdateSitePublisher",
        "-source",
        site.toString(),
        "-metadataRepository",
        P2Tools.address(repository),
        "-metadataRepositoryName",
        "Standort",
        "-artifactRepository",
        P2Tools.address(repository),
        "-artifactRepositoryName",
        "Standort",
        "-categoryQualifier",
        "org",
        "-categoryVersion",
        version,
        "-publishArtifacts");
  }

  private String featureXml(ContainerFeature feature) {
    StringBuilder imports = new StringBuilder();
    for (String base : feature.requires()) {
      imports.append(
          "    <import feature=\"%s\" version=\"%s\" match=\"perfect\"/>\n"
              .formatted(id(base), version));
    }
    StringBuilder plugins = new StringBuilder();
    for (BundleJar bundle : feature.bundles()) {
      if (bundle.isOwn()) {
        plugins.append(
            "  <plugin id=\"%s\" version=\"%s\" unpack=\"false\"/>\n"
                .formatted(bundle.symbolicName(), bundle.version()));
      }
    }
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <feature id="%s" label="Standort %s" version="%s" provider-name="Standort">
          <description>%s</description>
          <requires>
        %s  </requires>
        %s</feature>
        """
        .formatted(
            id(feature.name()),
            feature.name(),
            version,
            feature.escapedDescription(),
            imports,
            plugins);
  }

  private static String id(String name) {
    return "org.standort." + name;
  }
}
