/** Markup, shapes, numbers, colours and lettering for pages and drawings. */
@Export(attribute = "x-friends:=\"org.standort.web\"")
@Version("1.1.0")
@NullMarked
package org.standort.format.report.draw;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
