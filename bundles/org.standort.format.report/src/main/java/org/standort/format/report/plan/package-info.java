/** A solution's floor as the report and the SVG file print it. */
@Export(attribute = "x-friends:=\"org.standort.web\"")
@Version("1.1.0")
@NullMarked
package org.standort.format.report.plan;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
