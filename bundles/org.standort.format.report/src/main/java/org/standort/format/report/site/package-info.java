/** Positions and routes for drawing a problem, derived where they are not given. */
@Export(attribute = "x-friends:=\"org.standort.web\"")
@Version("1.1.0")
@NullMarked
package org.standort.format.report.site;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
