/** How Standort's own bundles read and correct what users type. It is no promise to plug-ins. */
@Export(
    attribute =
        "x-friends:=\"org.standort.batch,org.standort.cli,org.standort.cluster,org.standort.command,"
            + "org.standort.engine,org.standort.format,"
            + "org.standort.format.json,org.standort.format.table,org.standort.shell,org.standort.web\"")
@Version("1.0.0")
@NullMarked
package org.standort.model.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
