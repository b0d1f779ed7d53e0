/** Solves many problems into one folder, which remembers what is finished. */
@Export(attribute = "x-friends:=\"org.standort.cli\"")
@Version("1.0.0")
@NullMarked
package org.standort.batch;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
