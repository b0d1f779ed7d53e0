/** Renumberings of facilities or locations that change no cost. */
@Export(attribute = "x-friends:=\"org.standort.strategy.exact,org.standort.strategy.search\"")
@Version("1.0.0")
@NullMarked
package org.standort.kernel.symmetry;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
