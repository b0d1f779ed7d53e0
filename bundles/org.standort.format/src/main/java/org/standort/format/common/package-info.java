/** What Standort's own formats do alike. It is no promise to plug-ins. */
@Export(
    attribute =
        "x-friends:=\"org.standort.batch,org.standort.cli,org.standort.cluster,org.standort.command,"
            + "org.standort.shell,org.standort.web,"
            + "org.standort.format.json,org.standort.format.qaplib,"
            + "org.standort.format.report\"")
@Version("1.0.0")
@NullMarked
package org.standort.format.common;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
