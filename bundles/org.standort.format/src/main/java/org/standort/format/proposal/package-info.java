/**
 * The business case of a result: what it saves and costs, in which stages, and within which rules.
 * It is no promise to plug-ins.
 */
@Export(
    attribute =
        "x-friends:=\"org.standort.batch,org.standort.cli,org.standort.command,"
            + "org.standort.format.json,"
            + "org.standort.format.qaplib,org.standort.format.report,org.standort.format.table,"
            + "org.standort.shell,org.standort.web\"")
@Version("1.0.0")
@NullMarked
package org.standort.format.proposal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
