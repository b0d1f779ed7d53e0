/** Small problems for planners to overwrite. For the front ends; it is no promise to users. */
@Export(attribute = "x-friends:=\"org.standort.cli,org.standort.web\"")
@Version("1.0.0")
@NullMarked
package org.standort.format.table.template;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
