/** Lays the floor out, for the report, the SVG file and the workbench. */
@Export(attribute = "x-friends:=\"org.standort.web\"")
@Version("1.1.0")
@NullMarked
package org.standort.format.report.floor;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
