/** The fifth stage: a table as a list, with a heading for each column. */
@NullMarked
package org.standort.format.table.list;

import org.jspecify.annotations.NullMarked;
