/**
 * Problems, layouts and costs. Values are immutable and safe to share between threads. Facilities
 * and locations are numbered from 0, in the order of the problem's lists of names.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.standort.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
