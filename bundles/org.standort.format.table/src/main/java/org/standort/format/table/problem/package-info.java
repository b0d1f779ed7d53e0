/** The last stage: makes a problem, or a layout, of the tables. */
@NullMarked
package org.standort.format.table.problem;

import org.jspecify.annotations.NullMarked;
