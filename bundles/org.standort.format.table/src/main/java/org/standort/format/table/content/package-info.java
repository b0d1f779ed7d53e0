/** The fourth stage: reads the names and numbers in a table's cells, and tells totals from them. */
@NullMarked
package org.standort.format.table.content;

import org.jspecify.annotations.NullMarked;
