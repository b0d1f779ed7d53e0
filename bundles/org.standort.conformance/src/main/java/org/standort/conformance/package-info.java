/** Checks for evaluators, rules and strategies, to be called from any test framework. */
@Export
@Version("1.1.0")
@NullMarked
package org.standort.conformance;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
