/** The tables that say where the locations are. */
@NullMarked
package org.standort.format.table.kind.location;

import org.jspecify.annotations.NullMarked;
