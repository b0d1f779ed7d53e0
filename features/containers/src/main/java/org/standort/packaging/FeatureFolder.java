package org.standort.packaging;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

/** A built module under {@code features/}, the one place that says what a feature holds. */
final class FeatureFolder {
  private static final String DESCRIPTOR = "feature.bndrun";
  private static final String ARTIFACT_PREFIX = "feature-";

  private final Path folder;
  private final Properties keys = new Properties();
  private final List<BundleJar> bundles;

  private FeatureFolder(Path folder) throws IOException {
    this.folder = folder;
    try (Reader reader = Files.newBufferedReader(folder.resolve(DESCRIPTOR))) {
      keys.load(reader);
    }
    bundles = BundleJar.allIn(folder.resolve("target/export/feature"));
  }

  /** The features for containers. A bundle that may fail to resolve is a feature of its own. */
  static List<ContainerFeature> featuresIn(Path parent) throws IOException {
    List<Path> folders;
    try (Stream<Path> entries = Files.list(parent)) {
      folders = entries.filter(entry -> Files.exists(entry.resolve(DESCRIPTOR))).sorted().toList();
    }
    List<ContainerFeature> features = new ArrayList<>();
    for (Path folder : folders) {
      FeatureFolder source = new FeatureFolder(folder);
      if (!source.isLauncherOnly()) {
        features.addAll(source.features());
      }
    }
    return features;
  }

  private List<ContainerFeature> features() throws IOException {
    List<FeatureFolder> bases = bases();
    List<String> inherited =
        bases.stream().flatMap(base -> base.bundles.stream()).map(BundleJar::symbolicName).toList();
    List<String> optional = List.of(keys.getProperty("standort.optional", "").split("[,\\s]+", -1));
    List<ContainerFeature> features = new ArrayList<>();
    features.add(
        new ContainerFeature(
            name(),
            String.join("", pomTexts("/*/*[local-name()='description']")),
            bases.stream().map(FeatureFolder::name).distinct().toList(),
            bundles.stream()
                .filter(bundle -> !inherited.contains(bundle.symbolicName()))
                .filter(bundle -> !optional.contains(bundle.symbolicName()))
                .toList(),
            isAlwaysLoaded()));
    for (BundleJar bundle : bundles) {
      String id = bundle.symbolicName();
      if (optional.contains(id)) {
        features.add(
            new ContainerFeature(
                id.substring(id.lastIndexOf('.') + 1),
                "Adds " + id + ", which not every JVM can run.",
                List.of(name()),
                List.of(bundle),
                false));
      }
    }
    return features;
  }

  /** The features that its POM depends on; for one of the launcher's, those that it depends on. */
  private List<FeatureFolder> bases() throws IOException {
    List<FeatureFolder> bases = new ArrayList<>();
    for (String artifact :
        pomTexts("/*/*/*[local-name()='dependency']/*[local-name()='artifactId']")) {
      if (artifact.startsWith(ARTIFACT_PREFIX)) {
        FeatureFolder base =
            new FeatureFolder(folder.resolveSibling(artifact.substring(ARTIFACT_PREFIX.length())));
        bases.addAll(base.isLauncherOnly() ? base.bases() : List.of(base));
      }
    }
    return bases;
  }

  private String name() {
    return folder.getFileName().toString();
  }

  private boolean isLauncherOnly() {
    return Boolean.parseBoolean(keys.getProperty("standort.launcherOnly"));
  }

  private boolean isAlwaysLoaded() {
    return keys.stringPropertyNames().stream()
        .noneMatch(key -> key.startsWith("standort.command.") || key.equals("standort.options"));
  }

  private List<String> pomTexts(String path) throws IOException {
    Path pom = folder.resolve("pom.xml");
    XPath xpath = XPathFactory.newInstance().newXPath();
    List<String> texts = new ArrayList<>();
    try {
      InputSource source = new InputSource(pom.toUri().toString());
      for (Node node : xpath.evaluateExpression(path, source, XPathNodes.class)) {
        texts.add(node.getTextContent().strip());
      }
    } catch (XPathExpressionException e) {
      throw new IOException("cannot read " + pom, e);
    }
    return texts;
  }
}
