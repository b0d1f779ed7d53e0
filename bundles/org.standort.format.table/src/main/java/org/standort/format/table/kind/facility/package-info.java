/** The tables that say where facilities stand, may stand, and at what cost. */
@NullMarked
package org.standort.format.table.kind.facility;

import org.jspecify.annotations.NullMarked;
