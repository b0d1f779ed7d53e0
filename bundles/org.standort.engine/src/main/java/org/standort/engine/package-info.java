/** The way to a solver without OSGi. In a framework, use the {@code Solver} service. */
@Export
@Version("1.1.0")
@NullMarked
package org.standort.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
