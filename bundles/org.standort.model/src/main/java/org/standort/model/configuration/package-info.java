/** How Standort's own components read their configuration. It is no promise to plug-ins. */
@Export(attribute = "x-friends:=\"org.standort.cluster,org.standort.engine,org.standort.web\"")
@Version("1.0.0")
@NullMarked
package org.standort.model.configuration;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
