/** What the walks share: the problem in flat arrays, placements, and small tools. */
@Export(attribute = "x-friends:=\"org.standort.engine,org.standort.strategy.hall\"")
@Version("1.0.0")
@NullMarked
package org.standort.kernel.hall.base;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
