/**
 * The services through which Standort's bundles meet. Plug-ins provide {@link
 * org.standort.api.Evaluator}s, {@link org.standort.api.Strategy}s and {@link
 * org.standort.api.Format}s; applications use {@link org.standort.api.Solver}, {@link
 * org.standort.api.Formats} and {@link org.standort.api.Clusters}.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.standort.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
