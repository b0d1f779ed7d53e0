/** Durations as users write them. It is no promise to plug-ins. */
@Export(
    attribute =
        "x-friends:=\"org.standort.cli,org.standort.engine,org.standort.shell,org.standort.web\"")
@Version("1.0.0")
@NullMarked
package org.standort.model.time;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
