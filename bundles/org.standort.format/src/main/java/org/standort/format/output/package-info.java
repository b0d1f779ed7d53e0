/** Puts output in its place, whole or not at all. It is no promise to plug-ins. */
@Export(attribute = "x-friends:=\"org.standort.batch\"")
@Version("1.0.0")
@NullMarked
package org.standort.format.output;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
