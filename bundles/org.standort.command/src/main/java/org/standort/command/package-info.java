/** What Standort's own bundles need to add a command. It is no promise to plug-ins. */
@Export(
    attribute =
        "x-friends:=\"org.standort.batch,org.standort.cli,org.standort.cluster,"
            + "org.standort.plugins,org.standort.shell,org.standort.web\"")
@Version("1.0.0")
@NullMarked
package org.standort.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
