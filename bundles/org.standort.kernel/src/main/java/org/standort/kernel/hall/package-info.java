/** The geometry of halls: finding, improving and finishing layouts. No promise to plug-ins. */
@Export(attribute = "x-friends:=\"org.standort.engine,org.standort.strategy.hall\"")
@Version("1.0.0")
@NullMarked
package org.standort.kernel.hall;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
