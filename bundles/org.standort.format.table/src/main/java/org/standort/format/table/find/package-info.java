/** The third stage: finds the tables on the grids of an input, and tells their kinds. */
@NullMarked
package org.standort.format.table.find;

import org.jspecify.annotations.NullMarked;
