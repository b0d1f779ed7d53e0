package org.standort.packaging;

import java.util.List;

/**
 * A feature as containers see it.
 *
 * @param requires the names of the features that it builds on
 * @param bundles its bundles and libraries, less those of the features that it builds on
 * @param automatic whether it is safe to install unasked: it resolves anywhere, and opens no port
 */
record ContainerFeature(
    String name,
    String description,
    List<String> requires,
    List<BundleJar> bundles,
    boolean automatic) {

  /** The description as XML text or as an attribute's value. */
  String escapedDescription() {
    return description.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
