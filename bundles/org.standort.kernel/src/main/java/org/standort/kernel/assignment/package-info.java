/** The linear assignment problem, for bounds and for costs that are linear. */
@Export(attribute = "x-friends:=\"org.standort.strategy.exact,org.standort.strategy.search\"")
@Version("1.0.0")
@NullMarked
package org.standort.kernel.assignment;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
