/** The tables and columns that describe a hall, and the rectangles in it. */
@NullMarked
package org.standort.format.table.kind.hall;

import org.jspecify.annotations.NullMarked;
