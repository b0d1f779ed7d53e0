/** Turns files into grids of cells. The workbench shows them too; it is no promise to users. */
@Export(attribute = "x-friends:=\"org.standort.web\"")
@Version("1.0.0")
@NullMarked
package org.standort.format.table.grid;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
