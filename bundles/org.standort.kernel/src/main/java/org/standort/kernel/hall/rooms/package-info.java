/** Walks that divide the whole floor into rooms. */
@Export(attribute = "x-friends:=\"org.standort.strategy.hall\"")
@Version("1.0.0")
@NullMarked
package org.standort.kernel.hall.rooms;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
