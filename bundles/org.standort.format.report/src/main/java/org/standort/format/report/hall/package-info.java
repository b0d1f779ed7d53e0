/** The geometry of a hall's drawing: its scale, walls and obstacles, outlines and labels. */
@Export(attribute = "x-friends:=\"org.standort.web\"")
@Version("1.1.0")
@NullMarked
package org.standort.format.report.hall;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
